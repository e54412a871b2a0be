/** Finds the library's modules: the project's own, and its workspace's. */

import { join, resolve } from "node:path";
import {
  conventionalEntryPoints,
  declaredEntryPoints,
  declaredFiles,
  type EntryPoints,
  type Manifest,
  Packages,
} from "../../doctest/engine.ts";
import { displayPath, isFile, isWithin, wayTo } from "./paths.ts";

/** The library's files. Each is absolute, and under the specifier that imports it. */
export interface Library {
  /** The source files. The main one comes first. A project of pages alone has none. */
  modules: Record<string, string>;
  /** For those that are JavaScript, the declarations that describe them. */
  declarations: Record<string, string>;
  /** Why a package that has an entry point is not among them. */
  gaps: string[];
}

/** A folder with manifests. */
interface Package {
  root: string;
  name: string;
  manifests: Manifest[];
}

/** What overrules the manifests. */
export interface LibraryOverrides {
  /** Only the entry points in this folder are the library. */
  library?: string;
  /** Source files by subpath, in place of the manifests' `exports`. */
  entries?: EntryPoints;
}

const DECLARATIONS = /\.d\.[cm]?ts$/;

/** The library of the project whose own package is `top`. */
export function findLibrary(top: Package, given: LibraryOverrides): Library {
  const { library, entries } = given;
  const declared = (one: Package) =>
    Object.entries(declaredEntryPoints(one.root, one.manifests))
      .filter(([, file]) => !library || isWithin(library, file));
  let found = entries
    ? [{ ...top, files: Object.entries(entries) }]
    : [top, ...membersOf(top)].map((one) => ({ ...one, files: declared(one) }));
  if (library && !entries && found.every(({ files }) => files.length === 0)) {
    found = [{
      ...top,
      files: Object.entries(conventionalEntryPoints(library)),
    }];
  }
  const result: Library = { modules: {}, declarations: {}, gaps: [] };
  for (const one of found) {
    if (one.files.length === 0 && !library) {
      result.gaps.push(...gapOf(one, top));
    }
    for (const [subpath, path] of one.files) {
      const specifier = one.name + subpath.slice(1);
      const file = result.modules[specifier] = resolve(one.root, path);
      const types = declarationsOf(file, subpath, one);
      if (types) result.declarations[specifier] = types;
    }
  }
  return result;
}

/** The named packages of a workspace: those that are published, if any is. */
function membersOf({ root }: Package): Package[] {
  const packages = new Packages();
  const [owner] = packages.around(root);
  const members = (owner?.root === root ? packages.membersOf(owner) : [])
    .filter((one) =>
      one.root !== root && one.manifests.some(({ name }) => name)
    )
    .map(({ root, name, manifests }) => ({ root, name, manifests }));
  const isPrivate = ({ manifests }: Package) =>
    manifests.some((one) => one.private === true || one.publish === false);
  const published = members.filter((member) => !isPrivate(member));
  return published.length === 0 && isPrivate(owner ?? { manifests: [] })
    ? members
    : published;
}

/**
 * JavaScript is described by the declarations beside it, or else by those that
 * its manifest names, unless it is the source that they are built from.
 */
function declarationsOf(
  file: string,
  subpath: string,
  { root, manifests }: Package,
): string | undefined {
  if (!/\.[cm]?js$/.test(file)) return undefined;
  const stem = file.replace(/\.[cm]?js$/, "");
  const isBuilt = (path: string) =>
    /^(dist|build|out)\//.test(wayTo(root, path));
  const named = manifests.flatMap((manifest) => [
    ...declaredFiles(manifest, subpath),
    ...subpath === "." ? [manifest.types, manifest.typings] : [],
  ]).filter((path) => typeof path === "string")
    .flatMap((path) => [path, `${path}.d.ts`, `${path}/index.d.ts`])
    .map((path) => resolve(root, path))
    .filter((path) => DECLARATIONS.test(path))
    .filter((path) => !isBuilt(path) || !wayTo(root, file).startsWith("src/"));
  return [
    file.replace(/\.([cm]?)js$/, ".d.$1ts"),
    ...named,
    `${stem}.d.ts`,
    ...subpath === "." ? [join(root, "index.d.ts")] : [],
  ].find(isFile);
}

/** Says why a package has no module, unless it claims none. */
function gapOf({ root, manifests }: Package, top: Package): string[] {
  const claimed = manifests.flatMap(({ exports, main, module, types }) =>
    JSON.stringify([exports, main, module, types]).match(/"[^"]*"(?!:)/g) ?? []
  ).filter((path) => !/\.(json|css)"$/.test(path));
  if (claimed.length === 0) return [];
  const manifest = ["package.json", "deno.json", "deno.jsonc", "jsr.json"]
    .map((name) => join(root, name)).find(isFile) ?? root;
  return [
    `${displayPath(top.root, manifest)}: Cannot make an API reference: ` +
    `there is no JavaScript or TypeScript at ${
      claimed[0]
    }, and no source for it in src/. ` +
    'Build the package, or name its source in "site.entries"',
  ];
}
