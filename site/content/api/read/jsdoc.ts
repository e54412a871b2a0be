/** Splits a JSDoc comment into its parts, and keeps the line of each. */

import type { Comment, Tag } from "../model.ts";

const words = (list: string) => new Set(list.split(/\s+/));

/** Other spellings of a tag. */
const SYNONYMS = new Map(Object.entries({
  arg: "param",
  argument: "param",
  prop: "property",
  typeparam: "template",
  return: "returns",
  yield: "yields",
  exception: "throws",
  defaultvalue: "default",
  packagedocumentation: "module",
  file: "module",
  fileoverview: "module",
  overview: "module",
  ignore: "internal",
  hidden: "internal",
  private: "internal",
}));

/** The tags that a name follows, after any type. */
const NAMED = words("param property template typedef callback");

/** The tags that a type may follow. */
const TYPED = words(
  "returns throws yields type enum const constant satisfies extends augments implements this",
);

/** The tags whose line is for a tool. The lines after it are prose. */
const DIRECTIVES = words(
  `module name function func method class constructor namespace interface
  memberof alias api access kind import`,
);

/** The tags after which the comment's prose carries on. */
const MARKERS = words(
  `description desc summary remarks remark note classdesc public protected
  readonly override virtual sealed abstract static async final export inline
  hideconstructor overload inheritdoc typedef callback type enum const constant
  satisfies extends augments implements this`,
);

/** The tags that also count in the middle of a line. */
const MID_LINE = words(
  `param template returns throws yields default deprecated internal see since
  category beta alpha experimental example remarks inheritdoc public readonly
  module`,
);

const FENCE = /^\s*(?:@\w+\s*)?(`{3,}(?=[^`]*$)|~{3,})/;

/** A tag, or else code or an inline tag, in which there is none. */
const TAG = /(`+).*?\1|\{@[^}]*\}|(?<=^|\s)@([a-z]\w*)(?=[\s{]|[.:]?$)/g;

const INHERIT = /\{@inheritdoc\b[ \t]*([^}\n]*)\}/i;

/** A tag's text, with its name, as it is written. */
type Part = Pick<Tag, "text" | "line">;

/** Parses `source`, a whole comment that starts on `line` of `file`. */
export function parseComment(
  source: string,
  file: string,
  line: number,
): Comment {
  const rows = source.slice(3, -2).replace(/\*+$/, "").split(/\r\n?|\n/)
    .map((row, i) => i === 0 ? row.trimStart() : row.replace(/^\s*\* ?/, ""))
    // Such a line is for bundlers.
    .map((row) => row.replace(/^\s*[@#]__\w+__\s*$/, ""));
  return partsOf(rows, line)
    .flatMap((part, i) => i === 0 ? prose(part) : tagsOf(part))
    .map((tag) => ({ ...tag, file }));
}

function kindOf(word: string): string {
  return SYNONYMS.get(word.toLowerCase()) ??
    (/^inheritdoc$/i.test(word) ? "inheritdoc" : word);
}

/** The prose, and then each tag. Nothing in a fence starts a tag. */
function partsOf(rows: string[], first: number): Part[] {
  const parts: Part[] = [{ text: "", line: first }];
  let fence: string | undefined;
  let isExample = false;
  for (const [i, row] of rows.entries()) {
    let from = 0;
    for (const { 2: word, index } of fence ? [] : row.matchAll(TAG)) {
      const startsLine = row.slice(0, index).trim() === "";
      if (!word || !startsLine && (isExample || !MID_LINE.has(kindOf(word)))) {
        continue;
      }
      parts.at(-1)!.text += row.slice(from, index);
      parts.push({ text: "", line: first + i });
      from = index;
      isExample = word === "example";
    }
    parts.at(-1)!.text += `${row.slice(from)}\n`;
    if (!fence) fence = FENCE.exec(row)?.[1];
    else if (row.trim().startsWith(fence)) fence = undefined;
  }
  return parts;
}

function prose({ text, line }: Part): Omit<Tag, "file">[] {
  const inherited = INHERIT.exec(text.replace(/(`+|~{3,})[^]*?\1/g, ""));
  const own = tidy({ text: text.replace(inherited?.[0] ?? "", ""), line });
  const name = inherited?.[1].trim();
  return [
    ...own.text ? [{ kind: "text", ...own }] : [],
    ...inherited ? [{ kind: "inheritdoc", name, text: "", line }] : [],
  ];
}

function tagsOf({ text, line }: Part): Omit<Tag, "file">[] {
  let rest = text;
  const take = (pattern: RegExp) => {
    const [all = "", part] = pattern.exec(rest) ?? [];
    rest = rest.slice(all.length);
    line += all.split("\n").length - 1;
    return part;
  };
  const word = take(/^@(\w+)[.:]?[ \t]*/);
  const kind = kindOf(word);
  const start = line;
  const isTyped = NAMED.has(kind) || TYPED.has(kind);
  const type = isTyped ? take(bracedType(rest)) : undefined;
  const name = NAMED.has(kind)
    ? take(/^(\[.*?\](?=\s|$)|\S+)[ \t]*/)?.replace(/^\[(.*)\]$/, "$1")
    : kind === "inheritdoc"
    ? take(/^([\w$.#]+)[ \t]*(?=\n|$)/)
    : undefined;
  if (isTyped) take(/^-[ \t]+/);
  if (DIRECTIVES.has(word)) take(/^.*/);
  if (!DIRECTIVES.has(kind) && !MARKERS.has(kind)) {
    return [{ kind, type, name, ...tidy({ text: rest, line }) }];
  }
  return [
    { kind, name, text: "", line: start },
    ...prose({ text: rest, line }),
  ];
}

/** Matches the `{type}` that `text` starts with, however its braces nest. */
function bracedType(text: string): RegExp {
  let depth = 0;
  const braces = /^\{(?!@)/.test(text) ? text.matchAll(/[{}]/g) : [];
  for (const { 0: brace, index } of braces) {
    depth += brace === "{" ? 1 : -1;
    if (depth === 0) return new RegExp(`^\\{([^]{${index - 1}})\\}[ \\t]*`);
  }
  return /^/;
}

/** Drops empty lines at both ends, and the indentation that the others share. */
function tidy({ text, line }: Part): Part {
  const [head, ...rows] = text.trimEnd().split("\n");
  const indent = Math.min(
    ...rows.filter((row) => row.trim()).map((row) => row.search(/\S/)),
  );
  const all = [head, ...rows.map((row) => row.slice(indent))];
  const start = Math.max(0, all.findIndex((row) => row.trim()));
  return { text: all.slice(start).join("\n"), line: line + start };
}

/** Whether a tag only marks its comment, and has nothing to show. */
export function isMarker({ kind }: Tag): boolean {
  return DIRECTIVES.has(kind) || MARKERS.has(kind) || kind === "privateRemarks";
}
