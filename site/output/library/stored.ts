import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { readCached, writeCached } from "../../cache.ts";

/** A short name that changes when `text` does. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 10);
}

/**
 * What `make` gives, kept in the folder `cache` for as long as `key` is the
 * same and none of the files that it names as `inputs` has changed.
 */
export async function stored<T>(
  cache: string,
  name: string,
  key: unknown,
  make: () => Promise<{ value: T; inputs: string[] }>,
): Promise<T> {
  const file = join(cache, `${name}.json`);
  const keyOf = (inputs: string[]) =>
    digest(JSON.stringify([key, inputs.map(stampOf)]));
  const known = readCached<{ value: T; inputs: string[] }>(file);
  if (known && known.key === keyOf(known.value.inputs)) {
    return known.value.value;
  }
  const made = await make();
  writeCached(file, keyOf(made.inputs), made);
  return made.value;
}

function stampOf(file: string): unknown {
  const stat = statSync(file, { throwIfNoEntry: false });
  return [stat?.mtimeMs, stat?.size];
}
