/**
 * Records what can be seen of an object without running any of its code. It
 * uses no method that an example could have replaced.
 */

const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } =
  Reflect;
const { is } = Object;

/** An object as it once was. */
export interface Snapshot {
  object: object;
  prototype: object | null;
  extensible: boolean;
  keys: PropertyKey[];
  properties: PropertyDescriptor[];
}

/** Records `object` itself, and not what it refers to. */
export function snapshotOf(object: object): Snapshot {
  const keys = ownKeys(object);
  const properties = [];
  for (let i = 0; i < keys.length; i++) {
    properties[i] = getOwnPropertyDescriptor(object, keys[i])!;
  }
  const prototype = getPrototypeOf(object);
  const extensible = isExtensible(object);
  return { object, prototype, extensible, keys, properties };
}

/** Whether the object is still as it was. */
export function isUnchanged(snapshot: Snapshot): boolean {
  const { object, keys, properties } = snapshot;
  let same = getPrototypeOf(object) === snapshot.prototype &&
    isExtensible(object) === snapshot.extensible &&
    ownKeys(object).length === keys.length;
  for (let i = 0; same && i < keys.length; i++) {
    const was = properties[i];
    const now = getOwnPropertyDescriptor(object, keys[i]);
    same = now !== undefined && is(now.value, was.value) &&
      now.get === was.get && now.set === was.set &&
      now.writable === was.writable && now.enumerable === was.enumerable &&
      now.configurable === was.configurable;
  }
  return same;
}
