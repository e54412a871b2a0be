export { PartialFunction } from "./partial_function.ts";
