/** Translates a note under a type alias into a claim about that type. */

import { hasDots } from "../parse/shape.ts";
import { parseModule, type Path } from "../parse/syntax.ts";
import { aliasClaim } from "../parse/type_claims.ts";
import { oneLine } from "../program/typed.ts";
import type { Found, Note } from "./note.ts";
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

function isWholeType(text: string): boolean {
  const { file, error } = parseModule(`type T = ${oneLine(text)}`, "ts");
  // Dots that are not followed by a type stand for what is left out.
  return !error && file!.program.body.length === 1 &&
    !hasDots(text.replace(/\.\.\.(?=[\w[({])/g, ""));
}
