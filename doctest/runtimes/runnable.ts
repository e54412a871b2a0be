/** Gets a test ready to be run, or finds why it cannot be. */

import type { Failure } from "../core/parse/example.ts";
import {
  faultIn,
  missingImports,
  whyMissing,
} from "../project/imports/fault.ts";
import type { Edge } from "../project/imports/graph.ts";
import type { LinkedTest } from "../project/imports/linker.ts";
import { instrument, type Instrumented } from "../core/program/instrument.ts";
import type { Compiler } from "../typescript/client.ts";
import { exampleModules } from "./example_modules.ts";
import type { FileModules } from "./file_modules.ts";
import { HOST } from "./host/work.ts";
import type { Served } from "./served.ts";

/** A test that is ready to be run. */
export interface Runnable {
  test: LinkedTest;
  instrumented: Instrumented;
  /** Its own module, then those of its `@filename` files. */
  own: Served[];
  /** The local files that it needs. */
  imported: Served[];
  /** About how many of those a page loads for it. */
  size: number;
  /** Why it cannot even be loaded. */
  obstacles: Failure[];
}

/** Rewrites a test's claims, and transpiles it with all that it imports. */
export async function prepare(
  test: LinkedTest,
  files: FileModules,
  compiler: Compiler,
): Promise<Runnable> {
  const { program, closure, example: { line, column } } = test;
  files.start(closure);
  const instrumented = instrument(program, { track: `${HOST}.track` });
  const own = await exampleModules(test, instrumented, compiler);
  const edges = own.flatMap(({ edges }) => edges);
  const imported = await files.reach(edges);
  const size = files.addShortcuts(own[0], imported);
  const obstacles = [
    ...own.flatMap(({ transpiled: { error } }): Failure[] =>
      error
        ? [
          program.syntaxError ??
            { line, column, message: error.message, cause: "syntax" },
        ]
        : []
    ),
    ...missingImports(test, edges),
    ...imported.some(isBroken) ? faultsOf(test, edges, imported) : [],
  ];
  return { test, instrumented, own, imported, size, obstacles };
}

function isBroken({ transpiled, file, edges }: Served): boolean {
  return !!(transpiled.error ?? file!.problem) ||
    edges.some(({ link, kind }) => link.is === "missing" && kind === "static");
}

/** What is wrong with the files that must load before the example can. */
function faultsOf(
  test: LinkedTest,
  edges: Edge[],
  imported: Served[],
): Failure[] {
  const byPath = new Map(imported.map((served) => [served.file!.path, served]));
  const needed = (edges: Edge[]) =>
    edges.flatMap(({ kind, link }) =>
      kind !== "dynamic" && link.is === "local" ? byPath.get(link.path)! : []
    );
  const reached = new Set(needed(edges));
  const faults: Failure[] = [];
  for (const { file, transpiled, edges } of reached) {
    // The compiler may parse what our own parser cannot.
    const isPlain = /\.([cm]?js|json)$/.test(file!.path) || file!.text === "";
    const error = transpiled.error ?? (isPlain ? file!.problem : undefined);
    if (error) {
      faults.push(faultIn(test, file!, error.at, error.message, "syntax"));
    }
    for (const edge of edges) {
      const why = edge.kind === "static" && whyMissing(edge);
      if (why) faults.push(faultIn(test, file!, edge.at, why, "import"));
    }
    for (const next of needed(edges)) reached.add(next);
  }
  return faults;
}
