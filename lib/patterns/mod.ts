/**
 * Pattern matching: `match` for one value, `cases` for a reusable list, and
 * the patterns that go in them.
 *
 * @module
 */

export { arrayOf } from "./array_of.ts";
export { type Cases, cases } from "./cases.ts";
export { destructure } from "./destructure.ts";
export type { Extractor } from "./extractor.ts";
export { instanceOf } from "./instance_of.ts";
export { type Match, match } from "./match.ts";
export { MatchError } from "../_internal/match_error.ts";
export { matches } from "./matches.ts";
export { matching } from "./matching.ts";
export { nested } from "./nested.ts";
export { not } from "./not.ts";
export { oneOf } from "./one_of.ts";
export type { Pattern } from "./pattern.ts";
export { regex } from "./regex.ts";
export { rest } from "./rest.ts";
export { typeOf } from "./type_of.ts";
export { _ } from "./wildcard.ts";
