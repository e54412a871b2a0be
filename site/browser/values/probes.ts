/** Rewrites a program so that it tells the value of each top-level statement. */

import type { Directive, Statement } from "@babel/types";
import MagicString from "magic-string";
import type { ThrowsClaim } from "../../../doctest/core/parse/claim.ts";
import { declaredNames } from "../../../doctest/core/parse/names.ts";
import { parseModule } from "../../../doctest/core/parse/syntax.ts";
import { passClaim } from "../../../doctest/core/program/claims.ts";
import type { Program } from "../../../doctest/core/program/mod.ts";
import { MAIN_PRELUDE, PROBE } from "../run/messages.ts";

/**
 * The program, with calls to the global `PROBE`, on the same lines. A statement
 * is known by where it ends in the example's own code. No claim is judged.
 */
export function withProbes(program: Program): string {
  const { code, syntax, ownStart, firstStatement, scopeImports } = program;
  const { directives, body } = parseModule(code, syntax).file!.program;
  const own = [...directives, ...body].filter((x) => x.start! >= ownStart);
  const text = new MagicString(code);
  const throwing = new Map<Statement | Directive, ThrowsClaim>();
  for (const claim of program.claims) {
    if (claim.kind !== "throws") continue;
    const statement = own.find(({ start }) => start === claim.statement.start);
    if (statement) throwing.set(statement, claim);
    else passClaim(text, claim);
  }
  for (const statement of own) {
    const at = statement.end! - ownStart;
    const claim = throwing.get(statement);
    if (claim?.awaited) text.prependRight(claim.expression!.start, "await ");
    showValue(text, statement, at);
    if (claim) {
      text.remove(claim.statement.start, claim.bodyStart)
        .prependRight(claim.bodyStart, "try {")
        .appendLeft(statement.end!, `} catch (e) { ${PROBE}.threw(${at}, e) }`);
    }
    text.prependRight(
      claim?.bodyStart ?? statement.start!,
      `;${PROBE}.enter(${at});`,
    );
  }
  return text.appendLeft(firstStatement, MAIN_PRELUDE)
    .append(`\n;${PROBE}.enter();${scopeImports}export {};\n`).toString();
}

function showValue(
  text: MagicString,
  statement: Statement | Directive,
  at: number,
): void {
  const node = "declaration" in statement && statement.declaration || statement;
  if ("declare" in node && node.declare) return;
  const expression = node.type === "Directive"
    ? node.value
    : node.type === "ExpressionStatement"
    ? node.expression
    : undefined;
  if (expression) {
    text.prependRight(expression.start!, `${PROBE}.value(${at}, (`)
      .appendLeft(expression.end!, "))");
    return;
  }
  if (!/^(Variable|Function|Class|TSEnum)Declaration$/.test(node.type)) return;
  const names = declaredNames(node);
  const call = names.length === 1
    ? `value(${at}, ${names})`
    : `named(${at}, { ${names} })`;
  text.appendLeft(statement.end!, `;${PROBE}.${call};`);
}
