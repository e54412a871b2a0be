/** Reads a local file that an example imports. */

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Exports } from "../../core/parse/exports.ts";
import type { Problem } from "../../core/parse/syntax.ts";
import { decode, type Encoding } from "../read/encoding.ts";
import { summaryOf } from "../read/exports.ts";
import { findUp, type Project, readJson, stampOf } from "../read/project.ts";
import { commonJsVariables, type Import } from "../../core/program/scan.ts";

/** The endings of the files that the runner loads for an example. */
export const LOADABLE = /\.([cm]?[jt]s|[jt]sx|json)$/;

/** The endings of files that hold only types. */
export const DECLARATIONS = /\.d\.[cm]?ts$/;

/** Code that changes the types of modules that never import it. */
export const AMBIENT =
  /^\s*(declare\s+(global\b|module\s*["'])|\/\/\/\s*<reference\s|export\s+as\s+namespace\b)/m;

/** In JavaScript, the compiler takes this for the declaration of a global. */
const ASSIGNS_GLOBAL = /^\s*(globalThis|window|self)\.[\w$.]+\s*=/m;

const REFERENCE = /^\/\/\/\s*<reference\s+types\s*=\s*["']([^"']+)/gm;
const SELF_TYPES = /^\s*\/[/*]\s*@ts-self-types\s*=\s*["']([^"']+)/m;

/** A file, and what its text says. */
export interface SourceFile {
  path: string;
  url: string;
  text: string;
  stamp: string;
  format: "module" | "commonjs" | "json";
  encoding: Encoding;
  /** The kind of project that it was read for. */
  projectKind: Project["kind"];
  /** Whether `tsx` would make its imports into calls of `require`. */
  importsByRequire: boolean;
  /** For an ES module, those of `require` and its kin that `tsx` would give it. */
  commonJsVariables?: string[];
  imports: Import[];
  /** The specifiers of its `/// <reference types>` comments. */
  references: string[];
  /** For JavaScript, the specifier of the file that has its types. */
  selfTypes?: string;
  exports?: Exports;
  /** Whether it declares something that every file of a check would see. */
  isAmbient: boolean;
  /** Why it could not be read or parsed. */
  problem?: Problem;
}

/** The files that have been read, until they change. */
export class Sources {
  readonly #files = new Map<string, SourceFile>();
  readonly #packageTypes = new Map<string, unknown>();

  /** The file at `path`, as a project of that `kind` takes it. */
  read(path: string, kind: Project["kind"]): SourceFile {
    const key = kind + path;
    if (!this.#files.has(key)) {
      const type = this.#packageType(dirname(path));
      this.#files.set(key, readSource(path, kind, type));
    }
    return this.#files.get(key)!;
  }

  /** Forgets the files that have changed, and says whether any had. */
  refresh(): boolean {
    const before = this.#files.size;
    for (const [key, { path, stamp }] of this.#files) {
      if (stampOf(path) !== stamp) this.#files.delete(key);
    }
    return this.#files.size < before;
  }

  #packageType(folder: string): unknown {
    if (!this.#packageTypes.has(folder)) {
      this.#packageTypes.set(folder, packageTypeOf(folder));
    }
    return this.#packageTypes.get(folder);
  }
}

/** Whether `tsx` would make the imports of a file at `path` into calls of `require`. */
export function importsByRequire(path: string, kind: Project["kind"]): boolean {
  return kind === "package" &&
    isRequiring(path, kind, packageTypeOf(dirname(path)));
}

function isRequiring(
  path: string,
  kind: Project["kind"],
  packageType: unknown,
): boolean {
  return kind === "package" && (/\.c[jt]s$/.test(path) ||
    packageType !== "module" && !/\.m[jt]s$/.test(path));
}

function packageTypeOf(folder: string): unknown {
  const manifest = findUp(folder, "package.json");
  return manifest && readJson(manifest).type;
}

function readSource(
  path: string,
  kind: Project["kind"],
  packageType: unknown,
): SourceFile {
  const source: SourceFile = {
    path,
    url: pathToFileURL(path).href,
    text: "",
    stamp: stampOf(path),
    format: "json",
    encoding: "utf-8",
    projectKind: kind,
    importsByRequire: isRequiring(path, kind, packageType),
    imports: [],
    references: [],
    isAmbient: false,
  };
  try {
    const { text, encoding } = decode(readFileSync(path));
    Object.assign(source, { text, encoding });
  } catch (error) {
    return { ...source, problem: { at: 0, message: (error as Error).message } };
  }
  if (path.endsWith(".json")) return source;

  const { text } = source;
  const {
    imports,
    isModule,
    usesCommonJs,
    declared,
    exports,
    problem,
  } = summaryOf(path, text);
  const mayRequire = source.importsByRequire || /\.c[jt]s$/.test(path) ||
    packageType === "commonjs" && !/\.m[jt]s$/.test(path);
  const isCommonJs = /\.cts$/.test(path) && usesCommonJs ||
    mayRequire && !isModule && (usesCommonJs || /\.c?js$/.test(path));
  const isJavaScript = /\.[cm]?jsx?$/.test(path);
  const references = [...text.matchAll(REFERENCE)].map(([, name]) => name);
  return {
    ...source,
    format: isCommonJs ? "commonjs" : "module",
    commonJsVariables: mayRequire && usesCommonJs && !isCommonJs
      ? commonJsVariables(declared)
      : undefined,
    imports,
    references,
    selfTypes: isJavaScript
      ? SELF_TYPES.exec(text)?.[1] ?? references[0]
      : undefined,
    exports,
    isAmbient: !isModule && !isCommonJs || AMBIENT.test(text) ||
      isJavaScript && ASSIGNS_GLOBAL.test(text),
    problem,
  };
}

/** Those of `files` that declare something for every other. */
export function ambientAmong(files: string[] = []): string[] {
  return files.filter((path) => {
    if (path.endsWith(".json")) return false;
    try {
      const text = decode(readFileSync(path)).text;
      return AMBIENT.test(text) ||
        DECLARATIONS.test(path) && !/^(import|export)\b/m.test(text);
    } catch {
      // `tsc` would say so, but no example depends on it.
      return false;
    }
  });
}
