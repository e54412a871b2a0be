/** What the reader's browser keeps: their edits, their choices and the exercises solved. */

/// <reference lib="dom" />

const SITE = document.documentElement.dataset.site ?? "examples";
const PAGE = location.pathname.replace(/index\.html$/, "");
const EDIT = `${SITE}-edit:${PAGE}#`;
const NO_VALUES = `${SITE}-no-values`;
const SOLVED = `${SITE}-solved:`;

/** What could not be stored, since storage is blocked or full. */
const unstored = new Map<string, string | undefined>();

function read(key: string): string | undefined {
  if (unstored.has(key)) return unstored.get(key);
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    // Storage is blocked, so nothing was kept.
  }
}

function write(key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, value);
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

/** The ids of all that the reader has edited on this page, now or in an older build. */
export function editedIds(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(EDIT))
      .map((key) => key.slice(EDIT.length));
  } catch {
    return [];
  }
}

/** Calls `listener` whenever another tab may have changed what is kept. */
export function onStored(listener: () => void): void {
  addEventListener("storage", listener);
  // A page that Back restores has missed those events.
  addEventListener("pageshow", ({ persisted }) => persisted && listener());
}

export function isSolved(id: string): boolean {
  return read(SOLVED + id) !== undefined;
}

export function keepSolved(id: string): void {
  write(SOLVED + id, "");
}

/** Whether editors show each line's value. They do until the reader says no. */
export function showsValues(): boolean {
  return read(NO_VALUES) === undefined;
}

export function keepShowsValues(isOn: boolean): void {
  write(NO_VALUES, isOn ? undefined : "");
}
