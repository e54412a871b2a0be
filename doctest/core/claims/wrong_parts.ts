/** Names the parts of a value that a claim gets wrong, so that runs can be compared. */

import { parseShape, type Shape } from "../parse/shape.ts";
import { fits, type Matcher, nameOf } from "./match.ts";

/** Each part of `value` that `claim` gets wrong, as its place and what it is. */
export function wrongParts(
  claim: string,
  value: unknown,
  how: Matcher,
): string[] {
  try {
    return partsOf(parseShape(claim), value, how);
  } catch {
    // A getter of the value threw.
    return [""];
  }
}

/** The words of some printed `text` that `claim` lacks, or else all of it. */
export function wrongWords(claim: string, text: string): string[] {
  const words = text.split(/\s+/).filter((word) => !claim.includes(word));
  return words.length > 0 ? words : [text];
}

function partsOf(shape: Shape, value: unknown, how: Matcher): string[] {
  if (fits(shape, value, how)) return [];
  const inner = "members" in shape && typeof value === "object" && value &&
      !(value instanceof Map || value instanceof Set)
    ? shape.members
    : [];
  const known = inner.filter(({ key, value }) => key || value.is !== "gap");
  const isClosed = inner.length > 0 && known.length === inner.length;
  const isList = Array.isArray(value);
  if (isList && isClosed && value.length !== inner.length) {
    return [`.length = ${value.length}`];
  }
  const keys = known.map(({ key, value }, i) =>
    isList ? `${i}` : nameOf((key ?? value).text)
  );
  const parts = isList && !isClosed
    ? []
    : known.flatMap((member, i) =>
      partsOf(member.value, Reflect.get(value as object, keys[i]), how)
        .map((part) => `.${keys[i]}${part}`)
    );
  const surplus = isClosed
    ? Object.keys(value!).filter((key) => !keys.includes(key))
    : [];
  parts.push(...surplus.map((key) => `.${key} is there`));
  return parts.length > 0 ? parts : [` = ${how.show(value)}`];
}
