/** Compares a value with a claim part by part, so that dots can stand for some. */

import {
  type Container,
  type Member,
  parseShape,
  type Shape,
} from "../parse/shape.ts";
import { deepEqual } from "./equal.ts";
import { isInformally } from "./informal.ts";
import { type Inspect, printsAs, unquote } from "./print.ts";

/** How the parts of one claim are compared. */
export interface Matcher {
  show: Inspect;
  /** By their text, the parts that are expressions. */
  parts: Map<string, () => unknown>;
  informal?: boolean;
}

/** `1.414...`, and `6.02...e+23`. */
export const DIGITS = /^(-?\d+)(?:\.(\d+))?(?:\.\.\.|…)(e[+-]?\d+)?$/;

/** Whether `text` describes `value`. Dots alone describe nothing. */
export function matches(text: string, value: unknown, how: Matcher): boolean {
  const shape = parseShape(text);
  try {
    return shape.is !== "gap" && fits(shape, value, how, true);
  } catch {
    // A getter of the value threw.
    return false;
  }
}

/** Whether a part of a claim describes `value`. */
export function fits(
  shape: Shape,
  value: unknown,
  how: Matcher,
  isWhole = false,
): boolean {
  if (shape.is === "gap") return true;
  const printed = how.show(value);
  if (printsAs(shape.text, printed, value)) return true;
  if (how.informal && isInformally(shape.text, value, isWhole)) return true;
  if ("members" in shape) {
    return typeof value === "object" && value !== null &&
      hasLabel(value, printed, shape, how) && hasMembers(value, shape, how);
  }
  if (DIGITS.test(shape.text)) return hasDigits(value, shape.text, how);
  const part = how.parts.get(shape.text);
  try {
    return !!part && deepEqual(value, part(), how.show) === true;
  } catch {
    return false;
  }
}

function hasDigits(value: unknown, text: string, how: Matcher): boolean {
  if (typeof value !== "number") return false;
  const [, whole, shown = "", power = "e0"] = DIGITS.exec(text)!;
  const [, ownWhole, own = "", ownPower = "e0"] =
    /^(-?\d+)(?:\.(\d+))?(e.*)?$/.exec(String(value)) ?? [];
  const isCut = whole === ownWhole &&
    own.padEnd(shown.length, "0").startsWith(shown) &&
    Number(power.slice(1)) === Number(ownPower.slice(1));
  return isCut || !!how.informal && shown.length <= 100 &&
      Number(value.toFixed(shown.length)) === parseFloat(text);
}

function hasLabel(
  value: object,
  printed: string,
  { label, is }: Container,
  { informal }: Matcher,
): boolean {
  const [, name, size] = /^(.*?) ?(?:\((\d+)\))?$/.exec(label)!;
  const own = Reflect.get(value, "size") ?? Reflect.get(value, "length");
  if (size && Number(size) !== own) return false;
  if (!informal) {
    const opening = is === "list" ? "[" : "{";
    const start = name ? printed.replace(/^(\w+)\(\d+\)/, "$1") : printed;
    return start.startsWith(name ? `${name} ${opening}` : opening);
  }
  return name === "" || name === "Object" || name.startsWith("[") ||
    name === value.constructor?.name;
}

function hasMembers(value: object, shape: Container, how: Matcher): boolean {
  if (shape.is === "list") {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value) ||
      value instanceof Set && shape.label !== "";
    const shapes = shape.members.map((member) => member.value);
    return isList && inOrder(shapes, [...value as unknown[]], how);
  }
  const isGap = ({ key, value }: Member) => !key && value.is === "gap";
  const open = shape.members.some(isGap);
  const members = shape.members.filter((member) => !isGap(member));
  if (value instanceof Map || value instanceof Set) {
    const entries = [...value.entries()];
    // `{}` is an empty object, and says nothing of a Map.
    return (shape.label !== "" || members.length > 0) &&
      members.every((member) => {
        const i = entries.findIndex(([key, item]) =>
          (member.key ? fits(member.key, key, how) : value instanceof Set) &&
          fits(member.value, item, how)
        );
        return i >= 0 && entries.splice(i, 1).length === 1;
      }) && (open || entries.length === 0);
  }
  const isPlain = Object.prototype.toString.call(value) === "[object Object]";
  if (Array.isArray(value) || !isPlain && !open && members.length === 0) {
    return false;
  }
  const keys = members.map(({ key, value }) => nameOf((key ?? value).text));
  // People leave out what a class keeps to itself.
  const isInstance = !!how.informal && value.constructor !== Object;
  const isListed = (key: string) =>
    keys.includes(key) || isInstance && key.startsWith("_");
  return members.every((member, i) =>
    keys[i] in value &&
    // In `{ id, name }`, a person lists the keys.
    (!member.key && !!how.informal && !isDefined(keys[i], how) ||
      fits(member.value, Reflect.get(value, keys[i]), how))
  ) && (open || Object.keys(value).every(isListed));
}

function isDefined(name: string, { parts }: Matcher): boolean {
  try {
    return !(name in globalThis) && parts.get(name)!() !== undefined;
  } catch {
    return false;
  }
}

/** The name of a property, from its key as a claim writes it. */
export function nameOf(key: string): string {
  return /^["'`]/.test(key) ? unquote(key) : key;
}

/** Each gap stands for any number of items, so the first fit is the best. */
function inOrder(shapes: Shape[], items: unknown[], how: Matcher): boolean {
  let next = 0;
  let retry: { shape: number; item: number } | undefined;
  for (let at = 0; at < items.length;) {
    if (shapes[next]?.is === "gap") retry = { shape: ++next, item: at };
    else if (retry?.shape === shapes.length) return true;
    else if (shapes[next] && fits(shapes[next], items[at], how)) {
      next++;
      at++;
    } else if (retry) [next, at] = [retry.shape, ++retry.item];
    else return false;
  }
  return shapes.slice(next).every(({ is }) => is === "gap");
}
