export { type Either, Left, Right } from "./either.ts";
export { None, Option, Some } from "./option.ts";
export { Failure, Success, Try } from "./try.ts";
