import { PARTS, type Parts } from "./parts.ts";
import { LIMIT, shortened } from "./quote_briefly.ts";

/** A value as an error message shows it: on one line, and short. */
export function quote(value: unknown): string {
  return shortened(describe(value, 2));
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LIMIT));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === 0) return "…";
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? NaN})`;
  if (value instanceof Map || value instanceof Set) {
    return `${value.constructor.name} ${describe([...value], depth)}`;
  }
  if (PARTS in value) {
    const [name, ...content] = (value[PARTS] as () => Parts)();
    return content.length
      ? `${name}(${describe(content[0], depth - 1)})`
      : name;
  }
  if (Array.isArray(value)) {
    const items = value.slice(0, LIMIT).map((x) => describe(x, depth - 1));
    return `[${items.join(", ")}]`;
  }
  // Descriptors, so that reporting a fault never runs a getter.
  const fields = Object.keys(value).slice(0, LIMIT).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key)!;
    return `${key}: ${field.get ? "…" : describe(field.value, depth - 1)}`;
  });
  const body = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  return name === "Object" ? body : `${name} ${body}`;
}
