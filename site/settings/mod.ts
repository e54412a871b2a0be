/** Joins flags, the settings file and the manifests into the site's settings. */

import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  ancestors,
  type Options,
  override,
  readSettings as readFile,
  SETTINGS_NAME,
} from "../../doctest/engine.ts";
import { SiteError } from "../site_error.ts";
import { checkOptions, isAddress } from "./schema.ts";
import { lineOf } from "./manifest.ts";
import { type Navigation, readNavigation } from "./navigation.ts";
import type { Given, Host, SiteOptions } from "./options.ts";
import { isFile, isFolder, isWithin } from "./paths.ts";
import { MANIFESTS, type Project, readProject } from "./project.ts";
import {
  parseRuntimes,
  RUNTIME_ADVICE,
  type RuntimeName,
} from "../../doctest/core/parse/runtimes.ts";

/** What to build, and where it will be served. All paths are absolute. */
export interface Settings {
  project: Project;
  title: string;
  description?: string;
  logo?: string;
  accent?: SiteOptions["accent"];
  css: string[];
  label: string;
  lang: string;
  playground: boolean;
  markExamples: boolean;
  checkedLanguages: string[];
  redirects: Record<string, string>;
  brokenLinks: "error" | "warning";
  /** Absent when the folders are the navigation. */
  navigation?: Navigation;
  /** The folder of pages. It need not exist. */
  source: string;
  /** Whether a setting or a flag names that folder. */
  isSourceNamed: boolean;
  showsDrafts: boolean;
  /** The folder of the project's own layouts. It need not exist. */
  includes: string;
  /** The folders that hold the library's entry points. None is in another. */
  library: string[];
  output: string;
  cache: string;
  /** Where the site is public, without a path. Absent while it is not. */
  origin?: string;
  /** The path of the home page, with a slash at each end. */
  base: string;
  port: number;
  isEmbedded: boolean;
  host?: Host;
  /** How examples are found, checked and run. */
  runner: Options;
  /** The flags for the runner's report in a build. */
  reportFlags: string[];
  /** The files, there or not, that these settings come from. */
  files: string[];
  /** The lock files, there or not, that change when a package does. */
  locks: string[];
}

const LOCK_FILES = [
  "deno.lock",
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
];

/** Reads the settings of the project that the working directory is in. */
export function readSettings(given: Given = {}): Settings {
  const root = findRoot(Deno.realPathSync(given.cwd ?? "."));
  const at = (path?: string) => path && resolve(root, path);
  const stored = readFile(root);
  const file = join(root, SETTINGS_NAME);
  const text = isFile(file) ? readFileSync(file, "utf8") : "";
  const site = {
    // The settings of a folder above are about that folder's site.
    ...checkOptions(
      stored.file === file ? stored.site ?? {} : {},
      root,
      (key) => `${SETTINGS_NAME}:${lineOf(text, "site", key)}: "site.${key}"`,
    ),
    ...checkOptions(given.site ?? {}, root, (key) => `the option "${key}"`),
  };
  const library = given.library ?? at(site.library);
  const project = readProject(root, { ...site, library });
  const ownSource = realPath(resolve(root, site.source ?? "docs"));
  const source = realPath(given.source ?? ownSource);
  const address = given.url ?? site.url;
  const url = address === undefined ? undefined : parseUrl(address);
  const navigation = readNavigation(root, given.contents ?? site.navigation);
  const { loose, denoFlags, baseline } = given;
  const cache = given.cache ?? join(root, ".cache/site");
  const runner = override({ jsdoc: true, ...stored.options }, {
    cache: stored.options.cache !== false && resolve(cache, "examples"),
    loose,
    denoFlags,
    baseline,
    runtime: given.runtime === undefined
      ? undefined
      : runtimesOf(given.runtime),
  });
  return {
    project,
    title: site.title ?? project.name,
    description: site.description ?? project.description,
    logo: at(site.logo),
    accent: site.accent,
    css: [site.css ?? []].flat().map((path) => resolve(root, path)),
    label: site.label ?? "Docs",
    lang: site.lang ?? "en",
    playground: site.playground ?? Object.keys(project.modules).length > 0,
    markExamples: site.markExamples ?? false,
    checkedLanguages: site.checkedLanguages ?? [],
    // They are about the project's own pages, not those that a flag names.
    redirects: source === ownSource ? site.redirects ?? {} : {},
    brokenLinks: site.brokenLinks ?? (runner.loose ? "warning" : "error"),
    navigation,
    source,
    isSourceNamed: (given.source ?? site.source) !== undefined,
    showsDrafts: given.showsDrafts ?? false,
    includes: resolve(root, site.includes ?? "_includes"),
    library: outermost(
      library ? [library] : Object.values(project.modules).map(dirname),
    ),
    output: given.output ?? join(root, "_site"),
    cache,
    origin: url?.origin,
    base: parseBase(given.base ?? url?.pathname ?? "/"),
    port: parsePort(given.port ?? "3000"),
    isEmbedded: given.isEmbedded ?? false,
    host: given.host,
    runner,
    reportFlags: [
      ...given.verbose ? ["--verbose"] : [],
      ...given.writeBaseline ? ["--write-baseline"] : [],
    ],
    files: [
      ...MANIFESTS.map((name) => join(root, name)),
      ...[
        stored.file,
        navigation?.file,
        runner.baseline && resolve(stored.root, runner.baseline),
      ]
        .filter((other) => other !== undefined),
      file,
    ],
    locks: LOCK_FILES.map((name) => join(root, name)),
  };
}

/** The nearest folder with a manifest, settings or `docs/`, or else `start`. */
function findRoot(start: string): string {
  const marks = [SETTINGS_NAME, "package.json", "deno.json", "deno.jsonc"];
  if (isFolder(join(start, "docs"))) return start;
  return ancestors(start).find((folder) =>
    marks.some((name) => isFile(join(folder, name)))
  ) ?? start;
}

function realPath(folder: string): string {
  return isFolder(folder) ? Deno.realPathSync(folder) : folder;
}

function outermost(folders: string[]): string[] {
  const all = [...new Set(folders.map(realPath))];
  return all.filter((folder) =>
    !all.some((other) => other !== folder && isWithin(other, folder))
  );
}

function parseUrl(text: string): URL {
  if (isAddress(text)) return new URL(text);
  throw new SiteError(
    `Cannot use "${text}" as the site's URL: it must start with https:// or http://`,
    2,
  );
}

function parseBase(text: string): string {
  const parts = text.split("/").filter(Boolean);
  if (parts.every((part) => /^(?!\.+$)[\w.~%@+-]+$/.test(part))) {
    return ["", ...parts, ""].join("/");
  }
  throw new SiteError(
    `Cannot use "${text}" as the base path: write it as in /docs/`,
    2,
  );
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new SiteError(
    `Cannot listen on "${text}": a port is from 0 to 65535`,
    2,
  );
}

function runtimesOf(list: string): RuntimeName[] {
  const runtimes = parseRuntimes(list);
  if (runtimes) return runtimes;
  throw new SiteError(`Cannot read --runtime=${list}: ${RUNTIME_ADVICE}`, 2);
}
