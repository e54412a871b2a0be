/**
 * Deep, strict equality that works in a browser too. Unlike Node's, it does
 * not call two objects equal when it cannot see all that they hold.
 */

import type { Inspect } from "./print.ts";

/** Objects whose content cannot be read at all. */
const SEALED = /Promise|Weak|Iterator|Generator|FinalizationRegistry/;

/** The built-in classes whose content `contentOf` reads. */
const OPEN =
  /^(Object|Map|Set|Date|RegExp|\w*Error|\w*Array|\w*ArrayBuffer|DataView|Number|String|Boolean|BigInt|Symbol)$/;

const PRINTERS = [
  "Deno.customInspect",
  "Deno.privateCustomInspect",
  "nodejs.util.inspect.custom",
].map(Symbol.for);

/** The methods by which an object says what it is. */
const DESCRIBERS = ["toJSON", "toString", "valueOf"];

/** A getter may make a new object each time, whose getters do the same. */
const GETTER_DEPTH = 2;

/** `"hidden"` when they look alike, but hold state that cannot be read. */
export function deepEqual(
  left: unknown,
  right: unknown,
  inspect: Inspect,
): boolean | "hidden" {
  let hidden = false;
  let depth = 0;
  const open = new Map<object, Set<object>>();

  function equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (depth > 0 && typeof a === "function") return typeof b === "function";
    if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
      return false;
    }
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (tagOf(a) !== tagOf(b)) return false;
    const partners = open.get(a) ?? new Set();
    if (partners.has(b)) return true;
    open.set(a, partners.add(b));
    const alike = sameInside(a, b) && sameProperties(a, b) && sameGetters(a, b);
    partners.delete(b);
    return alike;
  }

  function sameInside(a: object, b: object): boolean {
    if (SEALED.test(tagOf(a))) hidden = true;
    else if (hidesState(a)) {
      const speaks = PRINTERS.some((key) => key in a) ||
        tagOf(a).startsWith("Temporal.");
      if (!speaks) hidden = true;
      else if (inspect(a) !== inspect(b)) return false;
    }
    if (a instanceof Set || a instanceof Map) {
      return sameMembers([...a], [...b as typeof a]);
    }
    return equal(contentOf(a), contentOf(b));
  }

  function sameProperties(a: object, b: object): boolean {
    const keys = keysOf(a);
    return keys.length === keysOf(b).length &&
      keys.every((key) =>
        Object.hasOwn(b, key) && equal(Reflect.get(a, key), Reflect.get(b, key))
      );
  }

  /** Getters can show a difference. What they hide in turn does not count. */
  function sameGetters(a: object, b: object): boolean {
    if (depth === GETTER_DEPTH) return true;
    const before = hidden;
    depth++;
    const alike = gettersOf(a).every((get) =>
      equal(attempt(get, a), attempt(get, b))
    );
    depth--;
    hidden = before;
    return alike;
  }

  function sameMembers(members: unknown[], others: unknown[]): boolean {
    return members.length === others.length && members.every((member) => {
      const i = others.findIndex((other) => equal(member, other));
      return i >= 0 && others.splice(i, 1).length === 1;
    });
  }

  return equal(left, right) && (hidden ? "hidden" : true);
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function keysOf(value: object): PropertyKey[] {
  const keys = Reflect.ownKeys(value);
  return value instanceof Error ? keys.filter((key) => key !== "stack") : keys;
}

/** The getters and describing methods that a value has from its classes. */
function gettersOf(value: object): (() => unknown)[] {
  const getters: (() => unknown)[] = [];
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    if (at === Object.prototype || at === Array.prototype) break;
    const members = Object.getOwnPropertyDescriptors(at);
    for (const [name, { get, value }] of Object.entries(members)) {
      const read = get ?? (DESCRIBERS.includes(name) && value);
      if (typeof read === "function" && !isNative(read)) getters.push(read);
    }
  }
  return getters;
}

function attempt(get: () => unknown, target: object): unknown {
  try {
    const value = get.call(target);
    if (value instanceof Promise) value.catch(() => {});
    return [value];
  } catch {
    return "threw";
  }
}

function isNative(code: unknown): boolean {
  return Function.prototype.toString.call(code).endsWith("{ [native code] }");
}

/** What a built-in object holds besides its properties. */
function contentOf(value: object): unknown {
  if (value instanceof RegExp) return String(value);
  if (value instanceof DataView) {
    const { buffer, byteOffset, byteLength } = value;
    return new Uint8Array(buffer, byteOffset, byteLength).join();
  }
  if (tagOf(value).endsWith("ArrayBuffer")) {
    return new Uint8Array(value as ArrayBuffer).join();
  }
  const box = [Date, Number, String, Boolean, BigInt, Symbol]
    .find((type) => value instanceof type);
  return box && Reflect.apply(box.prototype.valueOf, value, []);
}

/** Whether one of the value's classes has private fields or is native. */
function hidesState(value: object): boolean {
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    const type = Object.getOwnPropertyDescriptor(at, "constructor")?.value;
    if (typeof type !== "function") continue;
    const source = Function.prototype.toString.call(type);
    if (isNative(type) ? !OPEN.test(type.name) : PRIVATE.test(source)) {
      return true;
    }
  }
  return false;
}

/** The use or the declaration of a `#field`. */
const PRIVATE = /\.#[\p{L}_$]|[\s;{}]#[\p{L}_$][\w$]*\s*[=;}]/u;
