/**
 * What `extends` does, for a `base` that has only methods. V8 takes longer to
 * make an instance of a derived class, which counts for `Some` and `Right`:
 * one is made at every step that succeeds.
 */
export function inherit<Class extends { prototype: object }>(
  type: Class,
  base: { prototype: object },
): Class {
  Object.setPrototypeOf(type.prototype, base.prototype);
  return type;
}
