/** Asks Deno what the examples' imports lead to. */

import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Job } from "../job.ts";
import type { Session } from "../session.ts";

/** Everything that some imports lead to. */
export interface Reach {
  /** The URLs of the modules, found or not. */
  modules: Set<string>;
  /** Those that may declare globals, which a type check would share. */
  ambient: Set<string>;
  /** Whether any of them is neither a local file nor built in. */
  external: boolean;
}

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

type Import = [folder: string, specifier: string];

/** Code that changes the types of modules that never import it. */
export const AMBIENT =
  /\bdeclare\s+(global\b|module\s*["'])|^\s*\/\/\/\s*<reference\s|\bexport\s+as\s+namespace\b/m;

/** Finds the reach of each job, with one call of Deno if all goes well. */
export async function findReach(
  jobs: Job[],
  session: Session,
): Promise<Map<Job, Reach>> {
  const importsOf = (job: Job): string[] =>
    job.specifiers.map((specifier) =>
      JSON.stringify([dirname(job.page.path), specifier])
    );
  const found = new Map<string, Reach>();
  let files = 0;

  async function resolve(keys: string[]): Promise<void> {
    const { scratch } = session;
    const urls = keys.map((key) => {
      const [folder, specifier]: Import = JSON.parse(key);
      const code = `import ${JSON.stringify(specifier)};`;
      return scratch.write(`import-${files++}.ts`, code, folder);
    });
    const code = urls.map((url) => `import "${url}";`).join("\n");
    const entry = scratch.write(`import-${files++}.ts`, code, Deno.cwd());
    const { success, stdout } = await session.tool("info", ["--json", entry]);
    if (success) {
      const reachOf = explorer(JSON.parse(stdout));
      keys.forEach((key, i) => found.set(key, reachOf(urls[i])));
    } else if (keys.length === 1) {
      // The check or the run will say why; until then it is kept apart.
      const ambient = new Set(keys);
      found.set(keys[0], { modules: new Set(), ambient, external: true });
    } else {
      await resolve(keys.slice(0, keys.length >> 1));
      await resolve(keys.slice(keys.length >> 1));
    }
  }

  const keys = [...new Set(jobs.flatMap(importsOf))];
  if (keys.length > 0) await resolve(keys);
  const merged = new Map<string, Reach>();
  return new Map(jobs.map((job) => {
    const keys = importsOf(job);
    const id = keys.join();
    if (!merged.has(id)) {
      merged.set(
        id,
        merge(keys.map((key) => found.get(key)!)),
      );
    }
    return [job, merged.get(id)!];
  }));
}

function merge(parts: Reach[]): Reach {
  return {
    modules: new Set(parts.flatMap(({ modules }) => [...modules])),
    ambient: new Set(parts.flatMap(({ ambient }) => [...ambient])),
    external: parts.some(({ external }) => external),
  };
}

function explorer({ modules, redirects }: Info): (root: string) => Reach {
  const byUrl = new Map(modules.map((module) => [module.specifier, module]));
  const declares = new Map<string, boolean>();

  function declaresGlobals(url: string): boolean {
    const { kind, local } = byUrl.get(url) ?? {};
    // The graph does not look inside a package, so any might.
    if (kind === "npm" || kind === "external") return true;
    if (!local || kind !== "esm") return false;
    if (!declares.has(url)) {
      const code = Deno.readTextFileSync(local);
      const isScript = /\.d\.ts$/.test(url) &&
        !/^(import|export)\b/m.test(code);
      declares.set(url, isScript || AMBIENT.test(code));
    }
    return declares.get(url)!;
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
    return {
      modules: reached,
      ambient: new Set(urls.filter(declaresGlobals)),
      external: urls.some((url) =>
        !/^(file|node):/.test(url) || url.includes("/node_modules/")
      ),
    };
  };
}

/** The paths of the local files in a reach. */
export function localFiles({ modules }: Reach): string[] {
  return [...modules].filter((url) => url.startsWith("file:"))
    .map((url) => fileURLToPath(url));
}
