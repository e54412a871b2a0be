/** Throws unless `count` is a whole number, `least` or more. */
export function checkCount(
  action: string,
  name: string,
  count: number,
  least: number,
): void {
  if (Number.isSafeInteger(count) && count >= least) return;
  throw refusal(action, name, count, `${least} or more`);
}

/** Throws unless `limit` is a whole number, 0 or more, or `Infinity`. */
export function checkLimit(action: string, name: string, limit: number): void {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return;
  throw refusal(action, name, limit, "0 or more, or Infinity");
}

function refusal(
  action: string,
  name: string,
  given: unknown,
  range: string,
): RangeError {
  const shown = typeof given === "number" ? given : `of type ${typeof given}`;
  return new RangeError(
    `Cannot ${action}: the ${name} is ${shown}. Pass a whole number, ${range}`,
  );
}
