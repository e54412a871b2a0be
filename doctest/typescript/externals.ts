/** Has Deno fetch `npm:`, `jsr:` and `https:` imports, and shows them to the compiler. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ModuleResolutionEntry, RequestSymlink } from "typescript-7/proto";
import type { Project } from "../project/read/project.ts";
import { splitPackage } from "../project/imports/link.ts";
import { denoSaid, type DenoTool } from "../project/system/deno.ts";
import { MEMORY } from "./globals.ts";

/** Where the types of a URL are: in a file, or where an import would find them. */
export type Located =
  | { path: string }
  | { specifier: string; folder?: string }
  | { error: string };

/** What a check needs in order to see some URLs. */
export interface Externals {
  locate(url: string): Located;
  files: Record<string, string>;
  symlinks: Record<string, RequestSymlink>;
  /** The imports of the remote modules. */
  imports: (Omit<ModuleResolutionEntry, "result"> & { url: string })[];
}

/** The part of `deno info --json` that matters here. */
interface Info {
  redirects: Record<string, string>;
  modules: InfoModule[];
  npmPackages?: Record<
    string,
    { name: string; dependencies: string[]; localPath?: string }
  >;
}

interface InfoModule {
  specifier: string;
  error?: string;
  local?: string;
  mediaType?: string;
  npmPackage?: string;
  dependencies?: { specifier: string; code?: InfoEdge; type?: InfoEdge }[];
  typesDependency?: { dependency: InfoEdge };
}

type InfoEdge = { specifier?: string };

const ENDINGS: Record<string, string> = {
  TypeScript: "ts",
  Mts: "mts",
  Cts: "cts",
  Dts: "d.ts",
  Dmts: "d.mts",
  Dcts: "d.cts",
  TSX: "tsx",
  JSX: "jsx",
  Json: "json",
};

/** Whether only Deno can find what `url` names. */
export function isFetched(url: string): boolean {
  return !/^(node|file):/.test(url);
}

/** Fetches `urls` into Deno's cache, as `project` would. */
export async function fetchExternals(
  urls: string[],
  project: Project,
  deno: DenoTool,
): Promise<Externals> {
  const errors = new Map<string, string>();
  const info = await askDeno(urls, project, deno, errors);
  const modules = new Map(info.modules.map((one) => [one.specifier, one]));
  const pathOf = ({ specifier, mediaType = "" }: InfoModule) =>
    join(
      MEMORY,
      "remote",
      digest(specifier),
      `mod.${ENDINGS[mediaType] ?? "js"}`,
    );
  const packageHome = (id: string) => join(MEMORY, "npm", digest(id));

  function locate(url: string, seen = new Set<string>()): Located {
    if (url.startsWith("file:")) return { path: fileURLToPath(url) };
    if (errors.has(url)) return { error: errors.get(url)! };
    const module = modules.get(url);
    const next = info.redirects[url] ??
      module?.typesDependency?.dependency.specifier;
    if (next && !seen.has(next)) return locate(next, seen.add(url));
    if (module?.error) return { error: module.error };
    if (!url.startsWith("npm:")) {
      return module
        ? { path: pathOf(module) }
        : { error: "Deno did not find it" };
    }
    // With a `node_modules` that npm keeps, it is where a bare import finds it.
    const folder = module?.npmPackage && packageHome(module.npmPackage);
    return { specifier: splitPackage(url).join(""), folder };
  }

  const externals: Externals = { locate, files: {}, symlinks: {}, imports: [] };
  for (const module of info.modules) {
    const { specifier: url, local, error, dependencies = [] } = module;
    if (error || !/^(https?|data):/.test(url)) continue;
    externals.files[pathOf(module)] = local
      ? readFileSync(local, "utf8")
      : await (await fetch(url)).text();
    for (const { specifier, code, type } of dependencies) {
      const target = type?.specifier ?? code?.specifier;
      if (!target || target.startsWith("node:")) continue;
      const containingDirectory = dirname(pathOf(module));
      externals.imports.push({
        moduleName: specifier,
        containingDirectory,
        url: target,
      });
    }
  }

  // Deno's cache has no `node_modules`, so each package gets one of links.
  const packages = info.npmPackages ?? {};
  const link = (folder: string, id: string) => {
    const { name, localPath } = packages[id] ?? {};
    if (!localPath) return;
    externals.symlinks[join(folder, "node_modules", name)] = {
      target: localPath,
      host: true,
    };
  };
  for (
    const [id, { name, dependencies, localPath }] of Object.entries(packages)
  ) {
    link(packageHome(id), id);
    if (name.startsWith("@types/")) link(join(MEMORY, "npm"), id);
    if (!localPath || localPath.includes("node_modules")) continue;
    for (const dependency of dependencies) link(localPath, dependency);
  }
  return externals;
}

/** One URL that cannot be had spoils the answer for all, so it is left out. */
async function askDeno(
  urls: string[],
  project: Project,
  deno: DenoTool,
  errors: Map<string, string>,
): Promise<Info> {
  const nothing = { modules: [], redirects: {} };
  if (urls.length === 0) return nothing;
  const code = urls.map((url) => `import ${JSON.stringify(url)};`).join("");
  const entry = `data:text/javascript,${encodeURIComponent(code)}`;
  const { success, stdout, stderr } = await deno.output([
    "info",
    "--json",
    ...deno.configFlags(project),
    ...deno.lockFlags(project),
    ...deno.importFlags(),
    entry,
  ], project.root);
  if (!success) {
    for (const url of urls) errors.set(url, denoSaid(stderr));
    return nothing;
  }
  const info: Info = JSON.parse(stdout);
  info.modules = info.modules.filter(({ specifier }) => specifier !== entry);
  for (const { specifier, error } of info.modules) {
    if (error && specifier.startsWith("npm:")) errors.set(specifier, error);
  }
  const rest = urls.filter((url) => !errors.has(url));
  return rest.length < urls.length
    ? await askDeno(rest, project, deno, errors)
    : info;
}

function digest(text: string): string {
  return createHash("sha1").update(text).digest("hex").slice(0, 12);
}
