/** Gathers the files that the compiler reads to know the modules' types. */

import { readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ts from "typescript";
import { decode, type Setup } from "../../../doctest/engine.ts";
import { isFile, wayTo } from "../../settings/paths.ts";
import type { Project } from "../../settings/project.ts";
import type { Declarations, Pack } from "./manifest.ts";
import { type Target, unalias } from "./specifier.ts";
import { digest } from "./stored.ts";

/** The types of some modules, in one pack for each package. */
export interface Packed extends Pick<Declarations, "modules" | "ambient"> {
  packs: Record<string, Pack>;
}

/** When one of these changes, a specifier may lead to another file. */
const LOCKS = [
  "package.json",
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "deno.lock",
];

/** Follows the imports of the modules that have these keys. */
export function gatherPacks(
  keys: string[],
  setup: Setup,
  project: Project,
  cache: string,
): { value: Packed; inputs: string[] } {
  const { root } = project;
  const options: ts.CompilerOptions = {
    ...setup.options as ts.CompilerOptions,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    resolveJsonModule: true,
  };
  const known = ts.createModuleResolutionCache(root, (name) => name, options);
  const files = new Set<string>();
  const add = (file: string) => (files.add(file), packedPath(file, root));
  const follow = (specifier: string, from: string) => {
    const { path, folder }: Target = isInstalled(from)
      ? { path: specifier }
      : unalias(specifier, project, cache);
    const importer = folder ? join(folder, "example.ts") : from;
    const file = ts.resolveModuleName(path, importer, options, ts.sys, known)
      .resolvedModule?.resolvedFileName;
    // The JavaScript of a package without declarations is `any`.
    const isUntyped = file && isInstalled(file) && /\.[cm]?jsx?$/.test(file);
    return file && !isUntyped ? add(resolve(file)) : undefined;
  };

  const modules = Object.fromEntries(
    keys.map((key) => [key, follow(key, join(root, "example.ts")) ?? null]),
  );
  const ambient = setup.ambientFiles.map(add);
  const packs: Packed["packs"] = {};
  for (const file of files) {
    const { text } = decode(readFileSync(file));
    const { importedFiles, referencedFiles } = ts.preProcessFile(text);
    const path = packedPath(file, root);
    (packs[path.split("/")[1]] ??= {})[path] = {
      text,
      imports: Object.fromEntries(importedFiles.flatMap(({ fileName }) => {
        const to = follow(fileName, file);
        return to ? [[fileName, to]] : [];
      })),
      references: referencedFiles
        .map(({ fileName }) => resolve(dirname(file), fileName))
        .filter(isFile).map(add),
    };
  }
  const locks = LOCKS.map((name) => join(root, name)).filter(isFile);
  const inputs = [...files, ...locks, import.meta.filename!];
  return { value: { modules, ambient, packs }, inputs };
}

function isInstalled(file: string): boolean {
  return file.includes("node_modules");
}

/** A path that starts with its pack's name, and tells nothing of this disk. */
function packedPath(file: string, root: string): string {
  const [, folder, name, rest] = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\/(.*)/
    .exec(file.replaceAll(sep, "/")) ?? [];
  return folder
    ? `/${name.replace(/\W/g, "")}-${digest(wayTo(root, folder))}/${rest}`
    : `/project/${wayTo(root, file).replaceAll("../", "_/")}`;
}
