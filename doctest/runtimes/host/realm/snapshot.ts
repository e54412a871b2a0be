/**
 * Records objects, lists how they have changed, and changes them back. It uses
 * no method that an example could have replaced.
 */

const {
  defineProperty,
  deleteProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isExtensible,
  ownKeys,
  setPrototypeOf,
} = Reflect;
const { is, hasOwn } = Object;

/** An object as it once was. */
export interface Snapshot {
  object: object;
  prototype: object | null;
  extensible: boolean;
  keys: PropertyKey[];
  properties: (PropertyDescriptor | undefined)[];
  /** Whether keys that mark a runtime's private state are left out. */
  skipsPrivate: boolean;
}

/** State that is not in a property, such as the working directory. */
export interface Setting {
  get(): unknown;
  set(value: unknown): void;
  /** What it should be. */
  value: unknown;
}

/** One difference from what was recorded. */
export interface Change {
  /** These two say what has changed. */
  owner: object;
  key: unknown;
  /** Whether one function has given way to another. */
  isPatch?: boolean;
  /** Returns whether that was possible. */
  undo(): boolean;
  redo(): void;
  /** Takes the new state for the recorded one. */
  accept(): void;
}

/** Whether a key is of the kind under which a runtime keeps its own state. */
export function isPrivate(key: PropertyKey): boolean {
  return typeof key !== "string" || key[0] === "_";
}

/** Records `object` itself, and not what it refers to. */
export function snapshotOf(object: object, skipsPrivate: boolean): Snapshot {
  const keys = keysOf(object, skipsPrivate);
  const properties = [];
  for (let i = 0; i < keys.length; i++) {
    properties[i] = propertyOf(object, keys[i]);
  }
  const [prototype, extensible] = [
    getPrototypeOf(object),
    isExtensible(object),
  ];
  return { object, prototype, extensible, keys, properties, skipsPrivate };
}

/** Takes a property as it now is for the recorded one. */
export function record(snapshot: Snapshot, key: PropertyKey): void {
  const at = indexOf(snapshot.keys, key);
  snapshot.keys[at] = key;
  snapshot.properties[at] = propertyOf(snapshot.object, key);
}

/** A property's descriptor, which a polluted `Object.prototype` cannot add to. */
export function propertyOf(
  object: object,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  const property = getOwnPropertyDescriptor(object, key);
  if (property) setPrototypeOf(property, null);
  return property;
}

/** Adds to `changes` how an object differs from its snapshot. */
export function compare(snapshot: Snapshot, changes: Change[]): void {
  const { object, keys, properties, skipsPrivate } = snapshot;
  if (isPlainMethod(snapshot)) return;
  let found = 0;
  for (let i = 0; i < keys.length; i++) {
    const now = getOwnPropertyDescriptor(object, keys[i]);
    if (now) found++;
    if (isSame(now, properties[i])) continue;
    changes[changes.length] = propertyChange(snapshot, keys[i], properties[i]);
  }
  const present = keysOf(object, skipsPrivate);
  for (let i = 0; found < present.length && i < present.length; i++) {
    if (indexOf(keys, present[i]) < keys.length) continue;
    changes[changes.length] = propertyChange(snapshot, present[i], undefined);
  }
  if (
    getPrototypeOf(object) !== snapshot.prototype ||
    isExtensible(object) !== snapshot.extensible
  ) changes[changes.length] = shapeChange(snapshot);
}

/** Adds to `changes` how a setting differs from what it should be. */
export function compareSetting(setting: Setting, changes: Change[]): void {
  const [before, after] = [setting.value, attempt(setting.get)];
  if (is(before, after)) return;
  changes[changes.length] = {
    owner: setting,
    key: undefined,
    undo() {
      attempt(() => setting.set(before));
      return is(attempt(setting.get), before);
    },
    redo: () => void attempt(() => setting.set(after)),
    accept: () => void (setting.value = after),
  };
}

/** Those of `changes` that are to something that `earlier` had not changed. */
export function since(earlier: Change[], changes: Change[]): Change[] {
  const later: Change[] = [];
  for (let i = 0; i < changes.length; i++) {
    const { owner, key } = changes[i];
    let at = 0;
    while (
      at < earlier.length &&
      (earlier[at].owner !== owner || earlier[at].key !== key)
    ) at++;
    if (at === earlier.length) later[later.length] = changes[i];
  }
  return later;
}

/** What `work` gives, or nothing if it throws, as for want of a permission. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Most of what is recorded is a method, which is quick to see through. */
function isPlainMethod(
  { object, keys, properties, prototype }: Snapshot,
): boolean {
  if (typeof object !== "function" || keys.length !== 2) return false;
  try {
    return keys[0] === "length" && keys[1] === "name" &&
      object.length === properties[0]!.value &&
      object.name === properties[1]!.value && ownKeys(object).length === 2 &&
      getPrototypeOf(object) === prototype && isExtensible(object);
  } catch {
    return false;
  }
}

function propertyChange(
  snapshot: Snapshot,
  key: PropertyKey,
  before: PropertyDescriptor | undefined,
): Change {
  const { object } = snapshot;
  const after = propertyOf(object, key);
  const put = (property?: PropertyDescriptor) =>
    property
      ? defineProperty(object, key, property)
      : deleteProperty(object, key);
  return {
    owner: object,
    key,
    isPatch: typeof before?.value === "function" &&
      typeof after?.value === "function",
    undo: () => put(before),
    redo: () => void put(after),
    accept: () => record(snapshot, key),
  };
}

function shapeChange(snapshot: Snapshot): Change {
  const { object, prototype: before, extensible } = snapshot;
  const after = getPrototypeOf(object);
  return {
    owner: object,
    key: undefined,
    undo: () =>
      setPrototypeOf(object, before) && isExtensible(object) === extensible,
    redo: () => void setPrototypeOf(object, after),
    accept() {
      snapshot.prototype = after;
      snapshot.extensible = isExtensible(object);
    },
  };
}

function isSame(now?: PropertyDescriptor, was?: PropertyDescriptor): boolean {
  if (!now || !was) return now === was;
  if (
    now.enumerable !== was.enumerable || now.configurable !== was.configurable
  ) return false;
  return hasOwn(now, "value")
    ? is(now.value, was.value) && now.writable === was.writable
    : now.get === was.get && now.set === was.set;
}

function keysOf(object: object, skipsPrivate: boolean): PropertyKey[] {
  const all = ownKeys(object);
  if (!skipsPrivate) return all;
  const keys = [];
  for (let i = 0; i < all.length; i++) {
    if (!isPrivate(all[i])) keys[keys.length] = all[i];
  }
  return keys;
}

/** The length, if `key` is not among them. */
function indexOf(keys: PropertyKey[], key: PropertyKey): number {
  let at = 0;
  while (at < keys.length && keys[at] !== key) at++;
  return at;
}
