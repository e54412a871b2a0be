import { join, posix } from "node:path";
import type { Section } from "../contents.ts";
import { listing } from "../listings.ts";
import type { Draft, Page } from "../page.ts";
import { shown } from "../read.ts";
import { isWithin, root, type Settings, wayTo } from "../../settings.ts";
import { examples, explanation, type LinkTo, summary } from "./comment.ts";
import { type Entry, importedNames } from "./entries.ts";
import type { Export, Signature } from "./model.ts";

const indexPath = "api/index.md";

/** The API reference as Markdown. `book` is its pages in reading order. */
export function apiPages(
  entries: Entry[],
  book: Page[],
  chapters: Section[],
  { source, library }: Settings,
): { drafts: Draft[]; sections: Section[] } {
  const imports = book.map((page) => ({ page, names: importedNames(page) }));
  const placeOf = (folder: string) =>
    chapters.findIndex(({ pages }) => pages[0].startsWith(`${folder}/`));
  const groups = [...Map.groupBy(entries, ({ chapter }) => chapter)]
    .sort(([a], [b]) => placeOf(a) - placeOf(b))
    .map(([folder, entries]) => ({
      title: chapters[placeOf(folder)]?.title ?? (folder || "Exports"),
      entries,
    }));

  /** Links to the sections of the book whose examples import the entry. */
  function lessons({ names, chapter, path }: Entry): string[] {
    const uses = imports.flatMap(({ page, names: imported }) => {
      const line = Math.min(...names.map((x) => imported.get(x) ?? Infinity));
      if (line === Infinity) return [];
      const heading = page.headings.findLast((heading) => heading.line < line);
      const hash = heading && heading.level > 1 ? `#${heading.id}` : "";
      const isHome = page.path.startsWith(`${chapter}/`);
      return {
        isHome,
        link: `[${page.title}](${way(path, page.path)}${hash})`,
      };
    });
    return ([["Taught in", true], ["Used in", false]] as const).map(
      ([label, wanted]) => {
        const links = uses.filter(({ isHome }) => isHome === wanted);
        return links.length === 0
          ? ""
          : `**${label}:** ${links.map(({ link }) => link).join(" · ")}`;
      },
    );
  }

  function entryDraft(entry: Entry): Draft {
    const { path, title, names } = entry;
    const exports = entry.exports.toSorted((a, b) =>
      a.members.length - b.members.length
    );
    const linkTo: LinkTo = (name) => {
      const to = entries.find(({ names }) => names.includes(name));
      return to && to !== entry ? way(path, to.path) : undefined;
    };
    const files = [...new Set(exports.map(({ file }) => join(library, file)))];
    const sources = files.filter((file) => isWithin(root, file)).map((file) =>
      `[${shown(file).replaceAll("_", "\\_")}](${
        wayTo(join(source, path, ".."), file)
      })`
    );
    return {
      path,
      file: shown(files[0]),
      kind: "api",
      title,
      description: summaryOf(entry).replaceAll("`", ""),
      body: blocks(
        `# ${names.map((name) => `\`${name}\``).join(", ")}`,
        ...lessons(entry),
        sources.length > 0 ? `**Source:** ${sources.join(" · ")}` : "",
        ...exports.flatMap((item) => exportBlocks(item, linkTo)),
      ),
    };
  }

  const description = "Every export of the library, by chapter.";
  const index: Draft = {
    path: indexPath,
    file: shown(join(library, "mod.ts")),
    kind: "api",
    title: "API reference",
    description,
    body: blocks(
      "# API reference",
      `${description} Each is a named export of \`scalinata\`.`,
      ...groups.flatMap((
        { title, entries },
      ) => [`## ${title}`, table(entries)]),
    ),
  };
  return {
    drafts: [index, ...entries.map(entryDraft)],
    sections: [
      { title: "Reference", pages: [indexPath] },
      ...groups.map(({ title, entries }) => ({
        title,
        pages: entries.map(({ path }) => path),
      })),
    ],
  };
}

function table(entries: Entry[]): string {
  const rows = entries.map((entry) => {
    const link = `[\`${entry.title}\`](${way(indexPath, entry.path)})`;
    return `| ${link} | ${summaryOf(entry).replaceAll("|", "\\|")} |`;
  });
  return ["| Export | What it is |", "| --- | --- |", ...rows].join("\n");
}

function exportBlocks(item: Export, linkTo: LinkTo): string[] {
  const shared = item.shares.map((name) => `{@link ${name}}`).join(" and ");
  return [
    `## ${item.kind} \`${item.name}\``,
    ...signatureBlocks(item.signatures, linkTo),
    ...shared
      ? explanation({ doc: `It has the members of ${shared}.` }, linkTo)
      : [],
    ...item.members.flatMap(({ name, signatures }) => [
      `### \`${name}\``,
      ...signatureBlocks(signatures, linkTo),
    ]),
  ];
}

/** Overloads with no words of their own share a block with the one before. */
function signatureBlocks(signatures: Signature[], linkTo: LinkTo): string[] {
  const runs: Signature[] = [];
  for (const { code, comment } of signatures) {
    const last = runs.at(-1);
    if (last && (!comment.doc || comment.doc === last.comment.doc)) {
      if (last.code !== code) last.code += `\n${code}`;
    } else runs.push({ code, comment });
  }
  return [
    ...runs.flatMap(({ code, comment }) => [
      listing(code),
      ...explanation(comment, linkTo),
    ]),
    ...signatures.flatMap(({ comment }) => examples(comment)),
  ];
}

function summaryOf({ exports, names }: Entry): string {
  const { signatures } = exports.find(({ name }) => name === names[0])!;
  return signatures.map(({ comment }) => summary(comment)).find(Boolean) ?? "";
}

function way(from: string, to: string): string {
  return encodeURI(posix.relative(posix.dirname(from), to));
}

function blocks(...parts: string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
