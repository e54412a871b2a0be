/** Finds the packages around a page, and the source behind their entry points. */

import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import type { Scope } from "../../core/parse/example.ts";
import { Remembered } from "./consulted.ts";
import {
  declaredEntryPoints,
  declaredFiles,
  type EntryPoints,
  isRecord,
  type Manifest,
  sourceOf,
} from "./entry_points.ts";
import { scopeOf, summaryOf } from "./exports.ts";
import { foldersMatching, isFile } from "./files.ts";
import { exists } from "./project.ts";

const MANIFESTS = ["deno.json", "deno.jsonc", "jsr.json", "package.json"];

/** A folder with a manifest. */
export class Package {
  readonly name: string;
  readonly #npm: Manifest;
  readonly #entries = new Remembered<null, EntryPoints>();
  readonly #exports = new Remembered<string, Scope>();

  constructor(readonly root: string, readonly manifests: Manifest[]) {
    this.#npm = manifests.at(-1)!;
    const names = manifests.map(({ name }) => name);
    this.name = names.findLast((name) => typeof name === "string") ??
      basename(root);
  }

  /** Source files, by subpath. */
  get entries(): EntryPoints {
    return this.#entries.get(
      null,
      () => declaredEntryPoints(this.root, this.manifests),
    );
  }

  /** The file to run for a subpath: the build if it is there, or its source. */
  fileOf(subpath: string): string | undefined {
    const built = declaredFiles(this.#npm, subpath)
      .filter((path) => !/\.d\.[cm]?ts$|browser|[.-]min\.|umd/.test(path))
      .map((path) => resolve(this.root, path));
    // With no `exports`, each file of the package can be imported.
    const inner = this.#npm.exports === undefined && subpath !== "."
      ? ["", ".js", "/index.js", ".d.ts"].map((end) => subpath.slice(2) + end)
      : [];
    // A wrapper for CommonJS may be there, and need a build that is not.
    return built.slice(0, 1).find(isFile) ?? this.entries[subpath] ??
      built.find(isFile) ??
      inner.map((path) => resolve(this.root, path)).find(isFile) ??
      (inner.length > 0 ? sourceOf(this.root, subpath, inner) : undefined);
  }

  /** Whether its code may import the package `name`. */
  dependsOn(name: string): boolean {
    const { dependencies, peerDependencies } = this.#npm;
    return [dependencies, peerDependencies]
      .some((list) => isRecord(list) && Object.hasOwn(list, name));
  }

  /** Whether its manifest has this subpath, whether or not any file is behind it. */
  declares(subpath = ""): boolean {
    const { exports } = this.#npm;
    return subpath === "." ||
      isRecord(exports) && subpath.startsWith(".") &&
        Object.hasOwn(exports, subpath);
  }

  /** Whether a file inside it can import a subpath by name, as things stand. */
  importsItself(subpath: string): boolean {
    const files = declaredFiles(this.#npm, subpath);
    return this.#npm.exports !== undefined && files.length > 0 &&
      files.every((path) => isFile(resolve(this.root, path)));
  }

  /** What a subpath exports. A `default` is listed under that name too. */
  exportsOf(subpath: string): Scope {
    const from = this.name + subpath.slice(1);
    return this.#exports.get(
      subpath,
      () => allExports(this.entries[subpath], from),
    );
  }
}

/** The packages on disk. Each is read once. */
export class Packages {
  readonly #found = new Remembered<string, Package | undefined>();
  readonly #around = new Remembered<string, Package[]>();
  readonly #members = new Remembered<Package, Package[]>();

  /** Those that hold `folder`, nearest first, up to the repository's root. */
  around(folder: string): Package[] {
    return this.#around.get(folder, () => {
      const isTop = dirname(folder) === folder || exists(join(folder, ".git"));
      const outer = isTop ? [] : this.around(dirname(folder));
      return [this.#at(folder) ?? [], outer].flat();
    });
  }

  /** The members of the workspace whose root is `owner`. */
  membersOf(owner: Package): Package[] {
    return this.#members.get(owner, () => {
      const { root, manifests } = owner;
      const patterns = [
        ...manifests.flatMap(({ workspace, workspaces = workspace }) =>
          isRecord(workspaces)
            ? workspaces.packages ?? workspaces.members
            : workspaces
        ),
        ...textOf(join(root, "pnpm-workspace.yaml"))
          .match(/(?<=^\s*- ["']?)[^"'\s#!]+/gm) ?? [],
      ].filter((pattern) => typeof pattern === "string");
      return patterns
        .flatMap((pattern) => foldersMatching(pattern, root))
        .sort()
        .flatMap((path) => this.#at(resolve(root, path)) ?? []);
    });
  }

  #at(folder: string): Package | undefined {
    return this.#found.get(folder, () => {
      const manifests = MANIFESTS.map((name) => textOf(join(folder, name)))
        .map((text) => parse(text.replace(/^\uFEFF/, ""))).filter(isRecord);
      return manifests.length > 0 ? new Package(folder, manifests) : undefined;
    });
  }
}

/** A module's exports, with its default one under `default` too. */
export function allExports(path: string, from: string): Scope {
  const text = textOf(path);
  if (text === "") return {};
  const scope = scopeOf(path, from);
  if (summaryOf(path, text).exports?.hasDefault) {
    scope.default = { from, imported: "default" };
  }
  return scope;
}

/** A file's text, or nothing if it cannot be read. */
function textOf(path: string): string {
  try {
    return isFile(path) ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}
