/**
 * Asks the compiler about a `// ^?` claim, in a copy of the example, so that
 * the claim cannot change the example's own types.
 *
 * The probe always draws one error, which spells the actual type out. So a
 * probe that the compiler never looked at cannot pass.
 */

import type { Question, TypeClaim } from "../parse/claim.ts";
import type { Diagnostic } from "./diagnostics.ts";

/** A copy of the example with a probe in it. */
export interface Probe {
  code: string;
  /** The line of the probe's first question; the others follow, one a line. */
  line: number;
}

/** Copies `code`, with a probe where `question` says. */
export function insertProbe(
  code: string,
  claimed: string,
  { span, before, after, type }: Question,
): Probe {
  const actual = oneLine(type);
  const wanted = oneLine(claimed);
  // Two such signatures are related only if their types are identical. The
  // actual one is made by a call, since inside a signature nothing is narrowed.
  const exactly = (type: string) =>
    `(<__T,>() => __T extends (${type}) ? 1 : 2)`;
  const helper = `declare function __exactly<__A>(): ${exactly("__A")};`;
  const head = `${code.slice(0, span.start)}${before}[\n0,\n`;
  const questions = [
    `(null! as { is: ${actual} }) satisfies never,`,
    `(null! as [${actual}]) satisfies unknown,`,
    `(null! as [${wanted}]) satisfies unknown,`,
    `__exactly<${actual}>() satisfies ${exactly(wanted)},`,
  ];
  return {
    code: `${head}${questions.join("\n")}\n]${after}${code.slice(span.end)}` +
      `\n;${helper}`,
    line: head.split(/[\n\u2028\u2029]/).length,
  };
}

function oneLine(type: string): string {
  return type.replace(/\s\/\/\s.*/g, "")
    .replace(/([^\s{[(<,;|&:=])\s*\n(?=\s*(readonly\s+)?[\w$"']+\??:)/g, "$1;")
    .replace(/\s*\n\s*/g, " ");
}

/** Says why the claim does not hold, given the probe's own diagnostics. */
export function readProbe(
  { text }: TypeClaim,
  name: string,
  probe: Probe,
  diagnostics: Diagnostic[],
): string | undefined {
  const stopped = diagnostics.find(({ code }) => !code);
  if (stopped) return `Cannot read "${text}" as a type: ${stopped.message}`;
  const [shown, unknownName, unknownType, different] = [0, 1, 2, 3].map((i) =>
    diagnostics.filter(({ at }) => at?.line === probe.line + i)
  );
  const actual = shown.map(({ message }) =>
    /^Type '\{ is: (.*?)(?:; \})?' does not satisfy/.exec(message)?.[1]
  ).find(Boolean);
  if (!actual || unknownName.length > 0) {
    const why = unknownName[0]?.message ?? "this code is not type-checked";
    return `Cannot ask for the type of "${name}" here: ${why}`;
  }
  if (unknownType.length === 0 && different.length === 0) return;
  if (unknownType.length === 0) {
    return `Claimed the type ${text}, but "${name}" has the type ${actual}`;
  }
  // A type that is not in scope can still be claimed as the compiler spells it.
  const spelling = (type: string) => oneLine(type).replace(/; \}/g, " }");
  if (
    spelling(actual) === spelling(text) &&
    !/\.\.\.[\s;,>\]]|\.\.\.$/.test(actual)
  ) {
    return;
  }
  return `Claimed the type ${text}, but "${name}" has the type ${actual}\n` +
    unknownType[0].message;
}
