/** Judges what a statement threw against `// throws Type: part`. */

import type { ClaimSpec, Refutation } from "./judge.ts";
import type { Inspect } from "./print.ts";

/** Says how `error` differs from the claim, if it does. */
export function judgeThrown(
  { text, part = "" }: ClaimSpec,
  error: unknown,
  type: () => unknown,
  show: Inspect,
): Refutation | undefined {
  const classes = classNames(error);
  const { message } = Object(error) as { message?: unknown };
  const said = typeof message === "string" ? message : "";
  const isType = text !== "" && isInstance(error, type, text, classes);
  if (isType && said.includes(part)) return;

  const name = classes.find((name) => /^\p{Lu}/u.test(name));
  const actual = error instanceof Error ? `${name}: ${said}` : show(error);
  const claimed = part ? `${text}: ${part}` : text;
  const firstLine = said.trim().split(/[\r\n\u2028\u2029]/, 1)[0].trim();
  const detail = firstLine && (part || !text) ? `: ${firstLine}` : "";
  return {
    message: text === ""
      ? `This claim is empty, and it threw ${actual}`
      : `Claimed that it throws ${claimed}, but it threw ${actual}`,
    actual,
    fix: name && `throws ${isType ? text : name}${detail}`,
  };
}

/** A class that is not in scope can still be known by its name. */
function isInstance(
  error: unknown,
  type: () => unknown,
  name: string,
  classes: string[],
): boolean {
  try {
    return error instanceof (type() as new () => unknown);
  } catch {
    return classes.includes(name) ||
      error instanceof Error && error.name === name;
  }
}

/** The names of the value's class and of those it extends. */
function classNames(value: unknown): string[] {
  const names: string[] = [];
  if (Object(value) !== value) return names;
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    names.push(String((at as object).constructor?.name));
  }
  return names;
}
