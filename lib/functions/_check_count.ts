/** Throws unless `count` is a whole number, `least` or more. */
export function checkCount(
  action: string,
  name: string,
  count: number,
  least: number,
): void {
  if (Number.isSafeInteger(count) && count >= least) return;
  const shown = typeof count === "number" ? count : `of type ${typeof count}`;
  throw new RangeError(
    `Cannot ${action}: the ${name} is ${shown}. ` +
      `Pass a whole number, ${least} or more`,
  );
}
