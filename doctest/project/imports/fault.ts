/** Says that an example is stopped by a file that it imports. */

import type { Cause, Failure, Place } from "../../core/parse/example.ts";
import { displayPath } from "../read/project.ts";
import { placeOf } from "../../core/program/program.ts";
import type { Edge } from "./graph.ts";
import { isPath } from "./link.ts";
import type { LinkedTest } from "./linker.ts";
import type { SourceFile } from "./source.ts";

/** The failure of `test` for a fault at an offset or a place of `file`, at the import that leads there. */
export function faultIn(
  { example, program, edges, graph }: LinkedTest,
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
    [...graph.closure([edge]).files.keys()].some((file) => file.path === path)
  );
  const { line, column } = edge ? placeOf(program, edge.at) : example;
  return { line, column, message, cause, fault };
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
  for (const edges of closure.files.values()) {
    const edge = edges.find(({ kind, link, specifier }) =>
      kind === "type" && link.is === "missing" && !isPath(specifier)
    );
    if (edge) return edge.specifier;
  }
}
