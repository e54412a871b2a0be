/**
 * TypeScript 6 and 7 number a few errors differently. A page may name either
 * code, so that it holds in the runner, in the browser and in an editor.
 */

import { parseModule, walk } from "../parse/syntax.ts";
import type { Program } from "../program/program.ts";

/**
 * What version 7 says of missing properties and of `readonly`, by the words of
 * the reason that version 6 gives below a more general error.
 */
const REASONS: [number, RegExp][] = [
  [2741, /^ {2}Property .* is missing in type/],
  [2740, /^ {2}Type .* is missing the following properties.* and \d+ more/],
  [2739, /^ {2}Type .* is missing the following properties/],
  [4104, /^ {2}The type .* is 'readonly'/],
];

/** The code that the other version gives for an error, if it is another. */
export function otherCodeOf(
  { code, message, start }: { code: number; message: string; start: number },
  program: Program,
): number | undefined {
  if (code === 2589) return 5114;
  if (code === 5114 || code === 5115) return 2589;
  if (REASONS.some(([reason]) => reason === code)) {
    return generalCode(program, start);
  }
  const [, reason = ""] = message.split("\n");
  if ([1360, 2344, 2345, 2684, 2850].includes(code)) {
    return REASONS.find(([, words]) => words.test(reason))?.[0];
  }
}

/** Version 6 names the place that a type does not fit, such as an argument. */
function generalCode(
  { code, syntax }: Program,
  at: number,
): number | undefined {
  if (code.startsWith("satisfies", at)) return 1360;
  const { file } = parseModule(code, syntax);
  for (const { node, key, parent } of file ? walk(file.program) : []) {
    if (node.start !== at || !parent) continue;
    const above = parent.parent?.node;
    if (key === "arguments" || key === "expressions") return 2345;
    if (parent.node.type.startsWith("TSTypeParameter")) return 2344;
    if (key === "callee") return 2684;
    if (key === "init" && above && "kind" in above && above.kind === "using") {
      return 2850;
    }
  }
}
