/** Throws unless `value` is a number from `least` to `most`. */
export function checkNumber(
  action: string,
  name: string,
  value: number,
  least: number,
  most = Infinity,
): void {
  if (typeof value === "number" && value >= least && value <= most) return;
  const given = typeof value === "number" ? value : `of type ${typeof value}`;
  const range = most < Infinity
    ? `from ${least} to ${most}`
    : `${least} or more`;
  throw new RangeError(
    `Cannot ${action}: ${name} is ${given}. Pass a number, ${range}`,
  );
}
