/** Says that an example is stopped by a file that it imports. */

import type { Cause, Failure, Place } from "../../core/parse/example.ts";
import { displayPath } from "../read/project.ts";
import { placeOf } from "../../core/program/program.ts";
import type { LinkedTest } from "../unit.ts";
import type { Edge, Files } from "./graph.ts";
import { isPath } from "./link.ts";
import type { SourceFile } from "./source.ts";

/** The failure of `test` for a fault at an offset or a place of `file`, at the import that leads there. */
export function faultIn(
  { example, program, edges, closure }: LinkedTest,
  { path, text }: SourceFile,
  at: number | Place,
  message: string,
  cause: Cause,
): Failure {
  const before = typeof at === "number" && text.slice(0, at).split("\n");
  const place = before
    ? { line: before.length, column: before.at(-1)!.length + 1 }
    : at as Place;
  const fault = { file: displayPath(path), ...place };
  const edge = edges.find((edge) =>
    edge.at < program.code.length &&
    leadsTo(path, edge, closure.files)
  );
  const { line, column } = edge ? placeOf(program, edge.at) : example;
  return { line, column, message, cause, fault };
}

function leadsTo(path: string, first: Edge, files: Files): boolean {
  const edges = new Set([first]);
  for (const { link, typesLink } of edges) {
    const paths = [link, typesLink].flatMap((one) => [
      one?.is === "local" ? one.path : undefined,
      one?.types,
    ]);
    if (paths.includes(path)) return true;
    for (const next of paths) {
      files.get(next!)?.edges.forEach((edge) => edges.add(edge));
    }
  }
  return false;
}

/** Why an import leads nowhere, if it does. */
export function whyMissing({ specifier, link }: Edge): string | undefined {
  return link.is === "missing"
    ? `Cannot import "${specifier}": ${link.why}`
    : undefined;
}

/** The failures of an example's own imports among `edges` that lead nowhere. */
export function missingImports(
  { program, example }: LinkedTest,
  edges: Edge[],
): Failure[] {
  return edges.flatMap((edge): Failure[] => {
    const message = edge.kind === "static" && whyMissing(edge);
    const { line, column } = edge.at < program.code.length
      ? placeOf(program, edge.at)
      : example;
    return message ? [{ line, column, message, cause: "import" }] : [];
  });
}

/** A package that is not installed, from which a file that `test` imports takes types. */
export function missingTypes({ closure }: LinkedTest): string | undefined {
  for (const { edges } of closure.files.values()) {
    const edge = edges.find(({ kind, link, specifier }) =>
      kind === "type" && link.is === "missing" && !isPath(specifier)
    );
    if (edge) return edge.specifier;
  }
}
