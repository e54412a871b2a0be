import { basename } from "node:path";
import {
  findLibrary,
  type Library,
  type LibraryOverrides,
} from "./entry_points.ts";
import { firstText, isRecord, readManifest } from "./manifest.ts";
import { type Repository, repositoryOf } from "./repository.ts";

/** The project that a site is about, as its manifests describe it. */
export interface Project extends Library {
  /** Its folder, which is absolute. */
  root: string;
  /** The package's name, or else the folder's. */
  name: string;
  description?: string;
  license?: string;
  repository?: Repository;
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
export interface Overrides extends LibraryOverrides {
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
    ...findLibrary({ root, name, manifests: [deno, jsr, npm] }, given),
    imports: isRecord(deno.imports)
      ? deno.imports as Record<string, string>
      : undefined,
    compilerOptions: [deno, readManifest(root, "tsconfig.json")]
      .map(({ compilerOptions }) => compilerOptions).find(isRecord),
  };
}
