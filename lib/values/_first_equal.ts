import { contents, hasher, isObject } from "./_contents.ts";
import { hasPrivateMembers } from "./_has_private_members.ts";
import { equals } from "./equals.ts";

/**
 * Makes a function that gives, for a key, the first equal key that it was given.
 * Its results can key a `Map` or a `Set`, which go by identity.
 */
export function firstEqual<K>(): (key: K) => K {
  const byHash = new Map<number, K[]>();
  return (key) => {
    if (!isComparable(key)) return key;
    const hash = hasher()(key);
    const alike = byHash.get(hash) ?? [];
    const first = alike.find((other) => equals(other, key));
    if (first) return first;
    alike.push(key);
    byHash.set(hash, alike);
    return key;
  };
}

/** Whether `equals` sees all that tells `key` from another object. */
function isComparable(key: unknown): boolean {
  return isObject(key) && contents(key) !== undefined &&
    !hasPrivateMembers(Object.getPrototypeOf(key));
}
