export { boundary } from "./boundary.ts";
export { isBreak } from "./is_break.ts";
export type { Label } from "./label.ts";
