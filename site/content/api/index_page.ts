/** The reference's index. */

import { markdownText } from "../../render/mod.ts";
import { displayPath } from "../../settings/paths.ts";
import { codeSpan } from "../markdown.ts";
import type { Draft } from "../page.ts";
import { type Block, joinBlocks } from "./blocks.ts";
import { examples, explanation } from "./comment.ts";
import type { Entry } from "./entries.ts";
import { type Context, summaryOf, surroundings } from "./entry_page.ts";
import { way } from "./links.ts";
import { hasTag } from "./model.ts";

/** A part of the library. */
export interface Group {
  chapter: string;
  title: string;
  entries: Entry[];
}

/** The tags that the index shows beside an export's name. */
const MARKS = ["Deprecated", "Experimental", "Alpha", "Beta"];

/** Lists the groups. It marks the entries that are `checked`, if given those. */
export function indexDraft(
  groups: Group[],
  context: Context,
  checked?: Set<Entry>,
): Draft {
  const { settings, reference: { api, folder, entries } } = context;
  const { root, modules, name } = settings.project;
  const path = `${folder}/index.md`;
  const description = `Every export of ${name}.`;
  const isAllNamed = api.exports
    .every(({ specifiers, isDefault }) => specifiers[0] === name && !isDefault);
  const around = surroundings({ path }, context);
  const byChapter = Map.groupBy(api.modules, ({ chapter }) => chapter);
  const about = (chapter: string): Block[] =>
    (byChapter.get(chapter) ?? []).flatMap(({ comment }) => [
      ...explanation(comment, [], around),
      ...examples(comment, around),
    ]);
  const listed = new Set(["", ...groups.map(({ chapter }) => chapter)]);
  return {
    path,
    file: displayPath(root, Object.values(modules)[0]),
    kind: "api",
    title: "API reference",
    description,
    ...joinBlocks([
      "# API reference",
      isAllNamed
        ? `Each of these is a named export of ${codeSpan(name)}.`
        : markdownText(description),
      checked
        ? `${checked.size} of the ${entries.length} have a checked example.`
        : "",
      ...about(""),
      ...groups.flatMap(({ chapter, title, entries }) => [
        `## ${markdownText(title)}`,
        ...chapter ? about(chapter) : [],
        table(entries, path, checked),
      ]),
      // All that such a module exports is listed under another.
      ...[...byChapter.keys()].filter((chapter) => !listed.has(chapter))
        .flatMap((chapter) => [`## ${codeSpan(chapter)}`, ...about(chapter)]),
    ]),
  };
}

function table(entries: Entry[], from: string, checked?: Set<Entry>): string {
  const columns: Record<string, (entry: Entry) => string> = {
    "Export": (entry) => `[${codeSpan(entry.title)}](${way(from, entry.path)})`,
    "What it is": (entry) =>
      marksOf(entry).map((mark) => `**${mark}.** `).join("") +
      // A link in a comment is written for the comment's own page.
      summaryOf(entry).replace(/\[([^\]]*)\]\([^)]*\)/g, "$1"),
    ...entries.some(categoryOf) && { "Category": categoryOf },
    ...checked && { "Example": (entry) => checked.has(entry) ? "✓" : "" },
  };
  const row = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const cells = Object.values(columns);
  return [
    row(Object.keys(columns)),
    row(cells.map(() => "---")),
    ...entries.map((entry) => row(cells.map((cell) => cell(entry)))),
  ].join("\n");
}

/** A mark holds for a name if each of its overloads has it. */
function marksOf({ exports, names }: Entry): string[] {
  return MARKS.flatMap((mark) => {
    const kind = mark.toLowerCase();
    const marked = names.filter((name) =>
      exports.filter((item) => item.name === name).some((item) =>
        hasTag(item.comment, kind) ||
        item.signatures.every(({ comment }) => hasTag(comment, kind))
      )
    );
    if (marked.length === names.length) return mark;
    return marked.map((name) => `${mark}: ${codeSpan(name)}`);
  });
}

function categoryOf({ exports }: Entry): string {
  const tags = exports.flatMap(({ comment, signatures }) => [
    ...comment,
    ...signatures.flatMap(({ comment }) => comment),
  ]).filter(({ kind }) => kind === "category");
  const names = tags.map(({ text }) => markdownText(text.split("\n")[0]));
  return [...new Set(names)].join(", ");
}
