import { readFileSync } from "node:fs";
import { SiteError } from "../site_error.ts";
import type { Page } from "./page.ts";
import { shown } from "./read.ts";

/** A group of pages in the sidebar. */
export interface Section {
  title: string;
  /** A section with a summary is a chapter: a step on the home page. */
  summary?: string;
  /** The pages' paths, in reading order. */
  pages: string[];
}

/** Reads the sections, and finds where they and the pages disagree. */
export function readContents(
  file: string,
  pages: readonly Page[],
): { sections: Section[]; problems: string[] } {
  const { text, sections } = parseContents(file);
  const name = shown(file);
  const listed = sections.flatMap((section) => section.pages);
  const exists = (path: string) => pages.some((page) => page.path === path);
  const place = (path: string) =>
    `${name}:${
      text.slice(0, text.lastIndexOf(`"${path}"`)).split("\n").length
    }`;
  return {
    sections: sections
      .map((section) => ({ ...section, pages: section.pages.filter(exists) }))
      .filter((section) => section.pages.length > 0),
    problems: [
      ...listed.filter((path) => !exists(path)).map((path) =>
        `${place(path)}: Cannot list "${path}": there is no such page`
      ),
      ...listed.filter((path, i) => listed.indexOf(path) < i).map((path) =>
        `${place(path)}: Cannot list "${path}" twice: remove one`
      ),
      ...pages
        .filter(({ kind, path }) => kind === "book" && !listed.includes(path))
        .map(({ file, path }) =>
          `${file}:1: Cannot reach the page: it is missing from the navigation. Add "${path}" to ${name}`
        ),
    ],
  };
}

function parseContents(file: string): { text: string; sections: Section[] } {
  try {
    const text = readFileSync(file, "utf8");
    const sections = JSON.parse(text);
    if (Array.isArray(sections) && sections.every(isSection)) {
      return { text, sections };
    }
    throw new Error('it must be a list of { "title", "pages" }');
  } catch (error) {
    throw new SiteError(
      `${shown(file)}:1: Cannot read the navigation: ${
        (error as Error).message
      }`,
    );
  }
}

function isSection(value: Partial<Section> | null): boolean {
  return typeof value?.title === "string" && Array.isArray(value.pages);
}
