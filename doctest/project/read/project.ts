/** Finds the project that a folder belongs to, and reads its settings. */

import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import process from "node:process";
import { parse, type ParseError } from "jsonc-parser";
import { UsageError } from "../../core/usage_error.ts";
import { consult } from "./consulted.ts";

const CONFIG_NAMES = ["deno.json", "deno.jsonc"];

const PROJECT_FILES = [...CONFIG_NAMES, "package.json", "tsconfig.json"];

/** The parts of a `deno.json` that the runner reads itself. */
export interface Config {
  path: string;
  exclude: string[];
  /** The lock file that it names or implies, unless it turns that off. */
  lock?: string;
  importMap?: string;
  isWorkspace: boolean;
  compilerOptions?: Record<string, unknown>;
  nodeModulesDir?: string | boolean;
  unstable: string[];
  /** Whether its import map may send a relative import to another file. */
  remapsPaths: boolean;
}

/** What settles the meaning of a file in some folder. */
export interface Project {
  /** Deno's rules hold, or those of `tsc` and `tsx`. */
  kind: "deno" | "package";
  /** The folder of its nearest `deno.json` or `package.json`. */
  root: string;
  /** The nearest `deno.json`, then its workspace's root. */
  configs: Config[];
  /** The nearest `tsconfig.json` that may apply. */
  tsconfig?: string;
}

/**
 * The project of the files in `folder`. A folder that is in none takes that of
 * the working directory.
 */
export function projectOf(folder: string): Project {
  const cwd = realpathSync(process.cwd());
  const configs = findConfigs(folder);
  const denoRoot = configs[0] && dirname(configs[0].path);
  const manifest = findUp(folder, "package.json");
  const root = manifest && dirname(manifest);
  const tsconfig = findUp(folder, "tsconfig.json");
  // A package inside a Deno project, such as one for its site, is part of it.
  const isInside = denoRoot && root && root.length > denoRoot.length &&
    !configs.at(-1)!.isWorkspace && !ancestors(cwd).includes(root) &&
    !exists(join(root, "tsconfig.json"));
  const isDenos = denoRoot &&
    (!root || root.length <= denoRoot.length || isInside ||
      configs.at(-1)!.isWorkspace);
  if (isDenos) {
    const applies = tsconfig &&
      configs.some(({ path }) => dirname(path) === dirname(tsconfig)) &&
      configs.every(({ compilerOptions }) => !compilerOptions);
    const own = applies ? tsconfig : undefined;
    return { kind: "deno", root: denoRoot, configs, tsconfig: own };
  }
  if (root) return { kind: "package", root, configs: [], tsconfig };
  return folder === cwd
    ? { kind: "deno", root: cwd, configs: [] }
    : projectOf(cwd);
}

/** The nearest `name` in `folder` or above it. */
export function findUp(folder: string, name: string): string | undefined {
  return ancestors(folder).map((at) => join(at, name)).find(exists);
}

/** Reads a file of JSON that may have comments. */
export function readJson(path: string): ReturnType<typeof JSON.parse> {
  const errors: ParseError[] = [];
  let text;
  try {
    text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const value = parse(text, errors, options) ?? {};
  if (errors.length === 0) return value;
  const line = text.slice(0, errors[0].offset).split("\n").length;
  throw new UsageError(`Cannot read ${path}:${line}: it is not valid JSON`);
}

/** The configuration in this very folder, if there is one. */
export function configIn(folder: string): Config | undefined {
  const path = CONFIG_NAMES.map((name) => join(folder, name)).find(exists);
  if (!path) return;
  const { exclude, test, lock, importMap, workspace, ...rest } = readJson(path);
  const lockName = typeof lock === "string" ? lock : lock?.path ?? "deno.lock";
  return {
    path,
    exclude: [exclude, test?.exclude].flat()
      .filter((entry) => typeof entry === "string"),
    lock: lock === false ? undefined : resolve(folder, lockName),
    importMap: typeof importMap === "string"
      ? resolve(folder, importMap)
      : undefined,
    isWorkspace: workspace !== undefined,
    compilerOptions: rest.compilerOptions,
    nodeModulesDir: rest.nodeModulesDir,
    unstable: Array.isArray(rest.unstable) ? rest.unstable : [],
    remapsPaths: !!importMap || !!rest.scopes ||
      Object.keys(rest.imports ?? {}).some((key) => /^(\.|\/|file:)/.test(key)),
  };
}

/** The nearest configuration from `folder` up, then its workspace's root. */
export function findConfigs(folder: string): Config[] {
  const found = ancestors(folder).flatMap((at) => configIn(at) ?? []);
  const root = found.find((config) => config.isWorkspace);
  return [...new Set([found[0], root])].filter((config) => !!config);
}

/** The files, there or not, that settle what examples in `folders` mean. */
export function projectFiles(folders: string[]): string[] {
  const all = new Set([...new Set(folders)].flatMap(ancestors));
  return [...all].flatMap((folder) => [
    ...PROJECT_FILES.map((name) => join(folder, name)),
    ...[configIn(folder)?.importMap ?? []].flat(),
  ]);
}

/** `folder`, and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Whether there is anything at `path`. */
export function exists(path: string): boolean {
  consult(path);
  return existsSync(path);
}

/** Differs whenever the file at `path` has been changed, made or removed. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return [mtimeMs, ctimeMs, size, ino].join();
  } catch {
    return "";
  }
}

/** A path as reports show it: from the working directory, with forward slashes. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/");
}

/** The files that `tsc` would take `path` to mean, in its order. */
export function candidatesOf(path: string): string[] {
  const endings = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs"];
  return [
    path,
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    ...endings.map((ending) => path + ending),
    ...endings.map((ending) => join(path, `index${ending}`)),
  ];
}
