/** Bundles the modules that examples import, so that they share their code. */

import { isBuiltin } from "node:module";
import { basename, resolve } from "node:path";
import type { Metafile, Plugin } from "esbuild";
import { jsxOf, type JsxOptions } from "../../render/example/jsx.ts";
import { displayPath } from "../../settings/paths.ts";
import type { Project } from "../../settings/project.ts";
import { bundle, isBundleFailure } from "../esbuild.ts";
import type { Files } from "../files.ts";
import type { Scripts } from "./manifest.ts";
import { isRelative, type Target, unalias } from "./specifier.ts";

const FOLDER = "assets/library";

/** An entry point that comes in more files is also bundled alone. */
const MOST_FILES = 10;

/** Where a project's imports start from, and how they are followed. */
interface Place {
  root: string;
  resolver: Plugin;
  /** For a project whose options are not in a `tsconfig.json`, which the bundler reads. */
  jsx: JsxOptions;
}

/** The modules that have these keys, and their files. */
export async function bundleScripts(
  keys: string[],
  project: Project,
  cache: string,
  jsx: JsxOptions = {},
): Promise<{ scripts: Scripts; files: Files }> {
  const place = { root: project.root, resolver: resolver(project, cache), jsx };
  const sources = await locate(keys, place);
  let distinct = [...new Set(sources.values())];
  const faults = new Map<string, string>();
  const { metafile, outputFiles } = await bundleAll(distinct, place)
    .catch(async () => {
      // One module that cannot be bundled must not take the others with it.
      await Promise.all(distinct.map(async (source) => {
        const fault = await faultOf(source, place);
        if (fault) faults.set(source, fault);
      }));
      distinct = distinct.filter((source) => !faults.has(source));
      return bundleAll(distinct, place);
    });

  const describe = (key: string): Scripts[string] => {
    const source = sources.get(key);
    if (!source) return { obstacle: "is not a file or an installed package" };
    const fault = faults.get(source);
    return fault
      ? { obstacle: `cannot be bundled: ${fault}` }
      : scriptOf(distinct.indexOf(source), metafile);
  };
  const scripts = Object.fromEntries(keys.map((key) => [key, describe(key)]));
  const used = new Set(
    Object.values(scripts).flatMap((one) => "files" in one ? one.files : []),
  );
  const files: Files = new Map();
  for (const { path, contents } of outputFiles) {
    const name = basename(path);
    if (used.has(name)) files.set(`${FOLDER}/${name}`, contents);
  }
  // Shared code comes in as many files as there are ways to share it.
  const scattered = Object.keys(project.modules).flatMap((key) => {
    const script = scripts[key];
    const isScattered = "files" in script && script.files.length > MOST_FILES;
    return isScattered ? [{ script, source: sources.get(key)! }] : [];
  });
  await Promise.all(scattered.map(async ({ script, source }) => {
    const { outputFiles: [whole] } = await bundleAll([source], place, false);
    script.alone = basename(whole.path);
    files.set(`${FOLDER}/${script.alone}`, whole.contents);
  }));
  files.set(`${FOLDER}/index.json`, JSON.stringify(scripts));
  return { scripts, files };
}

/** The source file of each key that has one. */
async function locate(
  keys: string[],
  { root, resolver }: Place,
): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  const locator: Plugin = {
    name: "locate",
    setup: (build) =>
      build.onStart(async () => {
        for (const key of keys) {
          const { path, external } = await build.resolve(key, {
            kind: "import-statement",
            resolveDir: root,
          });
          if (path && !external) sources.set(key, path);
        }
      }),
  };
  await bundle({ entryPoints: [], plugins: [resolver, locator] });
  return sources;
}

function bundleAll(
  sources: string[],
  { root, resolver, jsx }: Place,
  splitting = true,
) {
  const { runtime, source, factory, fragment } = jsxOf("", jsx);
  return bundle({
    jsx: runtime ? "automatic" : "transform",
    jsxImportSource: source,
    jsxFactory: factory,
    jsxFragment: fragment,
    entryPoints: sources.map((source, i) => ({ in: source, out: `${i}` })),
    absWorkingDir: root,
    outdir: FOLDER,
    entryNames: "[name]-[hash]",
    chunkNames: "chunk-[hash]",
    splitting,
    // Examples print the names of the library's classes and functions.
    keepNames: true,
    minifyWhitespace: true,
    define: { global: "globalThis" },
    loader: { ".css": "empty" },
    plugins: [resolver],
  });
}

async function faultOf(source: string, place: Place) {
  try {
    await bundleAll([source], place);
  } catch (error) {
    if (!isBundleFailure(error)) throw error;
    const [{ text, location }] = error.errors;
    const file = resolve(place.root, location?.file ?? source);
    return `${displayPath(place.root, file)}: ${text}`;
  }
}

/** Follows the project's aliases, and leaves out what only Deno or Node has. */
function resolver(project: Project, cache: string): Plugin {
  return {
    name: "project",
    setup: (build) =>
      build.onResolve({ filter: /^[^./]/ }, async (found) => {
        const { kind, resolveDir, importer, pluginData } = found;
        if (pluginData || kind === "entry-point") return;
        const isInstalled = importer.includes("node_modules");
        const { path, folder = resolveDir }: Target = isInstalled
          ? found
          : unalias(found.path, project, cache);
        if (/^(node|jsr|https?):/.test(path)) return { path, external: true };
        if (isRelative(path) || path === found.path && !isBuiltin(path)) return;
        const options = {
          kind,
          resolveDir: folder,
          importer,
          pluginData: true,
        };
        // A package may name a stand-in for `fs`, or there may be one installed.
        const result = await build.resolve(path, options);
        if (!isBuiltin(path)) return result;
        return result.errors.length > 0 ? { path, external: true } : undefined;
      }),
  };
}

/** What came of the entry point that has this index. */
function scriptOf(i: number, { inputs, outputs }: Metafile): Scripts[string] {
  const [own, { entryPoint }] = Object.entries(outputs)
    .find(([path]) => basename(path).startsWith(`${i}-`))!;
  const reach = (isFollowed: (kind: string) => boolean) => {
    const paths = new Set([own]);
    for (const path of paths) {
      for (const { path: to, kind } of outputs[path]?.imports ?? []) {
        if (isFollowed(kind)) paths.add(to);
      }
    }
    return [...paths];
  };
  const lacking = reach((kind) => kind === "import-statement")
    .find((path) => !outputs[path]);
  if (lacking) return { obstacle: `imports "${lacking}"` };
  return {
    files: reach(() => true).filter((path) => outputs[path])
      .map((path) => basename(path)),
    isCommonJs: inputs[entryPoint!].format === "cjs" || undefined,
  };
}
