// The type of `instanceOf`. No run-time code.

import type { PartialGuard } from "../_internal/patterns/shapes.ts";

export type Class = abstract new (...args: never) => unknown;

export type InstanceTest<Type extends Class> = Type extends
  abstract new (...args: never) => infer Instance
  ? IsErrorTwin<Type, Instance> extends true ? PartialGuard<Instance>
  : (value: unknown) => value is Instance
  : never;

/** A class, such as `RangeError`, whose instances look like any `Error`. */
type IsErrorTwin<Type, Instance> = [Instance, Error] extends [Error, Instance]
  ? Same<Type, ErrorConstructor> extends true ? false : true
  : false;

type Same<A, B> = (<X>() => X extends A ? 1 : 0) extends
  (<X>() => X extends B ? 1 : 0) ? true
  : false;
