/** Mends the wrong parts of a claim that has dots, and keeps the rest. */

import {
  type Container,
  hasDots,
  type Member,
  parseShape,
  type Shape,
} from "../parse/shape.ts";
import { DIGITS, fits, type Matcher, nameOf } from "./match.ts";
import { asClaim } from "./print.ts";

/** A claim that `value` meets, with the dots of `text` where they still fit. */
export function mend(text: string, value: unknown, how: Matcher): string {
  const shape = parseShape(text);
  return shape.is === "gap" ? whole(value, how) : mendShape(shape, value, how);
}

function whole(value: unknown, { show }: Matcher): string {
  return typeof value === "string"
    ? JSON.stringify(value)
    : asClaim(show(value));
}

function mendShape(shape: Shape, value: unknown, how: Matcher): string {
  if (!hasDots(shape.text)) {
    return fits(shape, value, how) ? shape.text : whole(value, how);
  }
  if (fits(shape, value, how)) return shape.text;
  const mended = "members" in shape
    ? mendContainer(shape, value, how)
    : mendDigits(shape.text, value);
  return mended && fits(parseShape(mended), value, how)
    ? mended
    : whole(value, how);
}

function mendDigits(text: string, value: unknown): string | undefined {
  const [, claimed, shown = ""] = DIGITS.exec(text) ?? [];
  const [, units, fraction = "", power = ""] =
    /^(-?\d+)(?:\.(\d+))?(e.*)?$/.exec(String(value)) ?? [];
  if (!claimed || !units || typeof value !== "number") return;
  const digits = fraction.padEnd(shown.length, "0").slice(0, shown.length);
  return `${units}${digits && "."}${digits}...${power}`;
}

function mendContainer(
  shape: Container,
  value: unknown,
  how: Matcher,
): string | undefined {
  if (typeof value !== "object" || value === null) return;
  const isSequence = shape.is === "list" || value instanceof Set;
  if (isSequence && !(Symbol.iterator in value)) return;
  const members = isSequence
    ? mendItems(shape.members, [...value as unknown[]], how)
    : mendEntries(shape.members, value, how);
  const [own] = /^[^[{]*/.exec(how.show(value))!;
  // A size that the claim leaves out may be one that varies.
  const label = /\(\d+\)/.test(shape.label)
    ? own
    : shape.label || !how.informal
    ? own.replace(/\(\d+\)/, "")
    : "";
  const inside = members.join(", ");
  return label + (shape.is === "list" ? `[${inside}]` : `{ ${inside} }`);
}

function isGap({ key, value }: Member): boolean {
  return !key && value.is === "gap";
}

/** The items before the first gap, and after the last, keep their places. */
function mendItems(
  members: Member[],
  items: unknown[],
  how: Matcher,
): string[] {
  const one = (member: Member | undefined, item: unknown) =>
    member ? mendShape(member.value, item, how) : whole(item, how);
  const first = members.findIndex(isGap);
  if (first < 0) return items.map((item, i) => one(members[i], item));
  const head = items.slice(0, first);
  const after = members.length - 1 - members.findLastIndex(isGap);
  const tail = items.slice(Math.max(first, items.length - after));
  return [
    ...head.map((item, i) => one(members[i], item)),
    "...",
    ...tail.map((item, i) => one(members.at(i - tail.length), item)),
  ];
}

function mendEntries(members: Member[], value: object, how: Matcher): string[] {
  const isMap = value instanceof Map;
  const sign = isMap ? " => " : ": ";
  const others = new Map<unknown, unknown>(
    isMap ? value : Object.entries(value),
  );
  const kept = members.flatMap((member) => {
    if (isGap(member)) return "...";
    const key = member.key ?? member.value;
    const found = isMap
      ? [...others.keys()].filter((own) => fits(key, own, how))
      : [nameOf(key.text)].filter((name) => name in value);
    if (found.length === 0) return [];
    const item = isMap
      ? value.get(found[0])
      : Reflect.get(value, `${found[0]}`);
    others.delete(found[0]);
    return key.text + sign + mendShape(member.value, item, how);
  });
  const keyText = (key: unknown) =>
    !isMap && /^[a-z_$][\w$]*$/i.test(`${key}`) ? key : whole(key, how);
  return members.some(isGap) ? kept : [
    ...kept,
    ...[...others].map(([key, item]) => keyText(key) + sign + whole(item, how)),
  ];
}
