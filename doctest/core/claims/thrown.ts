/** Judges what a statement threw against `// throws Type: part`. */

import type { ClaimSpec, Refutation } from "./spec.ts";
import type { Inspect } from "./print.ts";

/** Errors that an example's own slip gives: their messages, and what they mean. */
const ACCIDENTS: [classes: string[], says: RegExp, meaning: string][] = [
  [
    ["NotCapable", "PermissionDenied"],
    /Requires \w+ (access|permission)/,
    "A refused permission",
  ],
  [
    ["Error"],
    /^Access to this API has been restricted/,
    "A refused permission",
  ],
  [["ReferenceError"], /not defined/, "An unknown name"],
  [["TypeError"], /not a (function|constructor)/, "An unknown name"],
];

/** Says how `error` differs from the claim, if it does. */
export function judgeThrown(
  { text, part = "", informal, lead = "throws ", remark = "" }: ClaimSpec,
  error: unknown,
  type: () => unknown,
  show: Inspect,
): Refutation | undefined {
  const classes = classNames(error);
  const { message } = Object(error) as { message?: unknown };
  const said = typeof message === "string" ? message : "";
  const isType = text === ""
    ? !!informal
    : isInstance(error, type, text, classes) ||
      !!informal && error instanceof Error && error.name === text;
  // A message may be broken over lines, in the claim and in the error.
  const plain = (words: string) =>
    (informal ? words.toLowerCase() : words).replace(/\s+/g, " ");
  const says = said.includes(part) ||
    (informal || part.includes("\n")) &&
      plain(said || String(typeof error === "string" ? error : ""))
        .includes(plain(part));
  const accident = ACCIDENTS.find(([names, says]) =>
    names.includes(classes[0]) && says.test(said) && !says.test(part) &&
    (text === "Error" || !names.includes(text.split(".").at(-1)!)) &&
    !isDeliberate(said)
  );
  if (isType && says && !accident) return;

  const name = classes.find((name) => /^\p{Lu}/u.test(name));
  const actual = error instanceof Error
    ? `${name === "Error" ? error.name : name}: ${said}`
    : show(error);
  const claimed = [text || "something", part].filter(Boolean).join(": ");
  const firstLine = said.trim().split(/[\r\n\u2028\u2029]/, 1)[0].trim();
  const detail = firstLine && (part || !text) ? `: ${firstLine}` : "";
  const hint = accident && isType
    ? `\n${accident[2]} meets only a claim that ${
      name === "Error" ? "has its message" : `names ${name}`
    }`
    : "";
  return {
    message: text === "" && !informal
      ? `This claim is empty, and it threw ${actual}`
      : `Claimed that it throws ${claimed}, but it threw ${actual}${hint}`,
    actual,
    fix: name && !hint
      ? `${lead}${isType && text || name}${detail}${remark}`
      : undefined,
  };
}

/** The engine names the code that failed. A library's own check has more words. */
function isDeliberate(message: string): boolean {
  return /^[\p{L}]+ [\p{L} ]+ is not /u.test(message);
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
