/** A module for the host, with what the runner needs to explain its errors. */

import { pathToFileURL } from "node:url";
import type { Place } from "../../core/parse/example.ts";
import type { Problem } from "../../core/parse/syntax.ts";
import { placeBefore } from "../../core/program/edits.ts";
import {
  commonJsFunction,
  HEADER_LINES,
  moduleFunction,
} from "../../core/program/module_function.ts";
import type { SourcePlace, Transpiled } from "../../project/checker.ts";
import { whyMissing } from "../../project/imports/fault.ts";
import type { Edge, LinkedFile } from "../../project/imports/graph.ts";
import { inTurn } from "../../project/pause.ts";
import type { Module } from "../../runtimes/host/work.ts";
import type { Job } from "../../runtimes/runtime.ts";

/** An example's module, or a file's. */
export interface Served {
  module: Module;
  /** The imports that are still there once the types are gone. */
  edges: Edge[];
  /** Those that the runtime itself must load. */
  externals: Job["externals"];
  /** The first syntax error, at an offset of its source. */
  error?: Problem;
  /** Gives, for a place in a stack trace, the place in its source. */
  origin(): Promise<(place: Place) => SourcePlace | undefined>;
  /** Absent for an example. */
  file?: LinkedFile;
}

/** All but the code of a module. */
export type Traits = Omit<Module, "code" | "interface" | "links"> & {
  /** For an ES module, those of `require` and its kin that it needs all the same. */
  variables?: string[];
};

/** Makes a module of `source`, which has the imports `all` and has been transpiled. */
export function serve(...parts: Parameters<typeof serveNow>): Promise<Served> {
  return inTurn(() => serveNow(...parts));
}

function serveNow(
  source: string,
  { code, error, origin }: Transpiled,
  all: Edge[],
  { variables, ...traits }: Traits,
): Served {
  const made = traits.format === "json"
    ? { code, shifts: [] }
    : traits.format === "commonjs"
    ? commonJsFunction(code)
    : moduleFunction(code, { variables, notesAwaits: traits.isMain });
  const edges = keptEdges(all, code);
  const links = linksOf(edges);
  const { shifts } = made;
  const late = made.error &&
    { ...made.error, at: code.length === source.length ? made.error.at : 0 };
  return {
    module: { ...traits, code: made.code, interface: made.interface, links },
    edges,
    externals: edges.filter(({ specifier }) => !Object.hasOwn(links, specifier))
      .map(({ link, attribute }) => ({
        url: link.is === "local"
          ? pathToFileURL(link.path).href
          : Object(link).url,
        type: attribute,
      })),
    error: error ?? late,
    async origin() {
      const inSource = await origin();
      return ({ line, column }) =>
        line > HEADER_LINES
          ? inSource(placeBefore({ line: line - HEADER_LINES, column }, shifts))
          : undefined;
    },
  };
}

/** The imports that transpiled `code` still has. A specifier with an escape is taken to be there. */
function keptEdges(edges: Edge[], code: string): Edge[] {
  return edges.filter(({ kind, specifier }) =>
    kind !== "type" && (/[^\w./@:#-]/.test(specifier) ||
      [...`"'\``].some((quote) => code.includes(quote + specifier + quote)))
  );
}

/** The imports that the host answers itself. */
function linksOf(edges: Edge[]): Module["links"] {
  const links: Module["links"] = {};
  for (const edge of edges) {
    const { specifier, link, attribute = "json", kind } = edge;
    if (link.is === "missing") links[specifier] = { error: whyMissing(edge)! };
    else if (link.is === "local" && attribute === "json") {
      const key = pathToFileURL(link.path).href;
      links[specifier] = {
        key,
        suffix: link.suffix,
        isRequired: kind === "require",
      };
    }
  }
  return links;
}
