/** The keys under `site`. `deno task schemas` makes `schema.json` of them. */

import { resolve } from "node:path";
import * as v from "valibot";
import {
  anyObject,
  firstMistake,
  rule,
  section,
  setting,
} from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import { isColour } from "./colour.ts";
import type { SiteOptions } from "./options.ts";
import { isFile, isFolder } from "./paths.ts";
import { repositoryOf } from "./repository.ts";

const COLOUR =
  'give a CSS colour, such as "#0a7e6b", or { "light", "dark" } with one for each';
const IMAGE = "give the path of an image, such as an SVG or PNG file";
const ADDRESS = "give an address that starts with https:// or http://";
const LANGUAGE = 'give a language tag, such as "en" or "pt-BR"';
const LANGUAGES = "give a list of languages";
const SECTIONS = 'give a list of { "title", "pages" }';
const ENTRIES = 'give source files by subpath, such as { ".": "src/index.ts" }';
const REPOSITORY = 'give an address, or "owner/name" for GitHub';
const ROUTES =
  'give addresses from the home page that end in "/", such as { "old/": "guide/new/" }';

/** A string that matches `pattern`: by default, one that is not blank. */
function text(advice = "give a string that is not empty", pattern = /\S/) {
  return v.pipe(v.string(advice), v.regex(pattern, advice));
}

/** An object with any keys that `key` takes. */
function record(
  key: v.GenericSchema<string>,
  value: v.GenericSchema<string>,
  advice: string,
): v.GenericSchema<Record<string, string>> {
  const entries = v.record(key, value, advice);
  return v.pipe(
    anyObject(advice) as v.GenericSchema,
    entries as never,
  ) as never;
}

const colour = v.pipe(text(COLOUR), v.check<string, string>(isColour, COLOUR));
const address = v.pipe(
  text(ADDRESS, /^https?:\/\//),
  v.check((url) => URL.canParse(url), ADDRESS),
);
const route = text(ROUTES, /^((?!\.+\/)[^/\\]+\/)*$/);

const sections = v.array(
  section({
    title: text(),
    summary: setting(text(), "Makes the section a step on the home page."),
    pages: v.pipe(
      v.array(text()),
      v.description(
        "In reading order. A folder, written name/, stands for its other pages.",
      ),
    ),
  }),
  SECTIONS,
);

/** Every key, with the values that it takes in the project at `root`. */
export function siteSchema(root: string): v.GenericSchema<SiteOptions> {
  const existing = (kind: "file" | "folder") =>
    rule((path: string) =>
      (kind === "file" ? isFile : isFolder)(resolve(root, path))
        ? undefined
        : `there is no ${kind} ${JSON.stringify(path)}`
    );
  const file = v.pipe(text("give the path of a file"), existing("file"));
  const folder = v.pipe(text("give the path of a folder"), existing("folder"));
  return section({
    title: setting(text(), "The site's name. Default: the package's."),
    description: setting(
      text(),
      "The home page's description. Default: the package's.",
    ),
    logo: setting(
      v.pipe(
        text(IMAGE),
        v.check(
          (path) => /\.(svg|png|jpe?g|webp|avif|gif|ico)$/i.test(path),
          IMAGE,
        ),
        existing("file"),
      ),
      "An image for the header and the browser's tab.",
    ),
    accent: setting(
      v.union(
        [colour, v.strictObject({ light: colour, dark: colour }, COLOUR)],
        COLOUR,
      ),
      "A CSS colour, or one for each theme.",
    ),
    css: setting(
      v.union(
        [file, v.array(file)],
        "give the path of a file, or a list of them",
      ),
      "Style sheets that come after the site's own.",
    ),
    navigation: setting(
      v.union([file, sections], SECTIONS),
      "The sidebar's sections, or a JSON file of them. Default: the folders.",
    ),
    label: setting(text(), "What the header calls the written pages.", "Docs"),
    lang: setting(
      text(LANGUAGE, /^[a-zA-Z]{2,3}(-[a-zA-Z\d]+)*$/),
      "The pages' language.",
      "en",
    ),
    url: setting(address, "The home page's public address."),
    source: setting(folder, "The folder of pages.", "docs"),
    includes: setting(
      folder,
      "The folder of layouts that replace the site's own.",
      "_includes",
    ),
    library: setting(
      folder,
      "The folder that the library's entry points are in. Default: any.",
    ),
    entries: setting(
      record(text(ENTRIES, /^\.($|\/.)/), file, ENTRIES),
      "Source files by subpath. Default: the package's exports.",
    ),
    repository: setting(
      v.pipe(
        text(REPOSITORY),
        v.check((name) => !!repositoryOf(root, name, "main"), REPOSITORY),
      ),
      "An address, or owner/name for GitHub. Default: the package's.",
    ),
    branch: setting(
      text(),
      'The branch that "Edit this page" leads to. Default: the origin\'s, or else main.',
    ),
    playground: setting(
      v.boolean("give true or false"),
      "Whether there is a playground. Default: if there is a library.",
    ),
    markExamples: setting(
      v.boolean("give true or false"),
      "Whether the API index marks the exports that have a checked example.",
    ),
    checkedLanguages: setting(
      v.array(text(LANGUAGES), LANGUAGES),
      "Languages whose fences another tool checks.",
    ),
    redirects: setting(
      record(route, route, ROUTES),
      "For each address that a page has left, the one to go to. Both are from the home page and end in a slash.",
    ),
    brokenLinks: setting(
      v.picklist(["error", "warning"], 'give "error" or "warning"'),
      "What a broken link is. Default: a warning with loose, or else an error.",
    ),
  });
}

/** Whether `value` can be a site's public address. */
export function isAddress(value: string): boolean {
  return v.is(address, value);
}

/** Says what keeps `value` from being a list of sections, if anything does. */
export function sectionsFault(value: unknown): string | undefined {
  const mistake = firstMistake(sections, value);
  if (!mistake || mistake.path.length === 0) return mistake?.advice;
  const [index, key] = mistake.path;
  const which = `section ${Number(index) + 1}`;
  if (mistake.isUnknownKey) return `${which} has "${key}". ${mistake.advice}`;
  if (key === "title") return `${which} needs a "title"`;
  if (key === "summary") return `the "summary" of ${which} must be a string`;
  if (key === "pages") return `${which} needs "pages", a list of paths`;
  return `${which} must be { "title", "pages" }`;
}

/** Gives `options` back if all are sound. `placeOf` says where a key stands. */
export function checkOptions(
  options: object,
  root: string,
  placeOf: (key: string) => string,
): SiteOptions {
  const given = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const mistake = firstMistake(siteSchema(root), given);
  if (!mistake) return given;
  const { path, advice, isUnknownKey } = mistake;
  const key = String(path[0]);
  const why = isUnknownKey && path.length === 1
    ? `there is no such setting. ${advice}`
    // A union does not say what is wrong inside the option that was meant.
    : key === "navigation" && Array.isArray(given[key])
    ? sectionsFault(given[key])
    : advice;
  throw new SiteError(`Cannot read ${placeOf(key)}: ${why}`, 2);
}
