/** A module as the host is given it. */

import type { Edge, ImportGraph } from "../project/imports/graph.ts";
import { whyMissing } from "../project/imports/fault.ts";
import type { SourceFile } from "../project/imports/source.ts";
import type { Module } from "./host/work.ts";
import type { Transpiled } from "../typescript/transpile.ts";

/** A module for the host, with what the runner needs to explain its errors. */
export interface Served {
  key: string;
  module: Module;
  transpiled: Transpiled;
  /** The imports that are still there once the types are gone. */
  edges: Edge[];
  /** Absent for an example. */
  file?: SourceFile;
}

/** The URL of a file. Deno calls no hook for one that it takes to be CommonJS. */
export function keyOf({ url, looksCommonJs }: SourceFile): string {
  return url + (looksCommonJs ? ".mjs" : "");
}

/** The imports that transpiled `code` still has. A specifier with an escape is taken to be there. */
export function keptEdges(edges: Edge[], code: string): Edge[] {
  return edges.filter(({ kind, specifier }) =>
    kind !== "type" && (/[^\w./@:#-]/.test(specifier) ||
      [...`"'\``].some((quote) => code.includes(quote + specifier + quote)))
  );
}

/** The imports that the host answers itself. */
export function linksOf(edges: Edge[], graph: ImportGraph): Module["links"] {
  const links: Module["links"] = {};
  for (const edge of edges) {
    const { specifier, link, attribute = "json", kind } = edge;
    if (link.is === "missing") links[specifier] = { error: whyMissing(edge)! };
    else if (link.is === "local" && attribute === "json") {
      const key = keyOf(graph.file(link.path));
      links[specifier] = {
        key,
        suffix: link.suffix,
        isRequired: kind === "require",
      };
    }
  }
  return links;
}
