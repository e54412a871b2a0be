/** What a console passes to a value that prints itself. */
export type InspectArguments = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

// A console finds cycles within one call, and each wrapper makes a new call.
const printing = /* @__PURE__ */ new Set<unknown>();

/** `name(content)` for a console: strings in quotes, errors without a stack. */
export function inspected(
  name: string,
  content: unknown,
  [depth, options, inspect]: InspectArguments,
): string {
  if (content instanceof Error) return printed(name, content);
  if (printing.has(content)) return `${name}([Circular])`;
  printing.add(content);
  try {
    return `${name}(${inspect(content, { ...options, depth })})`;
  } finally {
    printing.delete(content);
  }
}

/** `name(content)` for `toString`. */
export function printed(name: string, content: unknown): string {
  // An object without a prototype has no `toString`.
  const bare = typeof content === "object" && content !== null &&
    !("toString" in content);
  return `${name}(${bare ? "[object Object]" : String(content)})`;
}
