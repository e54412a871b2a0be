/** The main module and the flags of a process that runs examples. */

import { isBuiltin } from "node:module";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { HEAP_MB } from "../core/limits.ts";
import type { Edge } from "../project/imports/graph.ts";
import type { Tools } from "../engine/tools.ts";
import type { Work } from "./host/work.ts";
import type { Runnable } from "./runnable.ts";

/** The package ships this code as JavaScript. */
const HOST = new URL(`./host/mod${extname(import.meta.url)}`, import.meta.url);

/** How one process is to run its examples. */
export interface Plan {
  runnables: Runnable[];
  /** Whether each gets instances of its own, and not only each page. */
  renewsEach?: boolean;
  /** An origin whose stores are new, for an example that uses one. */
  origin?: string;
}

/** The imports of some examples, direct or not, that Deno itself must load. */
export function externalEdges(runnables: Runnable[]): Edge[] {
  const lists = new Set(
    runnables.flatMap(({ own, imported }) => [own, imported]),
  );
  return [...new Set([...lists].flat())].flatMap(({ edges }) => edges)
    .filter(({ link, attribute = "json" }) =>
      link.is === "external" || link.is === "local" && attribute !== "json"
    );
}

/** Whether an import is of a module that is part of Deno. */
export function isBuiltIn({ link }: Edge): boolean {
  return link.is === "external" && isBuiltin(link.url ?? "");
}

/** The main module, which Deno takes from standard input. */
export function entryFor(
  { runnables, renewsEach, origin }: Plan,
  secret: string,
): string {
  const pages = [...new Set(runnables.map(({ test }) => test.page))];
  const lists = new Set(
    runnables.flatMap(({ own, imported }) => [own, imported]),
  );
  const work: Work = {
    secret,
    examples: runnables.map(({ own, test }, i) => ({
      key: own[0].key,
      instance: renewsEach ? i : pages.indexOf(test.page),
    })),
    modules: Object.fromEntries(
      [...lists].flat().map(({ key, module }) => [key, module]),
    ),
    takesShortcuts: !renewsEach,
    ownsStorage: !!origin,
    takesBareJson: runnables[0].test.graph.setup.project.kind === "package",
  };
  const edges = externalEdges(runnables);
  const urlOf = ({ link }: Edge) =>
    link.is === "local"
      ? pathToFileURL(link.path).href
      : link.is === "external" && link.url;
  const builtIns = [...new Set(edges.filter(isBuiltIn).map(urlOf))];
  // Deno fetches what a literal specifier names, and asks no permission for it.
  const others = edges.filter((edge) => !isBuiltIn(edge) && urlOf(edge)).map(
    (edge) => {
      const options = edge.attribute ? { with: { type: edge.attribute } } : {};
      return `() => import(${JSON.stringify(urlOf(edge))}, ${
        JSON.stringify(options)
      });`;
    },
  );
  return [
    `import { host } from "${HOST}";`,
    ...builtIns.map((url, i) => `import builtIn${i} from "${url}";`),
    ...new Set(others),
    `host(JSON.parse(${JSON.stringify(JSON.stringify(work))}),`,
    `  [${builtIns.map((_, i) => `builtIn${i}`)}]);`,
  ].join("\n");
}

/** The command of that process. */
export async function commandFor(
  { runnables, renewsEach, origin }: Plan,
  { deno, options }: Tools,
): Promise<string[]> {
  const { project, options: { customConditions = [] } } =
    runnables[0].test.graph.setup;
  // An import that is computed is in no graph, so a second attempt has them.
  const needsPackages = renewsEach || origin ||
    !externalEdges(runnables).every(isBuiltIn);
  return [
    await deno.path(),
    "run",
    "--quiet",
    "--no-prompt",
    "--no-code-cache",
    "--ext=js",
    `--v8-flags=--max-old-space-size=${HEAP_MB},--stack-trace-limit=50`,
    // Setting up a project's packages takes longer than most pages do.
    ...needsPackages
      ? [...deno.configFlags(project), ...deno.lockFlags(project)]
      : [
        deno.configFlags(project)[0],
        "--no-npm",
        "--no-lock",
        "--node-modules-dir=none",
      ],
    ...customConditions.map((name) => `--conditions=${name}`),
    ...origin ? [`--location=${origin}`] : [],
    ...options.denoFlags,
    "-",
  ];
}
