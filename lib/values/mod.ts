/**
 * Values and collections: `Option`, `Either` and `Try`, lazy views, and records.
 *
 * @module
 */

export { copy } from "./copy.ts";
export { type Either, Left, Right } from "./either.ts";
export { equals } from "./equals.ts";
export { mapN } from "./map_n.ts";
export { None, Option, Some } from "./option.ts";
export { partition } from "./partition.ts";
export { sequence } from "./sequence.ts";
export { Failure, Success, Try } from "./try.ts";
export { unzip } from "./unzip.ts";
export { validate } from "./validate.ts";
export { type View, view } from "./view.ts";
