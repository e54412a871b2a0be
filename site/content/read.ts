/** Makes the draft of a page that somebody wrote. */

import { basename, dirname } from "node:path";
import type { Page as Source } from "../../doctest/engine.ts";
import { parseDocument } from "../render/mod.ts";
import { firstText, isRecord } from "../settings/manifest.ts";
import type { Settings } from "../settings/mod.ts";
import { displayPath } from "../settings/paths.ts";
import { titleOfName } from "./contents.ts";
import { readFrontMatter, saysDraft } from "./front_matter.ts";
import type { Draft } from "./page.ts";

/** A description that is taken from the page's text is cut to this length. */
const DESCRIPTION_LENGTH = 200;

/** The draft of `sourceFile`. Only a page that `isChecked` has examples. */
export function writtenDraft(
  sourceFile: string,
  { path, page }: { path: string; page: Source },
  isChecked: boolean,
  settings: Settings,
): Draft {
  const file = displayPath(settings.project.root, sourceFile);
  const isHome = path === "index.md";
  const kind = isHome ? "home" : path === "404.md" ? "missing" : "book";
  const examples = isChecked ? page.examples : [];
  return {
    ...textDraft(
      { path, file, sourceFile, kind },
      page.source.text,
      isHome ? settings : { title: titleOfPath(path) },
    ),
    examples,
    origins: examples.map((example) => ({ page, example })),
  };
}

/** The draft of some Markdown. `defaults` stand in for what it does not say. */
export function textDraft(
  place: Required<Pick<Draft, "path" | "file" | "sourceFile" | "kind">>,
  text: string,
  defaults: { title: string; description?: string },
): Draft {
  const parted = readFrontMatter(text, place.file);
  const { matter, head, rest } = parted;
  const body = blank(head) +
    (/\.mdx$/i.test(place.sourceFile) ? withoutImports(rest) : rest);
  const document = parseDocument(body);
  const { headings, summary = "" } = document;
  const heading = headings.find(({ level }) => level === 1) ??
    (place.kind === "home" || place.kind === "linked"
      ? undefined
      : headings[0]);
  const order = [
    matter.order,
    matter.sidebar_position,
    isRecord(matter.sidebar) && matter.sidebar.order,
  ].find((value) => typeof value === "number");
  const title = typeof matter.title === "number"
    ? String(matter.title)
    : matter.title;
  return {
    ...{ ...place, body, document, order },
    isUnpublished: saysDraft(parted),
    title: firstText(title, heading?.text) ?? defaults.title,
    description: firstText(matter.description, defaults.description) ??
      shortened(summary),
  };
}

function blank(text: string): string {
  return text.replace(/.+/g, "");
}

/** Empties the imports and exports that an MDX page starts with. */
function withoutImports(text: string): string {
  return text.replace(/^(?:\s*^(?:import|export) .*(?:\n.+)*)+/my, blank);
}

function titleOfPath(path: string): string {
  const name = basename(path, ".md");
  return titleOfName(name === "index" ? basename(dirname(path)) : name);
}

function shortened(text: string): string {
  const line = text.replace(/\s+/g, " ");
  if (line.length <= DESCRIPTION_LENGTH) return line;
  const start = line.slice(0, DESCRIPTION_LENGTH).toWellFormed();
  return /^.*\.(?= )/.exec(start)?.[0] ?? `${start.replace(/ \S*$/, "")}…`;
}
