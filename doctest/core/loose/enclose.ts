/** Finds the code around a fragment with which it parses. */

import { FILLER } from "../parse/example.ts";
import { parseModule } from "../parse/syntax.ts";
import { SIGNATURE } from "./signature.ts";

/** The reason not to run a block that is data. */
export const VALUE = "it is only a value";

/** The reason not to run a block that belongs inside other code. */
export const PART = "it is only part of a statement";

/** A block that cannot be run as it stands, by design. */
export interface Fragment {
  reason: string;
  /** Code on the same lines that parses, and so can be type-checked. */
  whole?: string;
}

/** Code in which a fragment parses, and what that shows it to be. */
const SURROUNDINGS: [wrap: (code: string) => string, reason: string][] = [
  [(code) => `(${code.replace(/;\s*$/, "")}\n)`, VALUE],
  [(code) => `({${code}\n})`, PART],
  [(code) => `interface I {${code}\n}`, SIGNATURE],
  [
    (code) => code.includes("=") ? code : `declare class C {${code}\n}`,
    SIGNATURE,
  ],
  [(code) => code.replace(BODY, "declare namespace N {$&\n}"), SIGNATURE],
  [(code) => `type T = ${code}`, SIGNATURE],
  // `text.pad(width: number): string`, and `pad(text[, width])`
  [(code) => `interface I {${code.replace(/^[\w$.]*\./gm, "")}\n}`, SIGNATURE],
  [
    (code) => code.replace(/\[, *([\w$, ]+)\]+|(?<=\w)\?(?=[,)])/g, ""),
    SIGNATURE,
  ],
  [(code) => /^\s*(\/\/.*\s*)*\??\./.test(code) ? FILLER + code : code, PART],
  [
    (code) =>
      /\).*\{|^(readonly|private|protected|public|static) /m.test(code)
        ? `class C extends ${FILLER} {${code}\n}`
        : code,
    PART,
  ],
  [(code) => code.replace(BODY, "async function* f() {$&\n}"), PART],
  [
    (code) =>
      code.replace(
        /^ *(case .*|default):[^]*/m,
        `function f() {switch (${FILLER}) {$&\n}}`,
      ),
    PART,
  ],
  [(code) => /^\s*</.test(code) ? `<>${code}\n</>` : code, PART],
  // Elements in a row, or values, each of which starts at the margin.
  [(code) => code.replace(/^<(?!\/)/gm, ";<"), PART],
  [
    (code) => code.replace(/^\{( .*\}|[ \t]*$[^]*?^\})[ \t]*$/gm, ";($&)"),
    VALUE,
  ],
];

/** All that follows the imports at the start of some code. */
const BODY =
  /(?<=^(?:\s*(?:\/\/.*|import\b[^'"]*['"].*)\n)*)(?!\s*(?:import\b|\/\/))[^]+/;

/** `repeats` if it may declare a name twice, as a list of overloads does. */
export function surrounded(
  code: string,
  repeats: boolean,
): Fragment | undefined {
  for (const [wrap, reason] of SURROUNDINGS) {
    const whole = wrap(code);
    const parses = (["ts", "tsx"] as const).some((syntax) => {
      const { file, error } = parseModule(whole, syntax);
      return !error ||
        repeats && file && /already been declared/.test(error.message);
    });
    if (parses) return { reason, whole };
  }
}
