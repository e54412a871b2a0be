import { quoteBriefly } from "../_internal/quote_briefly.ts";

/** A pattern's literal parts, and the name of the hole between each two. */
interface ParsedPattern {
  readonly parts: string[];
  readonly names: string[];
}

// `HoleNames` reads the same grammar at compile time.
const DOLLAR = /\$(?:(\$)|([A-Za-z_]\w*)|\{([\p{IDS}_]\p{IDC}*)\})?/gu;

export function parsePattern(pattern: string): ParsedPattern {
  if (typeof pattern !== "string") {
    throw new TypeError(
      `Cannot make a pattern of ${
        quoteBriefly(pattern)
      }: it is not a string. ` + 'Write one such as "$key=$value"',
    );
  }
  const parts = [""];
  const names: string[] = [];
  let at = 0;
  for (const found of pattern.matchAll(DOLLAR)) {
    const [text, dollar = "", bare, braced] = found;
    parts[parts.length - 1] += pattern.slice(at, found.index) + dollar;
    at = found.index + text.length;
    if (dollar) continue;
    const name = bare ?? braced;
    if (name === undefined) {
      throw illFormed(
        pattern,
        `the $ at index ${found.index} has no name. ` +
          "Write $name or ${name} for a hole, or $$ for a dollar sign",
      );
    }
    if (name !== "_" && names.includes(name)) {
      throw illFormed(
        pattern,
        `the hole ${quoteBriefly(name)} is repeated. Rename one, or write $_`,
      );
    }
    names.push(name);
    parts.push("");
  }
  parts[parts.length - 1] += pattern.slice(at);
  return { parts, names };
}

export function illFormed(pattern: string, reason: string): SyntaxError {
  return new SyntaxError(
    `Cannot make a pattern of ${quoteBriefly(pattern)}: ${reason}`,
  );
}
