import MagicString from "magic-string";
import type { Program } from "../../../doctest/rewrite/mod.ts";

/**
 * An example as a file that runs to its end: after the blocks it continues,
 * and with a `try` around each statement that is claimed to throw.
 */
export function wholeProgram({ code, claims, scopeImports }: Program): string {
  const text = new MagicString(code);
  for (const claim of claims) {
    if (claim.kind !== "throws") continue;
    const { statement: { start }, bodyStart, end } = claim;
    const [margin] = /^ */.exec(code.slice(code.lastIndexOf("\n", start) + 1))!;
    const body = code.slice(bodyStart, end);
    // Indenting a template literal would change its text.
    for (const { index } of body.includes("`") ? [] : body.matchAll(/\n/g)) {
      text.appendLeft(bodyStart + index + 1, "  ");
    }
    text.remove(start, bodyStart)
      .prependRight(bodyStart, `try {\n${margin}  `)
      .appendLeft(
        end,
        ["", "} catch (error) {", "  console.error(String(error));", "}"]
          .join(`\n${margin}`),
      );
  }
  return scopeLines(scopeImports) + text.toString();
}

/** A program's `scopeImports`, as an author would put them above the code. */
export function scopeLines(scopeImports: string): string {
  return scopeImports && `${scopeImports.replaceAll('";', '";\n')}\n`;
}
