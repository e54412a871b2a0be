/** What the reader's browser keeps: their edits, and the exercises solved. */

/// <reference lib="dom" />

const SITE = document.documentElement.dataset.site ?? "scalinata";
const PAGE = location.pathname.replace(/index\.html$/, "");
const EDIT = `${SITE}-edit:${PAGE}#`;
const SOLVED = `${SITE}-solved:`;

/** This page's own record, which holds even where storage is blocked or full. */
const held = new Map<string, string | undefined>();

function read(key: string): string | undefined {
  try {
    if (!held.has(key)) held.set(key, localStorage.getItem(key) ?? undefined);
  } catch {
    // Storage is blocked, so nothing was kept.
  }
  return held.get(key);
}

function write(key: string, value: string | undefined): boolean {
  held.set(key, value);
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** What the reader has made of an example of this page, if anything. */
export function editOf(id: string): string | undefined {
  return read(EDIT + id);
}

/** Keeps an edit, or forgets it. Says whether that will outlast the page. */
export function keepEdit(id: string, code: string | undefined): boolean {
  return write(EDIT + id, code);
}

/** Forgets this page's edits to all examples but those with these `ids`. */
export function dropOtherEdits(ids: string[]): void {
  try {
    Object.keys(localStorage)
      .filter((key) => key.startsWith(EDIT))
      .filter((key) => !ids.includes(key.slice(EDIT.length)))
      .forEach((key) => write(key, undefined));
  } catch {
    // Storage is blocked, so nothing was kept.
  }
}

export function isSolved(id: string): boolean {
  return read(SOLVED + id) !== undefined;
}

export function keepSolved(id: string): void {
  write(SOLVED + id, "");
}
