/** Turns a JSDoc comment into Markdown. */

import { codeSpan, fenced } from "../markdown.ts";
import { type Block, moved, type Placed } from "./blocks.ts";
import type { Comment, Passage, Tag } from "./model.ts";

/** What a comment's Markdown needs from the rest of the site. */
export interface Surroundings {
  /** The relative link to an export's page, if it has one. */
  linkTo(name: string): string | undefined;
  /** The examples that the runner found in a source file. */
  examplesIn(file: string): Placed[];
}

const LABELS = new Map(Object.entries({
  return: "Returns",
  returns: "Returns",
  yield: "Yields",
  yields: "Yields",
  throws: "Throws",
  exception: "Throws",
  see: "See",
  since: "Since",
  default: "Default",
  defaultValue: "Default",
  deprecated: "Deprecated",
  experimental: "Experimental",
}));

/** The tags whose text carries on the comment's own. */
const PROSE = /^(description|desc|summary|remarks?|note)$/;

const FENCE = /^ {0,3}(`{3,}|~{3,})/m;

/** A comment's first sentence, on one line and without links. */
export function summary(comment?: Comment): string {
  const text = proseOf(comment).map(({ text }) => text).find(Boolean) ?? "";
  const [paragraph] = withLinks(text).split(/\n\s*\n|^ *(?:```|~~~)/m);
  const line = paragraph.replaceAll("\n", " ").trim();
  return /^(?:`[^`]*`|[^`])*?\.(?= [^a-z]|$)/.exec(line)?.[0] ?? line;
}

/** A comment's text and tags, but for `@example`. */
export function explanation(comment: Comment, around: Surroundings): Block[] {
  const labelled = comment.tags.filter((tag) => labelOf(tag, around));
  const { long = [], short = [] } = Object.groupBy(
    labelled,
    ({ text }) => FENCE.test(text) ? "long" : "short",
  );
  const items = short.map((tag) => {
    const text = withLinks(tag.text, around).replaceAll("\n", "\n  ");
    return `- ${labelOf(tag, around)}${text && `: ${text}`}`;
  });
  const block = (part: Passage) => passage(part, comment.file, around);
  return [
    ...proseOf(comment).map(block),
    items.join("\n"),
    ...long.flatMap((tag) => [`${labelOf(tag, around)}:`, block(tag)]),
  ];
}

/** A comment's `@example` tags. */
export function examples(comment: Comment, around: Surroundings): Block[] {
  const tags = comment.tags.filter(({ kind, text }) =>
    kind === "example" && text
  );
  return tags.flatMap((tag) => {
    const [head = "", caption = ""] = /^<caption>(.*?)<\/caption>[ \t]*/.exec(
      tag.text,
    ) ?? [];
    const text = tag.text.slice(head.length);
    if (FENCE.test(text)) {
      return [caption, passage({ ...tag, text }, comment.file, around)];
    }
    // Code with no fence may be placed at its tag, on the line above it.
    const [found] = within(tag, around.examplesIn(comment.file), 1);
    const { code = text.replace(/^\n+/, ""), syntax = "ts" } = found?.example ??
      {};
    const placed = found ? [moved(found, 1 - found.example.line)] : [];
    return [caption, { text: fenced(code, syntax), placed }];
  });
}

function proseOf(comment?: Comment): Passage[] {
  if (!comment) return [];
  return [comment, ...comment.tags.filter(({ kind }) => PROSE.test(kind))];
}

function passage(part: Passage, file: string, around: Surroundings): Block {
  return {
    text: closed(withLinks(part.text, around)),
    placed: within(part, around.examplesIn(file))
      .map((found) => moved(found, 1 - part.line)),
  };
}

function within({ text, line }: Passage, all: Placed[], above = 0): Placed[] {
  const end = line + text.split("\n").length;
  return all.filter(({ example }) =>
    line - above <= example.line && example.line < end
  );
}

/** A fence that a comment leaves open must not take the rest of the page. */
function closed(text: string): string {
  let open: string | undefined;
  for (const row of text.split("\n")) {
    if (!open) open = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(row)?.[1];
    else if (row.trim().startsWith(open)) open = undefined;
  }
  return open ? `${text}\n${open}` : text;
}

/** What stands before a tag's text, if the tag is one to show. */
function labelOf(tag: Tag, around: Surroundings): string | undefined {
  const { kind, name, type, text } = tag;
  if (name) return text ? codeSpan(name) : undefined;
  const label = LABELS.get(kind);
  if (label === "Throws" && type) {
    const types = type.split("|").map((one) => link(one.trim(), "", around));
    return `${label} ${types.join(" or ")}`;
  }
  return text || /deprecated|experimental/.test(kind) ? label : undefined;
}

/** Makes links of `{@link}` tags outside code. No line moves. */
export function withLinks(text: string, around?: Surroundings): string {
  return text.replace(
    /(`+|~{3,})[^]*?\1|\{@link(?:code|plain)?(\s+)([^\s|}]+)([\s|]*)([^}]*)\}/g,
    (all, code, before, name, between, words) =>
      code ? all : `${before}${between}`.replace(/[^\n]/g, "") +
        link(name, words, around),
  );
}

function link(name: string, words: string, around?: Surroundings): string {
  const isAddress = /^https?:\/\//.test(name);
  const target = isAddress
    ? around && `<${name}>`
    : around?.linkTo(name.split(/[.#<(]/)[0]);
  const label = words || codeSpan(name);
  return target ? `[${label}](${target})` : label;
}
