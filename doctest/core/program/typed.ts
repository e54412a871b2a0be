/** The text of a program as the compiler must see it. */

import type { Question } from "../parse/claim.ts";
import { splitAt } from "./directives.ts";
import type { Program } from "./program.ts";

/** One file of a program. Its offsets are those of the program's code. */
export interface TypedFile {
  /** From the page's folder. Absent for the example's own file. */
  name?: string;
  /** The ending that its own file needs, such as `tsx` or `d.ts`. */
  ending: string;
  text: string;
  /** Where in the program it starts. */
  start: number;
}

/** The files of `program`: one, unless it has `@filename` comments. */
export function typedFiles(
  program: Program,
  code: string = program.code,
): TypedFile[] {
  const { directives: { files }, format, scopeImports, declarations } = program;
  // Only TypeScript can hold declarations.
  const syntax = declarations
    ? program.syntax.replace("j", "t")
    : program.syntax;
  const ending = format === "declarations"
    ? "d.ts"
    : format === "commonjs" && !syntax.endsWith("x")
    ? `c${syntax}`
    : syntax;
  const tail = format === "module"
    ? `\n${scopeImports}${program.setupImport}${declarations}export {};\n`
    : declarations;
  const starts = files.map(({ start }) => start);
  return splitAt(code, starts).map((text, i) => ({
    name: files[i - 1]?.name,
    ending,
    text: /\.(d\.ts|json)$/.test(files[i - 1]?.name) ? text : text + tail,
    start: starts[i - 1] ?? 0,
  }));
}

/** A copy of a file with a comparison of two types in it. */
export interface Comparison {
  text: string;
  /** The stretch that the comparison takes up. */
  start: number;
  end: number;
  /** The name whose type is `true` if the two are the same. */
  answer: number;
}

/** Two such signatures are related only if their types are identical. */
const SAME = "declare function __same<A, B>(): { is: " +
  "(<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) " +
  "? true : false };";

/** A type by its members alone, so that `A & B` is the object that it describes. */
const FLAT = "type __Flat<T> = T extends Function ? T : " +
  "T extends object ? { [K in keyof T]: __Flat<T[K]> } : T;";

/**
 * Compares the type that `question` is about with `claimed`. It does so in a
 * copy, so that a claim cannot change the example's own types.
 */
export function compareIn(
  text: string,
  { span, before, after, type }: Question,
  claimed: string,
  byMembers = false,
): Comparison {
  const head = text.slice(0, span.start) + before;
  const sides = [type, claimed]
    .map((side) =>
      byMembers ? `__Flat<${oneLine(side)}>` : `(${oneLine(side)})`
    );
  const call = `__same<${sides}>().is`;
  const end = head.length + call.length;
  return {
    text: `${head}${call}${after}${text.slice(span.end)}\n;${SAME}${
      byMembers ? FLAT : ""
    }`,
    start: head.length,
    end,
    answer: end - "is".length,
  };
}

/** A type on one line, without its comments. */
export function oneLine(type: string): string {
  return type.replace(/\s\/\/\s.*/g, "")
    .replace(/([^\s{[(<,;|&:=])\s*\n(?=\s*(readonly\s+)?[\w$"']+\??:)/g, "$1;")
    .replace(/\s*\n\s*/g, " ");
}
