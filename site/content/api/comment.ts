/** Turns a JSDoc comment into Markdown. */

import { codeSpan, fenced } from "../markdown.ts";
import { type Block, moved, type Placed } from "./blocks.ts";
import type { Comment, Field, Tag } from "./model.ts";

/** What a comment's Markdown needs from the rest of the site. */
export interface Surroundings {
  /** The relative link to what a name in `tag` means, if that is described. */
  linkTo(name: string, tag: Tag): string | undefined;
  /** The examples that the runner found in a source file. */
  examplesIn(file: string): Placed[];
}

/** The tags that say something with no text after them. */
const FLAGS = /^(deprecated|experimental|alpha|beta)$/;

const FENCE = /^ {0,3}(`{3,}|~{3,})/m;

/** A comment's first sentence, on one line and without links. */
export function summary(comment: Comment): string {
  const text = comment.find(({ kind }) => kind === "text")?.text ?? "";
  const [paragraph] = withLinks(text).split(/\n\s*\n|^ *(?:```|~~~)/m);
  const line = paragraph.replaceAll("\n", " ").trim();
  return /^(?:`[^`]*`|[^`])*?\.(?= [^a-z]|$)/.exec(line)?.[0] ?? line;
}

/** A comment's text and tags, but for `@example`, and then its signature's fields. */
export function explanation(
  comment: Comment,
  fields: Field[],
  around: Surroundings,
): Block[] {
  const { long = [], short = [] } = Object.groupBy(
    comment.filter((tag) => labelOf(tag, around)),
    ({ text }) => FENCE.test(text) ? "long" : "short",
  );
  const { longFields = [], shortFields = [] } = Object.groupBy(
    fields,
    ({ comment }) =>
      comment.some(({ kind, text }) => kind === "example" || FENCE.test(text))
        ? "longFields"
        : "shortFields",
  );
  const { named = [], others = [] } = Object.groupBy(
    short,
    ({ name }) => name ? "named" : "others",
  );
  const tagItem = (tag: Tag) =>
    listItem(labelOf(tag, around)!, textOf(tag, around));
  const fieldItem = ({ name, comment }: Field) => {
    const [first, ...rest] = explanation(comment, [], around).filter(Boolean)
      .map((block) => typeof block === "string" ? block : block.text);
    const lead = comment.some(({ kind }) => kind === "text") ? "" : "\n";
    const text = [lead + (first ?? ""), ...rest]
      .reduce((all, next) => all + (/^- /.test(next) ? "\n" : "\n\n") + next);
    return listItem(codeSpan(name), text);
  };
  return [
    ...comment.filter(({ kind }) => kind === "text")
      .map((tag) => passage(tag, around)),
    [
      ...named.map(tagItem),
      ...shortFields.map(fieldItem),
      ...others.map(tagItem),
    ]
      .join("\n"),
    ...long.flatMap((
      tag,
    ) => [`${labelOf(tag, around)}:`, passage(tag, around)]),
    ...longFields.flatMap(({ name, comment }) => [
      `${codeSpan(name)}:`,
      ...explanation(comment, [], around),
      ...examples(comment, around),
    ]),
  ];
}

/** A comment's `@example` tags. */
export function examples(comment: Comment, around: Surroundings): Block[] {
  const tags = comment.filter(({ kind, text }) => kind === "example" && text);
  return tags.flatMap((tag) => {
    const [head = "", caption = ""] = /^<caption>(.*?)<\/caption>[ \t]*/.exec(
      tag.text,
    ) ?? [];
    const text = tag.text.slice(head.length);
    if (FENCE.test(text)) return [caption, passage({ ...tag, text }, around)];
    // Code with no fence may be placed at its tag, on the line above it.
    const [found] = within(tag, around, 1);
    const { code = text.replace(/^\n+/, ""), syntax = "ts" } = found?.example ??
      {};
    const placed = found ? [moved(found, 1 - found.example.line)] : [];
    // The runner leaves out a title, and words among the code.
    const rows = new Set(code.split("\n").map((row) => row.trim()));
    const words = text.split("\n").filter((row) => !rows.has(row.trim()));
    return [
      caption,
      words.map((row) => row.trim()).join("\n").trim(),
      { text: fenced(code, syntax), placed },
    ];
  });
}

function listItem(label: string, text: string): string {
  const gap = text === "" ? "" : text.startsWith("\n") ? ":" : ": ";
  return `- ${label}${gap}${text.replace(/\n(?=.)/g, "\n  ")}`;
}

function passage(tag: Tag, around: Surroundings): Block {
  return {
    text: closed(withLinks(tag.text, (name) => around.linkTo(name, tag))),
    placed: within(tag, around).map((found) => moved(found, 1 - tag.line)),
  };
}

function within(tag: Tag, around: Surroundings, above = 0): Placed[] {
  const end = tag.line + tag.text.split("\n").length;
  return around.examplesIn(tag.file).filter(({ example: { line } }) =>
    tag.line - above <= line && line < end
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

/** What stands before a tag's text, if the tag is one to list. */
function labelOf(tag: Tag, around: Surroundings): string | undefined {
  const { kind, name, type, text } = tag;
  if (kind === "text" || kind === "example") return undefined;
  // `[size=2]` says something by its name alone.
  if (name) return text || name.includes("=") ? codeSpan(name) : undefined;
  const label = kind[0].toUpperCase() +
    kind.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  if (kind === "throws" && type) {
    const types = type.split("|")
      .map((one) => link(one.trim(), "", (name) => around.linkTo(name, tag)));
    return `${label} ${types.join(" or ")}`;
  }
  return FLAGS.test(kind) ? `**${label}**` : text ? label : undefined;
}

function textOf(tag: Tag, around: Surroundings): string {
  const { kind, text } = tag;
  const find = (name: string) => around.linkTo(name, tag);
  if (kind === "default" && !/[`\n]|\{@/.test(text)) return codeSpan(text);
  const isName = kind === "see" && /^[\w$.#]+$/.test(text) && find(text);
  return isName ? link(text, "", find) : withLinks(text, find);
}

type Find = (name: string) => string | undefined;

/** Makes links of `{@link}` tags outside code, or with no `find`, text. No line moves. */
function withLinks(text: string, find?: Find): string {
  return text.replace(
    /(`+|~{3,})[^]*?\1|\{@link(?:code|plain)?(\s+)([^\s|}]+)([\s|]*)([^}]*)\}/g,
    (all, code, before, name, between, words) =>
      code ? all : `${before}${between}`.replace(/[^\n]/g, "") +
        link(name, words, find),
  );
}

function link(name: string, words: string, find?: Find): string {
  const target = /^https?:\/\//.test(name) ? find && `<${name}>` : find?.(name);
  const label = words || codeSpan(name);
  return target ? `[${label}](${target})` : label;
}
