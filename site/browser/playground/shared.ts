import type { Syntax } from "../../../doctest/core/parse/mod.ts";
import { analyse } from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { scopeLines } from "../../render/example/whole_program.ts";

/** What a link to the playground holds. */
export interface Shared extends Pick<ExampleData, "paths"> {
  code: string;
  syntax: Syntax;
  /** Whether its claims may be written in other people's ways. */
  loose?: true;
}

/** An example as one text, with its earlier blocks and the imports of its scope. */
export function toShared({ source, paths }: ExampleData): Shared {
  const { code, syntax, scopeImports } = analyse(source);
  const { loose } = source;
  return { code: scopeLines(scopeImports) + code, syntax, paths, loose };
}
