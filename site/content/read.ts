/** Makes the draft of a page that somebody wrote. */

import { basename, dirname } from "node:path";
import { parse } from "yaml";
import type { Page as Source } from "../../doctest/engine.ts";
import { parseDocument } from "../render/mod.ts";
import { firstText, isRecord } from "../settings/manifest.ts";
import type { Settings } from "../settings/mod.ts";
import { displayPath } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";
import { titleOfName } from "./contents.ts";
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
  const text = page.source.text.replace(/\r\n?/g, "\n");
  const [head = "", yaml = ""] =
    /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(text) ?? [];
  const matter = parseFrontMatter(yaml, file);
  const rest = text.slice(head.length);
  const body = blank(head) +
    (/\.mdx$/i.test(sourceFile) ? withoutImports(rest) : rest);
  const document = parseDocument(body);
  const { headings, summary = "" } = document;
  const heading = headings.find(({ level }) => level === 1) ?? headings[0];
  const isHome = path === "index.md";
  const examples = isChecked ? page.examples : [];
  const order = [
    matter.order,
    matter.sidebar_position,
    isRecord(matter.sidebar) && matter.sidebar.order,
  ].find((value) => typeof value === "number");
  const title = typeof matter.title === "number"
    ? String(matter.title)
    : matter.title;
  return {
    ...{ path, file, sourceFile, body, document, order, examples },
    kind: isHome ? "home" : path === "404.md" ? "missing" : "book",
    title: firstText(
      title,
      isHome && heading?.level !== 1 && settings.title,
      heading?.text,
    ) ?? titleOfPath(path),
    description:
      firstText(matter.description, isHome && settings.description) ??
        shortened(summary),
    origins: examples.map((example) => ({ page, example })),
  };
}

function parseFrontMatter(yaml: string, file: string): Record<string, unknown> {
  try {
    const matter = parse(yaml);
    return isRecord(matter) ? matter : {};
  } catch (error) {
    throw new SiteError(
      `${file}:1: Cannot read the front matter: ${(error as Error).message}`,
    );
  }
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
