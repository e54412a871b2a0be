import MagicString from "magic-string";
import type { ThrowsClaim } from "../../../doctest/core/parse/claim.ts";
import { parseModule, walk } from "../../../doctest/core/parse/syntax.ts";
import type { Program } from "../../../doctest/core/program/mod.ts";
import { withoutCuts } from "../code/cuts.ts";

/**
 * An example as a file that runs to its end: after the blocks it continues,
 * and with a `try` around each statement that is claimed to throw. Its cut
 * marks are left out.
 */
export function wholeProgram(program: Program): string {
  const text = new MagicString(program.code);
  for (const claim of program.claims) {
    if (claim.kind === "throws" && !claim.rethrows) catchThrow(text, claim);
  }
  for (const end of loneTypeParameters(program)) text.appendLeft(end, ",");
  return scopeLines(program.scopeImports) +
    withoutCuts(text.toString(), program.syntax);
}

/** A program's `scopeImports`, as an author would put them above the code. */
export function scopeLines(scopeImports: string): string {
  return scopeImports && `${scopeImports.replaceAll('";', '";\n')}\n`;
}

/** A comment to the compiler about the next line of code, and all up to that. */
const DIRECTIVE =
  /\/[/*]+[ \t]*@ts-(?:expect-error|ignore).*\n(?:[ \t]*(?:\/\/.*)?\n)*.*$/;

function catchThrow(text: MagicString, claim: ThrowsClaim): void {
  const { statement, bodyStart, expression, awaited, end } = claim;
  const code = text.original;
  const leadOf = (at: number) =>
    code.slice(code.slice(0, at).lastIndexOf("\n") + 1, at);
  const [margin] = /^[ \t]*/.exec(leadOf(statement.start))!;
  const directive = DIRECTIVE.exec(code.slice(0, statement.start))?.index;
  // Nothing may come between a directive and its line.
  const staysInLine = directive !== undefined &&
    (leadOf(directive) + leadOf(statement.start)).trim() !== "";
  const start = staysInLine ? statement.start : directive ?? statement.start;
  const body = code.slice(start, end);
  // Indenting a template literal would change its text.
  for (const { index } of body.includes("`") ? [] : body.matchAll(/\n/g)) {
    text.appendLeft(start + index + 1, "  ");
  }
  if (awaited) text.prependRight(expression!.start, "await ");
  text.remove(statement.start, bodyStart)
    .appendLeft(start, staysInLine ? "try { " : `try {\n${margin}  `)
    .appendLeft(
      end,
      ["", "} catch (error) {", "  console.error(String(error));", "}"]
        .join(`\n${margin}`),
    );
}

/** The end of each `T` in `<T>() =>`, which an `.mts` file refuses without a comma. */
function loneTypeParameters({ code, syntax }: Program): number[] {
  const file = />\s*\(/.test(code) && parseModule(code, syntax).file;
  return (file ? walk(file.program) : []).flatMap(({ node, parent }) => {
    if (node.type !== "TSTypeParameterDeclaration") return [];
    const [{ constraint, end }, second] = node.params;
    const isLone = parent!.node.type === "ArrowFunctionExpression" &&
      !second && !constraint && !code.slice(end!, node.end!).includes(",");
    return isLone ? end! : [];
  });
}
