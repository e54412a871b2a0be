import { createHash, randomUUID } from "node:crypto";
import {
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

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
  const stampOf = (inputs: string[]) =>
    digest(JSON.stringify([
      key,
      inputs.map((input) => statSync(input)).map((x) => [x.mtimeMs, x.size]),
    ]));
  try {
    const { stamp, inputs, value } = JSON.parse(readFileSync(file, "utf8"));
    if (stamp === stampOf(inputs)) return value;
  } catch {
    // There is no usable entry, or one of its inputs is gone.
  }
  const { value, inputs } = await make();
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(cache, { recursive: true });
  const stamp = stampOf(inputs);
  writeFileSync(draft, JSON.stringify({ stamp, inputs, value }));
  renameSync(draft, file);
  return value;
}
