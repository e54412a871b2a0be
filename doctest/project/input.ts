/** What a page can depend on. */

import { join } from "node:path";

/**
 * An absolute path, which stands for the file's content, or for there being
 * none. It may end in one of the patterns below. A URL stands for a module that
 * no lock file pins.
 */
export type Input = string;

/** The names in a folder. */
export const namesIn = (folder: string): Input => join(folder, "*");

/** Which files an import of `stem` could mean, with any ending. */
export const spellingsOf = (stem: string): Input => `${stem}.*`;

/** Every file of an installed package. */
export const allUnder = (folder: string): Input => join(folder, "**");

/** Which files under a folder declare globals. */
export const ambientUnder = (folder: string): Input => join(folder, "**.d.ts");

/** Whether it is a URL, and so may change with no sign on disk. */
export function isUnpinned(input: Input): boolean {
  return /^[a-z]{2,}:/.test(input);
}
