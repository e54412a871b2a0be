/** Finds the source file behind each specifier that a package exports. */

import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { filesUnder, isFile, isFolder } from "./files.ts";

/** A `package.json`, `deno.json` or the like. Any key may hold anything. */
export type Manifest = Record<string, unknown>;

/** Absolute source files, by subpath: `.` or `./name`. */
export type EntryPoints = Record<string, string>;

const CODE = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/;
const BUILT = /^(dist|build|out|lib|esm|cjs|es|types)\//;
const EXTENSIONS = [".ts", ".mts", ".tsx", ".js", ".mjs", ".jsx"];

/** What the manifests export. An earlier manifest overrules a later one. */
export function declaredEntryPoints(
  root: string,
  manifests: Manifest[],
): EntryPoints {
  const found: EntryPoints = {};
  for (const [subpath, target] of manifests.flatMap(exportsOf)) {
    const targets = targetsOf(target).filter((path) => CODE.test(path));
    for (const [name, paths] of expand(root, subpath, targets)) {
      const file = sourceOf(root, name, paths);
      if (file) found[name] ??= file;
    }
  }
  const main = found["."] ?? sourceOf(root, ".", []);
  return main ? { ".": main, ...found } : found;
}

/** The `mod.ts` or `index.ts` of a folder, and of each folder in it. */
export function conventionalEntryPoints(folder: string): EntryPoints {
  const names = isFolder(folder) ? readdirSync(folder).sort() : [];
  return Object.fromEntries(["", ...names].flatMap((name) => {
    const file = indexesOf(join(folder, name)).find(isFile);
    return file ? [[name ? `./${name}` : ".", file]] : [];
  }));
}

/** The files that a manifest names for a subpath, whether or not they exist. */
export function declaredFiles(manifest: Manifest, subpath: string): string[] {
  const target = exportsOf(manifest).find(([name]) => name === subpath)?.[1];
  return targetsOf(target).filter((path) => CODE.test(path));
}

/** Whether `value` is what JSON calls an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function exportsOf(manifest: Manifest): [string, unknown][] {
  const { exports, source, module, main, types } = manifest;
  // Node lets `main` leave out its ending, or name a folder.
  const mains = typeof main === "string" && !CODE.test(main)
    ? [`${main}.js`, `${main}/index.js`]
    : main;
  if (exports === undefined) return [[".", [source, module, mains, types]]];
  const hasSubpaths = isRecord(exports) &&
    Object.keys(exports).some((key) => key.startsWith("."));
  return hasSubpaths ? Object.entries(exports) : [[".", exports]];
}

/** The paths under all of a target's conditions, CommonJS last. */
function targetsOf(target: unknown): string[] {
  if (typeof target === "string") return [target.replace(/^\.\//, "")];
  if (!isRecord(target)) {
    return Array.isArray(target) ? target.flatMap(targetsOf) : [];
  }
  const { require, ...others } = target;
  return targetsOf([...Object.values(others), require]);
}

/** A subpath with a star stands for each public source file that fits it. */
function expand(
  root: string,
  subpath: string,
  targets: string[],
): [string, string[]][] {
  if (!subpath.includes("*")) return [[subpath, targets]];
  return targets.flatMap(stemsOf).flatMap((stem) => {
    const [before, after] = stem.split("*");
    if (after === undefined || !before.endsWith("/")) return [];
    return filesUnder(join(root, before))
      .filter((path) => CODE.test(path))
      .filter((path) => !/(^|\/)_|[._](test|spec|bench)\./.test(path))
      .map((path) => path.replace(CODE, ""))
      .filter((path) => path.endsWith(after))
      .map((path) => path.slice(0, path.length - after.length))
      .map((star): [string, string[]] => [
        subpath.replace("*", () => star),
        targets.map((target) => target.replaceAll("*", () => star)),
      ]);
  });
}

/** Where a built file may have come from, without an extension. */
function stemsOf(target: string): string[] {
  const stems = [target.replace(CODE, "")];
  while (BUILT.test(stems.at(-1)!)) {
    stems.push(stems.at(-1)!.replace(BUILT, ""));
  }
  const inner = stems.slice(1);
  return [...inner.map((stem) => `src/${stem}`), ...inner, stems[0]];
}

/** Source is preferred to a build, which may be stale and lack comments. */
export function sourceOf(
  root: string,
  subpath: string,
  targets: string[],
): string | undefined {
  const at = (path: string) => resolve(root, path);
  const fromTargets = (stems: string[]) => stems.map(at).flatMap(spellingsOf);
  const isBuilt = (path: string) => BUILT.test(path) && !/^lib\//.test(path);
  const stems = targets.flatMap(stemsOf);
  const byConvention = (folder: string) => [
    ...subpath === "." ? [] : spellingsOf(at(join(folder, subpath))),
    ...indexesOf(at(join(folder, subpath))),
  ];
  // A large package has a thousand subpaths, so each list is made when needed.
  const guesses = [
    () => targets.filter((path) => /(?<!\.d)\.(m?ts|tsx)$/.test(path)).map(at),
    () => fromTargets([...new Set(stems)].filter((stem) => !isBuilt(stem))),
    () => byConvention("src"),
    () => fromTargets(stems),
    () =>
      fromTargets(stems.flatMap((stem) => [`lib/${stem}`, `source/${stem}`])),
    () => targets.map(at),
    () => subpath === "." ? [".", "lib", "source"].flatMap(byConvention) : [],
  ];
  for (const guess of guesses) {
    const file = guess().find(isFile);
    if (file) return file;
  }
}

function spellingsOf(stem: string): string[] {
  return EXTENSIONS.map((extension) => stem + extension);
}

function indexesOf(folder: string): string[] {
  return ["mod", "index"].flatMap((name) => spellingsOf(join(folder, name)));
}
