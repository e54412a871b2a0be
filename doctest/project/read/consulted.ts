/** Records what on disk some synchronous work has looked at. */

import type { Input } from "../input.ts";

/** Remembered work is listed whole, so that to use it again costs little. */
export type Consulted = Set<Input | Consulted>;

let current: Consulted | undefined;

/** Says that the work under way, if any is recorded, depends on `input`. */
export function consult(input: Input | Consulted): void {
  current?.add(input);
}

/** What `work` gives, and what it consulted. */
export function recording<T>(work: () => T): [T, Consulted] {
  const outer = current;
  try {
    const own = current = new Set();
    return [work(), own as Consulted];
  } finally {
    current = outer;
  }
}

/** Each input once. */
export function flattened(consulted: Consulted): Input[] {
  const all = new Set(consulted);
  for (const one of all) {
    if (typeof one !== "string") one.forEach((inner) => all.add(inner));
  }
  return [...all].filter((one) => typeof one === "string");
}

/** Results by key. Whoever is given one depends on all that it was made from. */
export class Remembered<K, V> {
  readonly #known = new Map<K, [V, Consulted]>();

  get(key: K, make: () => V): V {
    if (!this.#known.has(key)) this.#known.set(key, recording(make));
    const [value, consulted] = this.#known.get(key)!;
    consult(consulted);
    return value;
  }
}
