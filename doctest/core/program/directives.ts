/** Reads the `// @name: value` comments that Twoslash defines. */

import type { Comment } from "@babel/types";

/** What those comments ask for. */
export interface Directives {
  /** `@errors`: the codes of the errors that the compiler must give. */
  errors?: number[];
  /** `@noErrors`: the codes that do not count, or `true` for all. */
  noErrors?: number[] | true;
  /** `@filename`: where each file starts. The code is one file without them. */
  files: { name: string; start: number }[];
  /** The others, which may be compiler options. */
  options: Record<string, unknown>;
}

/** Reads the comments that start a line. `@errors` counts from `ownStart` on. */
export function readDirectives(
  code: string,
  comments: Comment[] | null | undefined,
  ownStart: number,
): Directives {
  const directives: Directives = { files: [], options: {} };
  for (const { type, value, start } of comments ?? lineComments(code)) {
    const [, name, text] = /^ ?@(\w+)(?::\s*(.*?))?\s*$/.exec(value) ?? [];
    const startsLine = start === 0 || code[start! - 1] === "\n";
    if (!name || type !== "CommentLine" || !startsLine) continue;
    const codes = text?.match(/\d+/g)?.map(Number);
    if (name === "errors") {
      if (codes && start! >= ownStart) {
        directives.errors = [...directives.errors ?? [], ...codes];
      }
    } else if (name === "noErrors") {
      if (text !== "false") directives.noErrors = codes ?? true;
    } else if (name === "filename") {
      if (text) directives.files.push({ name: text, start: start! });
    } else {
      directives.options[name] = /^(lib|types)$/.test(name)
        ? text?.split(/\s*,\s*/)
        : text === undefined || text === "true" || text !== "false" && text;
    }
  }
  return directives;
}

/** Code that does not parse has no comments but by its lines. */
function lineComments(code: string): Comment[] {
  return [...code.matchAll(/^\/\/(.*)/gm)].map(({ 1: value, index }) => (
    { type: "CommentLine", value, start: index }
  ));
}

/** The JSON of the `i`th of `files`, if its name says that it holds that. */
export function jsonPart(
  code: string,
  files: Directives["files"],
  i: number,
): string | undefined {
  if (!files[i]?.name.endsWith(".json")) return;
  return code.slice(files[i].start, files[i + 1]?.start)
    .replace(/^\s*\/\/.*/gm, "");
}

/** `code` with spaces for the JSON of its `@filename` files, so that it can be parsed. */
export function withoutJson(code: string): string {
  return code.replace(
    /(?<=^\/\/ ?@filename:.*\.json[ \t]*\n)(?:(?!\/\/ ?@filename:).*\n)*/gm,
    (json) => json.replace(/^(?!\s*\/\/).+/gm, (row) => " ".repeat(row.length)),
  );
}

/**
 * Cuts `code` at `starts`. Each piece has the others blanked out, so that its
 * offsets and lines are those of the whole.
 */
export function splitAt(code: string, starts: number[]): string[] {
  return [0, ...starts].map((start, i) =>
    code.slice(0, start).replace(/[^\n]/g, " ") + code.slice(start, starts[i])
  );
}
