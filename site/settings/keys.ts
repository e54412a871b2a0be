/** The keys under `site` in the settings file, and the values that each takes. */

import { resolve } from "node:path";
import { nearest } from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import { isColour } from "./colour.ts";
import { isRecord } from "./manifest.ts";
import type { SiteOptions } from "./options.ts";
import { isFile, isFolder } from "./paths.ts";
import { repositoryOf } from "./repository.ts";

/** Says what is wrong with a value, if anything is. */
type Rule = (value: unknown, root: string) => string | undefined;

function isText(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

/** Whether `value` is a page's address from the home page, whose own is empty. */
function isRoute(value: unknown): boolean {
  return typeof value === "string" && /^((?!\.+\/)[^/\\]+\/)*$/.test(value);
}

function rule(holds: (value: unknown) => boolean, wanted: string): Rule {
  return (value) => holds(value) ? undefined : `give ${wanted}`;
}

function existing(kind: "file" | "folder"): Rule {
  return (value, root) => {
    if (!isText(value)) return `give the path of a ${kind}`;
    const exists = kind === "file" ? isFile : isFolder;
    return exists(resolve(root, value))
      ? undefined
      : `there is no ${kind} ${JSON.stringify(value)}`;
  };
}

const text = rule(isText, "a string that is not empty");
const [file, folder] = [existing("file"), existing("folder")];
const files = (values: unknown[], root: string) =>
  values.map((value) => file(value, root)).find(Boolean);

/** Says what keeps `value` from being a list of sections, if anything does. */
export function sectionsFault(value: unknown): string | undefined {
  if (!Array.isArray(value)) return 'give a list of { "title", "pages" }';
  return value.map((section, i) => {
    const which = `section ${i + 1}`;
    if (!isRecord(section)) return `${which} must be { "title", "pages" }`;
    const { title, summary, pages, ...others } = section;
    const [stray] = Object.keys(others);
    if (stray !== undefined) {
      const meant = nearest(stray, ["title", "summary", "pages"]);
      return `${which} has "${stray}". Did you mean "${meant}"?`;
    }
    if (!isText(title)) return `${which} needs a "title"`;
    if (summary !== undefined && !isText(summary)) {
      return `the "summary" of ${which} must be a string`;
    }
    if (!Array.isArray(pages) || !pages.every(isText)) {
      return `${which} needs "pages", a list of paths`;
    }
  }).find(Boolean);
}

/** Whether `value` can be a site's public address. */
export function isAddress(value: unknown): value is string {
  return isText(value) && /^https?:\/\//.test(value) && URL.canParse(value);
}

/** Every key, with its rule. `schema.json` says the same to editors. */
export const KEYS: Record<keyof SiteOptions, Rule> = {
  title: text,
  description: text,
  logo: (value, root) =>
    /\.(svg|png|jpe?g|webp|avif|gif|ico)$/i.test(String(value))
      ? file(value, root)
      : "give the path of an image, such as an SVG or PNG file",
  accent: rule(
    (value) =>
      isRecord(value)
        ? Object.keys(value).length === 2 &&
          [value.light, value.dark].every(isColour)
        : isColour(value),
    'a CSS colour, such as "#0a7e6b", or { "light", "dark" } with one for each',
  ),
  css: (value, root) => files([value].flat(), root),
  navigation: (value, root) =>
    typeof value === "string" ? file(value, root) : sectionsFault(value),
  label: text,
  lang: rule(
    (value) => isText(value) && /^[a-z]{2,3}(-[a-z\d]+)*$/i.test(value),
    'a language tag, such as "en" or "pt-BR"',
  ),
  url: rule(isAddress, "an address that starts with https:// or http://"),
  source: folder,
  includes: folder,
  library: folder,
  entries: (value, root) =>
    isRecord(value) && Object.keys(value).every((key) => /^\.($|\/.)/.test(key))
      ? files(Object.values(value), root)
      : 'give source files by subpath, such as { ".": "src/index.ts" }',
  repository: (value, root) =>
    isText(value) && repositoryOf(root, value, "main")
      ? undefined
      : 'give an address, or "owner/name" for GitHub',
  branch: text,
  playground: rule((value) => typeof value === "boolean", "true or false"),
  checkedLanguages: rule(
    (value) => Array.isArray(value) && value.every(isText),
    "a list of languages",
  ),
  redirects: rule(
    (value) => isRecord(value) && Object.entries(value).flat().every(isRoute),
    'addresses from the home page that end in "/", such as { "old/": "guide/new/" }',
  ),
  brokenLinks: rule(
    (value) => value === "error" || value === "warning",
    '"error" or "warning"',
  ),
};

/** Gives `options` back if all are sound. `placeOf` says where a key stands. */
export function checkOptions(
  options: object,
  root: string,
  placeOf: (key: string) => string,
): SiteOptions {
  const given = Object.entries(options).filter(([, x]) => x !== undefined);
  for (const [key, value] of given) {
    const why = Object.hasOwn(KEYS, key)
      ? KEYS[key as keyof SiteOptions](value, root)
      : `there is no such setting. Did you mean "${
        nearest(key, Object.keys(KEYS))
      }"?`;
    if (why) throw new SiteError(`Cannot read ${placeOf(key)}: ${why}`, 2);
  }
  return Object.fromEntries(given);
}
