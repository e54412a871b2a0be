/** The page of one entry of the API reference. */

import { dirname, join, posix, resolve } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { markdownText } from "../../render/mod.ts";
import type { Settings } from "../../settings/mod.ts";
import { displayPath, isWithin, wayTo } from "../../settings/paths.ts";
import { codeSpan, listing } from "../markdown.ts";
import { type Draft, encodePath, type Page } from "../page.ts";
import type { Sources } from "../sources.ts";
import { type Block, joinBlocks } from "./blocks.ts";
import {
  examples,
  explanation,
  summary,
  type Surroundings,
  withLinks,
} from "./comment.ts";
import type { Entry } from "./entries.ts";
import type { Export, Signature } from "./model.ts";

/** What an entry's page is made from, besides the entry. */
export interface Context {
  settings: Settings;
  sources: Sources;
  /** The written pages, in reading order. */
  book: Page[];
  /** By the name of an export. */
  entries: Map<string, Entry[]>;
}

/** Describes an entry, and links it to its source and the pages that use it. */
export function entryDraft(entry: Entry, context: Context): Draft {
  const { source, project } = context.settings;
  const { path, title, names } = entry;
  const exports = entry.exports.toSorted((a, b) =>
    a.members.length - b.members.length
  );
  const files = [...new Set(exports.map(({ file }) => file))].filter((file) =>
    !/[\\/]node_modules[\\/]/.test(file)
  );
  const home = files[0] ?? project.modules[exports[0].specifiers[0]];
  const around: Surroundings = {
    linkTo(name) {
      const to = nearestEntry(context.entries.get(name), path);
      return to && to !== entry ? way(path, to.path) : undefined;
    },
    examplesIn(file) {
      const page = context.sources.checked.get(file);
      return page?.examples.map((example) => ({
        example: asIfIn(home, file, example),
        origin: { page, example },
      })) ?? [];
    },
  };
  const links = files.filter((file) => isWithin(project.root, file))
    .map((file) =>
      `[${markdownText(displayPath(project.root, file))}](${
        encodePath(wayTo(join(source, path, ".."), file))
      })`
    );
  return {
    path,
    file: displayPath(project.root, home),
    sourceFile: home,
    kind: "api",
    title,
    description: summaryOf(entry).replaceAll("`", ""),
    ...joinBlocks([
      `# ${names.map(codeSpan).join(", ")}`,
      ...lessons(entry, context.book),
      importLine(exports, project.name),
      links.length > 0 ? `**Source:** ${links.join(" · ")}` : "",
      ...exports.flatMap((item) => exportBlocks(item, around)),
    ]),
  };
}

/** Of the entries that share a name, the one beside the page `from`, or else the first. */
export function nearestEntry(
  entries: Entry[] = [],
  from = "",
): Entry | undefined {
  return entries.find(({ path }) =>
    posix.dirname(path) === posix.dirname(from)
  ) ?? entries[0];
}

/** The first sentence of the entry's first comment. */
export function summaryOf({ exports, names }: Entry): string {
  const { signatures } = exports.find(({ name }) => name === names[0])!;
  return signatures.map(({ comment }) => summary(comment)).find(Boolean) ?? "";
}

/** The relative link from one page to another. */
export function way(from: string, to: string): string {
  return encodePath(posix.relative(posix.dirname(from), to));
}

/** An example of `file`, with its scope as the file `home` would import it. */
function asIfIn(home: string, file: string, example: Example): Example {
  if (dirname(home) === dirname(file) || !example.scope) return example;
  const rebased = (from: string) =>
    from.startsWith(".")
      ? `./${wayTo(dirname(home), resolve(dirname(file), from))}`
      : from;
  const scope = Object.entries(example.scope)
    .map(([name, found]) => [name, { ...found, from: rebased(found.from) }]);
  return { ...example, scope: Object.fromEntries(scope) };
}

/** Says how to import what is not a named export of the main module. */
function importLine(exports: Export[], main: string): string {
  const ways = exports.flatMap(({ specifiers: [specifier], isDefault }) =>
    isDefault
      ? `the default export of ${codeSpan(specifier)}`
      : specifier === main
      ? []
      : codeSpan(specifier)
  );
  return ways.length > 0 ? `**From:** ${[...new Set(ways)].join(" · ")}` : "";
}

/** Links to the sections of the book whose examples import the entry. */
function lessons({ names, chapter, path }: Entry, book: Page[]): string[] {
  const uses = book.flatMap((page) => {
    const line = Math.min(...names.map((x) => page.imports.get(x) ?? Infinity));
    if (line === Infinity) return [];
    const heading = page.document.headings.findLast((x) => x.line < line);
    const hash = heading && heading.level > 1 ? `#${heading.id}` : "";
    return {
      label: page.path.startsWith(`${chapter}/`) ? "Taught in" : "Used in",
      link: `[${markdownText(page.title)}](${way(path, page.path)}${hash})`,
    };
  });
  return ["Taught in", "Used in"].map((wanted) => {
    const links = uses.flatMap(({ label, link }) =>
      label === wanted ? link : []
    );
    return links.length > 0 ? `**${wanted}:** ${links.join(" · ")}` : "";
  });
}

function exportBlocks(item: Export, around: Surroundings): Block[] {
  const shared = item.shares.map((name) => `{@link ${name}}`).join(" and ");
  return [
    `## ${item.kind} ${codeSpan(item.name)}`,
    ...signatureBlocks(item.signatures, around),
    shared && withLinks(`It has the members of ${shared}.`, around),
    ...item.members.flatMap(({ name, signatures }) => [
      `### ${codeSpan(name)}`,
      ...signatureBlocks(signatures, around),
    ]),
  ];
}

/** Overloads with no words of their own share a block with the one before. */
function signatureBlocks(all: Signature[], around: Surroundings): Block[] {
  const wordsOf = ({ comment }: Signature) =>
    [comment, ...comment?.tags.filter(({ kind }) => kind !== "example") ?? []]
      .map((part) => part?.text).join("");
  const runs: Signature[] = [];
  for (const signature of all) {
    const last = runs.at(-1);
    if (!last || !["", wordsOf(last)].includes(wordsOf(signature))) {
      runs.push({ ...signature });
    } else if (last.code !== signature.code) last.code += `\n${signature.code}`;
  }
  return [
    ...runs.flatMap(({ code, comment }) => [
      listing(code),
      ...comment ? explanation(comment, around) : [],
    ]),
    ...all.flatMap(({ comment }) => comment ? examples(comment, around) : []),
  ];
}
