import names from "color-name";

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\)$/i;

/** Whether `value` is a CSS colour, and nothing more. */
export function isColour(value: unknown): value is string {
  return typeof value === "string" &&
    (HEX.test(value) || FUNCTION.test(value) ||
      Object.hasOwn(names, value.toLowerCase()));
}
