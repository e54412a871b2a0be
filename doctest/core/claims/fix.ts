/** Words the claim that would hold, in the style of the one that did not. */

import { splitLiterals } from "../parse/printed.ts";
import { parseShape } from "../parse/shape.ts";
import { DATE } from "./informal.ts";
import type { ClaimSpec } from "./spec.ts";
import { DIGITS, nameOf } from "./match.ts";
import { asClaim, type Inspect } from "./print.ts";

/** The comment that claims `value`, or the `output` that was printed for it. */
export function fixFor(
  spec: ClaimSpec,
  value: unknown,
  output: string | undefined,
  show: Inspect,
): string {
  const { text, informal, lead = "=> " } = spec;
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
      : abridged(spec, value, show) ?? asClaim(show(value)),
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
    output.split("\n").every((line) => line.trim() !== "");
  return fits ? `${lead.trimEnd()}\n${output}` : undefined;
}

/** The value, cut short as the claim is. */
function abridged(
  { text, informal }: ClaimSpec,
  value: unknown,
  show: Inspect,
): string | undefined {
  if (informal && value instanceof Date && DATE.test(text)) {
    return String(value).split(" ").slice(0, text.includes(":") ? 5 : 4)
      .join(" ");
  }
  const digits = DIGITS.exec(text)?.[2];
  if (digits && /^-?\d+\.\d+$/.test(show(value))) {
    const [whole, fraction] = show(value).split(".");
    return `${whole}.${fraction.slice(0, digits.length)}...`;
  }
  const shape = parseShape(text);
  if (!("members" in shape) || shape.members.at(-1)?.value.is !== "gap") return;
  const kept = shape.members.slice(0, -1);
  const one = (item: unknown) => asClaim(show(item));
  if (shape.is === "list" && Array.isArray(value)) {
    return `[${[...value.slice(0, kept.length).map(one), "..."].join(", ")}]`;
  }
  if (shape.is === "record" && show(value).startsWith("{")) {
    const members = kept.flatMap(({ key }) =>
      key && nameOf(key.text) in (value as object)
        ? `${key.text}: ${one(Reflect.get(value as object, nameOf(key.text)))}`
        : []
    );
    return `{ ${[...members, "..."].join(", ")} }`;
  }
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
