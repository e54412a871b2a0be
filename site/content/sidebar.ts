/** The list of pages beside a page. Its length is bounded, so a site grows linearly. */

import type { Section } from "../settings/options.ts";

/** A link to a page, for a layout. */
export interface Link {
  title: string;
  href: string;
  current?: boolean;
  /** The ids of the page's exercises. */
  exercises?: string[];
}

/** A section, for a layout. */
export interface SidebarSection {
  title: string;
  open: boolean;
  links: Link[];
  /** How many of its pages come before `links`, and how many after. */
  before: number;
  after: number;
}

/** With more pages than this, only the reader's own section starts open. */
const OPEN_PAGES = 80;

/** With more pages than this, only those near the reader's are listed. */
const LISTED_PAGES = 150;

/** How many pages and how many sections are near. */
const [NEAR_PAGES, NEAR_SECTIONS] = [41, 15];

/** Whether the sections have too many pages to list on each. */
export function isLong(sections: Section[]): boolean {
  return sections.reduce((n, { pages }) => n + pages.length, 0) > LISTED_PAGES;
}

/** The sections of the written pages, or of the reference. */
export class Sidebar {
  /** The pages' paths in reading order. */
  readonly order: string[];
  readonly isLong: boolean;
  readonly #sections: Section[];
  readonly #area: "book" | "api";
  readonly #places = new Map<string, { place: number; section: number }>();

  constructor(sections: Section[], area: "book" | "api") {
    this.#sections = sections;
    this.#area = area;
    this.order = sections.flatMap(({ pages }) => pages);
    this.isLong = isLong(sections);
    let place = 0;
    sections.forEach(({ pages }, section) => {
      for (const path of pages) {
        this.#places.set(path, { place: place++, section });
      }
    });
  }

  /** The page's place in `order`, or -1. */
  placeOf(path: string): number {
    return this.#places.get(path)?.place ?? -1;
  }

  sectionOf(path: string): Section | undefined {
    return this.#sections[this.#places.get(path)?.section ?? -1];
  }

  /** Every section and page, as the page at `path` lists them. */
  whole(path: string, link: (path: string) => Link): SidebarSection[] {
    return this.#sections.map(({ title, pages }, i) => ({
      ...{ title, before: 0, after: 0 },
      open: this.#isOpen(i, path),
      links: pages.map(link),
    }));
  }

  /** The pages around `path`, and the first page of each other section around it. */
  nearby(path: string, link: (path: string) => Link): SidebarSection[] {
    if (!this.isLong) return this.whole(path, link);
    const { place = 0, section = 0 } = this.#places.get(path) ?? {};
    const [from, to] = around(place, NEAR_PAGES, this.order.length);
    const [first, last] = around(section, NEAR_SECTIONS, this.#sections.length);
    return this.#sections.slice(first, last).map(({ title, pages }, i) => {
      const start = this.placeOf(pages[0]);
      const skipped = Math.max(0, from - start);
      const near = pages.slice(skipped, Math.max(0, to - start));
      const [before, shown] = near.length > 0
        ? [skipped, near]
        : [0, [pages[0]]];
      return {
        ...{ title, before, after: pages.length - before - shown.length },
        open: this.#isOpen(first + i, path),
        links: shown.map(link),
      };
    });
  }

  #isOpen(section: number, path: string): boolean {
    return section === 0 && !this.isLong ||
      section === (this.#places.get(path)?.section ?? 0) ||
      (this.#area === "book"
        ? this.order.length <= OPEN_PAGES
        : this.#sections.length === 2);
  }
}

/** The start and end of `size` of `length` places, with `middle` amid them. */
function around(middle: number, size: number, length: number): number[] {
  const start = Math.max(0, Math.min(middle - (size >> 1), length - size));
  return [start, start + size];
}
