import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { SETTINGS_NAME } from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import { sectionsFault } from "./schema.ts";
import type { Section } from "./options.ts";
import { readJson } from "./manifest.ts";
import { displayPath, isFile } from "./paths.ts";

/** The sections that a project lists, and where it does. */
export interface Navigation {
  sections: Section[];
  file: string;
  /** That file's text, to find a line in. */
  text: string;
}

/** Takes the sections as they are given, or from the file that is named. */
export function readNavigation(
  root: string,
  given?: string | Section[],
): Navigation | undefined {
  if (given === undefined) return undefined;
  if (typeof given !== "string") {
    const file = join(root, SETTINGS_NAME);
    const text = isFile(file) ? readFileSync(file, "utf8") : "";
    return { sections: given, file, text };
  }
  const file = resolve(root, given);
  const name = displayPath(root, file);
  const sections = isFile(file) ? readJson(file, name) : undefined;
  const why = isFile(file) ? sectionsFault(sections) : "there is no such file";
  if (why) {
    throw new SiteError(`${name}:1: Cannot read the navigation: ${why}`, 2);
  }
  const text = readFileSync(file, "utf8");
  return { sections: sections as Section[], file, text };
}
