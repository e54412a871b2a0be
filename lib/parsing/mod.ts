/**
 * Parsing: numbers that are read whole or refused, and command lines.
 *
 * @module
 */

export type { CommandLine } from "./command_line.ts";
export { CommandLineError } from "./command_line_error.ts";
export { CommandLineParser } from "./command_line_parser.ts";
export { FromDigits } from "./from_digits.ts";
export { FromDigitsError } from "./from_digits_error.ts";
export { FromString } from "./from_string.ts";
export { main } from "./main.ts";
export { MalformedNumber } from "./malformed_number.ts";
export { NumberTooLarge } from "./number_too_large.ts";
export { NumberTooSmall } from "./number_too_small.ts";
export { parseAs } from "./parse_as.ts";
export { parseAsOption } from "./parse_as_option.ts";
