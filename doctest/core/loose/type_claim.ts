/** Translates a note that states a type into a claim about it. */

import { isUniversal } from "../parse/globals.ts";
import { declaredNames } from "../parse/names.ts";
import { maskLiterals } from "../parse/printed.ts";
import { outerUses } from "../parse/references.ts";
import { hasDots } from "../parse/shape.ts";
import { parseModule, type Path } from "../parse/syntax.ts";
import { aliasClaim, variableClaim } from "../parse/type_claims.ts";
import { oneLine } from "../program/typed.ts";
import { isType } from "./literal.ts";
import type { Context, Found, Note } from "./note.ts";
import { isSigned, type Stated } from "./wording.ts";

/** What may follow a type, and is no part of it. */
const REMARK = /\s+(?:\(.*\)|(?:\/\/|[-–—] ).*)$/;

/** `statements` end in a type alias. */
export function translateType(
  { span }: Note,
  stated: Stated,
  statements: Path[],
): Found {
  if (!isSigned(stated) || stated.name) return;
  const text = [stated.rest, stated.rest.replace(REMARK, "")].find(isWholeType);
  const claim = text && aliasClaim(span, text, statements);
  return claim && claim.question ? { ...claim, informal: true } : "vague";
}

/**
 * `//=> string` under a variable may describe its value or its type. In a block
 * that takes nothing but types from anywhere, it is about the type.
 */
export function translateVariableType(
  { span }: Note,
  stated: Stated,
  statements: Path[],
  { comments }: Context,
): Found {
  const { rest, name } = stated;
  const namesType = /\b(string|number|boolean)\b(?!:)/.test(maskLiterals(rest));
  if (!isSigned(stated) || name || !namesType || isType(rest)) return;
  if (!isWholeType(rest) || !takesOnlyTypes(comments.paths)) return;
  const claim = variableClaim(span, rest, statements);
  return claim && { ...claim, informal: true };
}

function takesOnlyTypes(paths: Path[]): boolean {
  const { node: program } = paths.find(({ node }) => node.type === "Program")!;
  if (program.type !== "Program") return false;
  const imports = program.body.filter((one) =>
    one.type === "ImportDeclaration"
  );
  const declared = program.body.flatMap(declaredNames);
  return imports.length > 0 &&
    imports.every(({ importKind }) => importKind === "type") &&
    [...outerUses(program).keys()]
      .every((name) => declared.includes(name) || isUniversal(name));
}

function isWholeType(text: string): boolean {
  const { file, error } = parseModule(`type T = ${oneLine(text)}`, "ts");
  // Dots that are not followed by a type stand for what is left out.
  return !error && file!.program.body.length === 1 &&
    !hasDots(text.replace(/\.\.\.(?=[\w[({])/g, ""));
}
