import { PARTS, type Parts } from "../_internal/parts.ts";

type Inspect = (value: unknown, options: object) => string;

/** The class that `printedAs` makes. */
export type Printable = new () => {
  /** The value as Scala prints it, such as `Some(4)`. */
  toString(): string;
};

/**
 * A base class that prints as `name(content)`, by `toString` and in consoles.
 * It is made by a call, since bundlers keep any top-level class that has a
 * computed key, used or not.
 */
export function printedAs<T>(partsOf: (self: T) => Parts): Printable {
  return class {
    [PARTS](this: T): Parts {
      return partsOf(this);
    }

    toString(this: T): string {
      return written(partsOf(this), plain);
    }

    [Symbol.for("nodejs.util.inspect.custom")](
      this: T,
      depth: number | null,
      options: object,
      inspect: Inspect,
    ): string {
      return written(
        partsOf(this),
        (content) =>
          content instanceof Error
            ? String(content)
            : inspect(content, { ...options, depth }),
      );
    }
  };
}

// The contents being printed. A console detects a cycle only within one call of
// `inspect`, and each wrapper makes a new call.
const printing = /* @__PURE__ */ new Set<unknown>();

function written(parts: Parts, show: (content: unknown) => string): string {
  const [name, content] = parts;
  if (parts.length === 1) return name;
  if (printing.has(content)) return `${name}([Circular])`;
  printing.add(content);
  try {
    return `${name}(${show(content)})`;
  } finally {
    printing.delete(content);
  }
}

function plain(content: unknown): string {
  // An object without a prototype has no `toString`.
  const bare = typeof content === "object" && content !== null &&
    !("toString" in content);
  return bare ? "[object Object]" : String(content);
}
