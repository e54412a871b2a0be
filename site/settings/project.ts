import { basename, resolve } from "node:path";
import {
  conventionalEntryPoints,
  declaredEntryPoints,
  type EntryPoints,
} from "../../doctest/engine.ts";
import { firstText, isRecord, readManifest } from "./manifest.ts";
import { isWithin } from "./paths.ts";
import { type Repository, repositoryOf } from "./repository.ts";

/** The project that a site is about, as its manifests describe it. */
export interface Project {
  /** Its folder, which is absolute. */
  root: string;
  /** The package's name, or else the folder's. */
  name: string;
  description?: string;
  license?: string;
  repository?: Repository;
  /**
   * The library: absolute source files, by the specifier that imports each.
   * The main one comes first. A project of pages alone has none.
   */
  modules: Record<string, string>;
  /** The import map of `deno.json`, as it is written. */
  imports?: Record<string, string>;
  /** Those of `deno.json` or else `tsconfig.json`, as they are written. */
  compilerOptions?: Record<string, unknown>;
}

/** The files in a project's root that describe it. */
export const MANIFESTS: readonly string[] = [
  "package.json",
  "deno.json",
  "deno.jsonc",
  "jsr.json",
  "jsr.jsonc",
  "tsconfig.json",
];

/** What overrules the manifests. */
export interface Overrides {
  /** Only the entry points in this folder are the library. */
  library?: string;
  /** Source files by subpath, in place of the manifests' `exports`. */
  entries?: EntryPoints;
  repository?: string;
  branch?: string;
}

/** Reads `package.json` and `deno.json` in the folder `root`. */
export function readProject(root: string, given: Overrides = {}): Project {
  const npm = readManifest(root, "package.json");
  const deno = readManifest(root, "deno.json", "deno.jsonc");
  const jsr = readManifest(root, "jsr.json", "jsr.jsonc");
  const field = (key: string) => firstText(npm[key], deno[key], jsr[key]);
  const name = field("name") ?? basename(root);
  const entries = given.entries ??
    inLibrary(declaredEntryPoints(root, [deno, jsr, npm]), given.library);
  return {
    root,
    name,
    description: field("description"),
    license: field("license"),
    repository: repositoryOf(
      root,
      given.repository ?? npm.repository ?? deno.repository,
      given.branch,
    ),
    modules: Object.fromEntries(
      Object.entries(entries).map((
        [subpath, file],
      ) => [name + subpath.slice(1), resolve(root, file)]),
    ),
    imports: isRecord(deno.imports)
      ? deno.imports as Record<string, string>
      : undefined,
    compilerOptions: [deno, readManifest(root, "tsconfig.json")]
      .map(({ compilerOptions }) => compilerOptions).find(isRecord),
  };
}

function inLibrary(declared: EntryPoints, library?: string): EntryPoints {
  if (!library) return declared;
  const inside = Object.entries(declared)
    .filter(([, file]) => isWithin(library, file));
  return inside.length > 0
    ? Object.fromEntries(inside)
    : conventionalEntryPoints(library);
}
