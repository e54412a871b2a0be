/** Finds the packages around a page, and the source behind their entry points. */

import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import type { Scope } from "../../core/parse/example.ts";
import {
  declaredEntryPoints,
  declaredFiles,
  type EntryPoints,
  isRecord,
  type Manifest,
} from "./entry_points.ts";
import { scopeOf, summaryOf } from "./exports.ts";
import { foldersMatching, isFile } from "./files.ts";
import { exists } from "./project.ts";

const MANIFESTS = ["deno.json", "deno.jsonc", "jsr.json", "package.json"];

/** A folder with a manifest. */
export class Package {
  readonly name: string;
  readonly #npm: Manifest;
  #entries?: EntryPoints;
  readonly #exports = new Map<string, Scope>();

  constructor(readonly root: string, readonly manifests: Manifest[]) {
    this.#npm = manifests.at(-1)!;
    const names = manifests.map(({ name }) => name);
    this.name = names.findLast((name) => typeof name === "string") ??
      basename(root);
  }

  /** Source files, by subpath. */
  get entries(): EntryPoints {
    return this.#entries ??= declaredEntryPoints(this.root, this.manifests);
  }

  /** The file to run for a subpath: the build if it is there, or its source. */
  fileOf(subpath: string): string | undefined {
    const built = declaredFiles(this.#npm, subpath)
      .filter((path) => !/\.d\.[cm]?ts$|browser|[.-]min\.|umd/.test(path))
      .map((path) => resolve(this.root, path));
    // With no `exports`, each file of the package can be imported.
    const inner = this.#npm.exports === undefined && subpath !== "."
      ? ["", ".js", "/index.js"].map((end) => resolve(this.root, subpath + end))
      : [];
    return built.find(isFile) ?? this.entries[subpath] ?? inner.find(isFile);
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
    if (!this.#exports.has(subpath)) {
      const from = this.name + subpath.slice(1);
      this.#exports.set(subpath, allExports(this.entries[subpath], from));
    }
    return this.#exports.get(subpath)!;
  }
}

/** The packages on disk. Each is read once. */
export class Packages {
  readonly #found = new Map<string, Package | undefined>();
  readonly #around = new Map<string, Package[]>();
  readonly #members = new Map<Package, Package[]>();

  /** Those that hold `folder`, nearest first, up to the repository's root. */
  around(folder: string): Package[] {
    if (!this.#around.has(folder)) {
      const isTop = dirname(folder) === folder || exists(join(folder, ".git"));
      const outer = isTop ? [] : this.around(dirname(folder));
      this.#around.set(folder, [this.#at(folder) ?? [], outer].flat());
    }
    return this.#around.get(folder)!;
  }

  /** The members of the workspace whose root is `owner`. */
  membersOf(owner: Package): Package[] {
    if (!this.#members.has(owner)) {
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
      const members = patterns
        .flatMap((pattern) => foldersMatching(pattern, root))
        .sort()
        .flatMap((path) => this.#at(resolve(root, path)) ?? []);
      this.#members.set(owner, members);
    }
    return this.#members.get(owner)!;
  }

  #at(folder: string): Package | undefined {
    if (!this.#found.has(folder)) {
      const manifests = MANIFESTS.map((name) => textOf(join(folder, name)))
        .map((text) => parse(text.replace(/^\uFEFF/, ""))).filter(isRecord);
      const isPackage = manifests.length > 0;
      this.#found.set(
        folder,
        isPackage ? new Package(folder, manifests) : undefined,
      );
    }
    return this.#found.get(folder);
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
