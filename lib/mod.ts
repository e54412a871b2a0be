/**
 * Scala's best ideas as a small TypeScript library. Each chapter is also a
 * subpath, such as `scalinata/boundary`.
 *
 * @module
 */

export * from "./functions/mod.ts";
export * from "./boundary/mod.ts";
export * from "./control/mod.ts";
export * from "./strings/mod.ts";
export * from "./patterns/mod.ts";
export * from "./values/mod.ts";
export * from "./parsing/mod.ts";
export * from "./concurrency/mod.ts";
export * from "./types/mod.ts";
