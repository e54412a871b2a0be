/** Words the claim that would hold, in the style of the one that did not. */

import { splitLiterals } from "../parse/printed.ts";
import { hasDots } from "../parse/shape.ts";
import { DATE, withoutAside } from "./informal.ts";
import type { Logged } from "./logged.ts";
import type { Matcher } from "./match.ts";
import { mend } from "./mend.ts";
import { asClaim } from "./print.ts";
import type { ClaimSpec } from "./spec.ts";

/** The comment that claims `value`, or what a `call` printed for it. */
export function fixFor(
  spec: ClaimSpec,
  value: unknown,
  call: Logged | undefined,
  how: Matcher,
): string | undefined {
  const { text, informal, lead = "=> " } = spec;
  const output = call?.text;
  const hasValues = call?.pieces.some((piece) => "value" in piece);
  if (hasValues && typeof value === "string" && hasDots(text)) {
    const mended = mendedCall(text, call!, how);
    return mended && lead + mended + (spec.remark ?? "");
  }
  const isQuoted = /^["'`]/.test(text);
  // Unmarked words would be read as prose from then on.
  const mayBeBare = !informal || !isQuoted && /[:>→]\s*$/.test(lead);
  const bare = typeof value === "string" && (informal ? value : output);
  const isBare = bare && mayBeBare && /^\S(.*\S)?$/.test(bare) &&
    (output !== undefined || /^\p{L}[\p{L}\d _-]*$/u.test(bare) &&
        !/^(true|false|null|undefined|NaN|Infinity)$/.test(bare));
  const claim = isBare ? bare : withQuotesOf(
    text,
    typeof value === "string"
      ? JSON.stringify(value)
      : abridged(spec, value, how),
  );
  // Words straight after a number may be the rest of some text.
  const remark = isBare && /^ \p{L}/u.test(spec.remark ?? "")
    ? ""
    : spec.remark ?? "";
  const needsMark = lead === "" && !/^[-\d"'[{]|^(true|false|null|undefined)$/
    .test(claim);
  return (needsMark ? "=> " : lead) + claim + remark;
}

/** The comment for several lines of output, which only a heading can hold. */
export function linesFix(
  { lead = "", text }: ClaimSpec,
  output: string,
): string | undefined {
  const fits = lead.endsWith(": ") && text.includes("\n") &&
    text.split("\n").every((line) => withoutAside(line) === line) &&
    output.split("\n").every((line) => line.trim() !== "");
  return fits ? `${lead.trimEnd()}\n${output}` : undefined;
}

/** A value that is no string, cut short as the claim is. */
function abridged(
  { text, informal }: ClaimSpec,
  value: unknown,
  how: Matcher,
): string {
  if (informal && value instanceof Date && DATE.test(text)) {
    return String(value).split(" ").slice(0, text.includes(":") ? 5 : 4)
      .join(" ");
  }
  return hasDots(text) ? mend(text, value, how) : asClaim(how.show(value));
}

/** What a call printed, with the dots that the claim has for its one value. */
function mendedCall(
  claim: string,
  { pieces }: Logged,
  how: Matcher,
): string | undefined {
  const values = pieces.filter((piece) => "value" in piece);
  const dotted =
    /(?:[\w$]+(?:\(\d+\))? (?=\{))?[[{].*[\]}]|-?[\d.]+(?:\.\.\.|…)/s;
  const part = dotted.exec(claim)?.[0];
  if (values.length !== 1 || !part || !hasDots(part)) return;
  return pieces.map((piece) =>
    "value" in piece ? mend(part, piece.value, how) : piece.text
  ).join("").trim();
}

/** Uses single quotes if `model` does, where that needs no escape. */
function withQuotesOf(model: string, claim: string): string {
  if (!splitLiterals(model)[1]?.startsWith("'")) return claim;
  return splitLiterals(claim)
    .map((piece, i) =>
      i % 2 === 1 ? piece.replace(/^"([^']*)"$/, "'$1'") : piece
    )
    .join("");
}
