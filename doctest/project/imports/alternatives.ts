/** Lists the places where a new file would send an import elsewhere. */

import { dirname, join, resolve } from "node:path";
import { type Input, namesIn, spellingsOf } from "../input.ts";
import { findUp, readJson } from "../read/project.ts";
import type { Edge } from "./graph.ts";
import { isPath, splitPackage } from "./link.ts";
import type { Setup } from "./setup.ts";

const ENDING = /(\.d)?\.[cm]?[jt]sx?$/;

/** They are many only for an import that takes a search. */
export function alternativesOf(edge: Edge, { options }: Setup): Input[] {
  const { specifier, folder, link } = edge;
  const found = link.is === "local" ? [link.path] : [];
  if (isPath(specifier)) {
    const path = resolve(folder, specifier.replace(/[?#].*/, ""));
    if (found[0] === path && /(?<!\.d)\.[cm]?tsx?$/.test(path)) return [];
    // A slip of the pen is told from a reader's own file by the folder's names.
    const near = link.is === "missing" ? [namesIn(dirname(path))] : [];
    return [...[path, ...found].flatMap(meaningsOf), ...near];
  }
  if (/^[a-z]+:/.test(specifier) && link.is !== "local") return [];
  return [
    ...found,
    ...mappedPaths(specifier, options),
    ...manifestTargets(edge),
  ].flatMap(meaningsOf);
}

function meaningsOf(path: string): Input[] {
  // What a star in a manifest stands for is somewhere in its folder.
  if (path.includes("*")) return [namesIn(dirname(`${path.split("*")[0]}x`))];
  return ENDING.test(path) ? [spellingsOf(path.replace(ENDING, ""))] : [
    path,
    spellingsOf(path),
    spellingsOf(join(path, "index")),
    join(path, "package.json"),
  ];
}

/** What the `paths` of a `tsconfig.json` make of a specifier. */
function mappedPaths(specifier: string, options: Setup["options"]): string[] {
  const { paths = {}, pathsBasePath, configFilePath } = options as {
    paths?: Record<string, string[]>;
    pathsBasePath?: string;
    configFilePath: string;
  };
  return Object.entries(paths).flatMap(([pattern, targets]) =>
    substituted(specifier, pattern, targets)
  ).map((path) => resolve(pathsBasePath ?? dirname(configFilePath), path));
}

/** The files that the importer's own package, or a linked one, may give for it. */
function manifestTargets({ specifier, folder }: Edge): string[] {
  const [name, inner] = splitPackage(specifier);
  const own = findUp(folder, "package.json");
  const isOwn = own && (name[0] === "#" || readJson(own).name === name);
  const manifest = isOwn
    ? own
    : findUp(folder, join("node_modules", name, "package.json"));
  if (!manifest) return [];
  const { imports, exports, main, module, types, typings } = readJson(manifest);
  const isMap = Object.keys(exports ?? {}).some((key) => key[0] === ".");
  const map = {
    ...isMap ? exports : { ".": [exports, main, module, types, typings] },
    ...exports === undefined && { "./*": "./*" },
    ...imports,
  };
  const subpath = name[0] === "#" ? specifier : `.${inner}`;
  return Object.entries(map)
    .flatMap(([pattern, to]) => substituted(subpath, pattern, stringsIn(to)))
    .concat(inner ? [] : ["index.js"])
    .map((path) => resolve(dirname(manifest), path));
}

function substituted(
  specifier: string,
  pattern: string,
  targets: string[],
): string[] {
  const [before, after] = pattern.split("*");
  if (after === undefined) return specifier === pattern ? targets : [];
  if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
  const star = specifier.slice(before.length, specifier.length - after.length);
  return targets.map((target) => target.replaceAll("*", () => star));
}

function stringsIn(target: unknown): string[] {
  return typeof target === "string"
    ? [target]
    : Object.values(target ?? {}).flatMap(stringsIn);
}
