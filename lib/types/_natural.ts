type Quantity = number | bigint | boolean | Date;

/** A value that `<` can order. */
export type Natural = Quantity | string;

/** Gives only strings or only quantities: `<` does not order a mix of them. */
export type NaturalKey<T> = ((value: T) => Quantity) | ((value: T) => string);

/** The order of `<`, made total by putting `NaN` and invalid dates last. */
export function compareNaturally(x: Natural, y: Natural): number {
  if (x < y) return -1;
  if (x > y) return 1;
  return Number(isUnordered(x)) - Number(isUnordered(y));
}

function isUnordered(value: Natural): boolean {
  return !(value <= value);
}
