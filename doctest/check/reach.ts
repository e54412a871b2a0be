/** What a graph of modules means for the examples that import from it. */

import { fileURLToPath } from "node:url";

/** Everything that some imports lead to. */
export interface Reach {
  /** The URLs of the modules, found or not. */
  modules: Set<string>;
  /** Those that may declare globals, which a type check would share. */
  ambient: Set<string>;
  /** Whether any of them is neither a local file nor built in. */
  external: boolean;
  /** Where the example's own specifiers lead. */
  imports: Imports;
  /**
   * Each file with its own imports, if all of them could be loaded again under
   * other URLs and be none the wiser.
   */
  renewable?: Map<string, Imports>;
}

/** URLs, by the specifiers that stand for them. */
export type Imports = [specifier: string, url: string][];

/** The part of `deno info --json` that matters here. */
interface Info {
  redirects: Record<string, string>;
  modules: {
    specifier: string;
    kind?: string;
    local?: string;
    dependencies?: { specifier: string; code?: Edge; type?: Edge }[];
    typesDependency?: { dependency: Edge };
  }[];
}

interface Edge {
  specifier?: string;
}

/** Code that changes the types of modules that never import it. */
export const AMBIENT =
  /\bdeclare\s+(global\b|module\s*["'])|^\s*\/\/\/\s*<reference\s|\bexport\s+as\s+namespace\b/m;

/** Code that may tell its own URL, or load what the graph does not show. */
export const SELF_AWARE = /\bimport\s*[.(]|\b(require|createRequire|Worker)\b/;

/** Reads a graph, and gives the reach of the imports of a module in it. */
export function explorer(
  { modules, redirects }: Info,
): (root: string) => Reach {
  const byUrl = new Map(modules.map((module) => [module.specifier, module]));
  const known = new Map<string, { ambient: boolean; renewable: boolean }>();

  function examine(url: string): { ambient: boolean; renewable: boolean } {
    const { kind, local } = byUrl.get(url) ?? {};
    if (!local || kind !== "esm") {
      // The graph does not look inside a package, so any might be ambient.
      const ambient = kind === "npm" || kind === "external";
      return { ambient, renewable: kind === "asserted" };
    }
    if (!known.has(url)) {
      const code = Deno.readTextFileSync(local);
      const isScript = !/^(import|export)\b/m.test(code);
      known.set(url, {
        ambient: isScript && /\.d\.ts$/.test(url) || AMBIENT.test(code),
        // CommonJS has a cache of its own, by path.
        renewable: !isScript && !/\.c[jt]s$/.test(url) &&
          !SELF_AWARE.test(code),
      });
    }
    return known.get(url)!;
  }

  function importsOf(url: string): Imports {
    return (byUrl.get(url)?.dependencies ?? []).flatMap(({ specifier, code }) =>
      code?.specifier ? [[specifier, code.specifier]] : []
    );
  }

  return (root) => {
    const reached = new Set([root]);
    for (const url of reached) {
      const { dependencies = [], typesDependency } = byUrl.get(url) ?? {};
      const edges = dependencies.flatMap(({ code, type }) => [code, type]);
      for (const edge of [...edges, typesDependency?.dependency]) {
        if (edge?.specifier) reached.add(edge.specifier);
      }
      if (redirects[url]) reached.add(redirects[url]);
    }
    reached.delete(root);
    const urls = [...reached];
    const files = urls.filter((url) => !url.startsWith("node:"));
    const external = files.some((url) =>
      !url.startsWith("file:") || url.includes("/node_modules/")
    );
    return {
      modules: reached,
      ambient: new Set(urls.filter((url) => examine(url).ambient)),
      external,
      imports: importsOf(root),
      renewable: !external && files.every((url) => examine(url).renewable)
        ? new Map(files.map((url) => [url, importsOf(url)]))
        : undefined,
    };
  };
}

/** The reach of several imports together. */
export function merge(parts: Reach[]): Reach {
  return {
    modules: new Set(parts.flatMap(({ modules }) => [...modules])),
    ambient: new Set(parts.flatMap(({ ambient }) => [...ambient])),
    external: parts.some(({ external }) => external),
    imports: parts.flatMap(({ imports }) => imports),
    renewable: parts.every(({ renewable }) => renewable)
      ? new Map(parts.flatMap(({ renewable }) => [...renewable!]))
      : undefined,
  };
}

/** The paths of the local files in a reach. */
export function localFiles({ modules }: Reach): string[] {
  return [...modules].filter((url) => url.startsWith("file:"))
    .map((url) => fileURLToPath(url));
}
