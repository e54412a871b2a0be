import { isRecord } from "./_is_record.ts";

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** What `equals` compares, by key. An object without it equals only itself. */
export function contents(value: object): Map<unknown, unknown> | undefined {
  if (value instanceof Map) return value;
  if (value instanceof Set) {
    return new Map([...value].map((key) => [key, true]));
  }
  if (value instanceof Date) return new Map([["time", value.getTime()]]);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "at" in value)) {
    return new Map((value as unknown[]).entries());
  }
  if (!isRecord(value)) return undefined;
  const fields: Record<PropertyKey, unknown> = { ...value };
  return new Map(Reflect.ownKeys(fields).map((key) => [key, fields[key]]));
}

/** How many levels a hash looks at. The limit also ends cycles. */
const DEPTH = 5;

/** Makes a hash function that gives values with equal contents one number. */
export function hasher(): (value: unknown) => number {
  const known: Map<object, number>[] = [];
  return function hash(value: unknown, depth = 0): number {
    if (typeof value === "function") return 0;
    if (!isObject(value)) return hashText(String(value));
    if (depth === DEPTH) return 0;
    let sum = (known[depth] ??= new Map()).get(value);
    if (sum !== undefined) return sum;
    sum = 0;
    // A sum, so that the order of the entries does not count.
    for (const [key, item] of contents(value) ?? []) {
      sum = sum + mix(mix(1, hash(key, depth + 1)), hash(item, depth + 1)) | 0;
    }
    known[depth].set(value, sum);
    return sum;
  };
}

function hashText(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x5bd1e995);
  return product ^ product >>> 15;
}
