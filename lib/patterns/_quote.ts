const LIMIT = 60;

/** A value as an error message shows it: on one line, and short. */
export function quote(value: unknown): string {
  const text = describe(value, 2);
  return text.length > LIMIT ? `${text.slice(0, LIMIT)}…` : text;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LIMIT));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === 0) return "…";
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
