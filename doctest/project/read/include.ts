/** Reads the file that an empty fence with `file=` stands for. */

import { dirname, relative, resolve, sep } from "node:path";
import process from "node:process";
import {
  type Example,
  type Failure,
  splitLines,
} from "../../core/parse/example.ts";
import { parseModule, walk } from "../../core/parse/syntax.ts";
import { readText } from "./encoding.ts";
import { ancestors, exists } from "./project.ts";

/** Makes the text of the file that `example` includes its code. */
export function include(example: Example, page: string): void {
  const { includes, line, column } = example;
  if (!includes || example.flags.ignore) return;
  const [written, part] = includes.split("#");
  const folder = dirname(page);
  const rooted = /^(?:<rootDir>|@)?\/(.*)/.exec(written)?.[1];
  // Each tool has its own idea of the root, so the nearest that fits is taken.
  const places = ancestors(folder).map((at) => resolve(at, rooted ?? written));
  const path = /^\.\.?\//.test(written)
    ? places[0]
    : places.find(exists) ?? places[0];
  try {
    if (!exists(path)) throw new Error("there is no such file");
    const lines = splitLines(readText(path).text.trimEnd());
    const [first, last] = rangeOf(lines, part);
    const code = `${lines.slice(first - 1, last).join("\n")}\n`;
    const name = relative(process.cwd(), path).replaceAll(sep, "/");
    example.code = withImportsFrom(dirname(path), folder, code, example);
    example.margins = [];
    example.included = { path, name, firstLine: first };
  } catch (error) {
    const message = `Cannot include ${includes}: ${(error as Error).message}`;
    example.problems.push({ line, column, message });
  }
}

/** The first and last line of `#L3-L9`, of `#region`, or of the whole file. */
function rangeOf(lines: string[], part?: string): [number, number] {
  if (!part) return [1, lines.length];
  const [, first, dash, last] = /^L(\d+)(?:(-)L?(\d*))?$/.exec(part) ?? [];
  if (first) {
    const end = dash ? Number(last || lines.length) : Number(first);
    if (0 < +first && +first <= end && end <= lines.length) {
      return [+first, end];
    }
    throw new Error(`it has ${lines.length} lines`);
  }
  const marks = lines.map((text) => /#(end)?region\b\s*([\w-]*)/.exec(text));
  const start = marks.findIndex((mark) => mark?.[2] === part && !mark[1]);
  let depth = 0;
  const end = marks.findIndex((mark, i) =>
    i >= start && mark && (depth += mark[1] ? -1 : 1) === 0
  );
  if (start < 0 || end < 0) throw new Error(`it has no region "${part}"`);
  return [start + 2, end];
}

/** A relative specifier of a file in `from`, as a file in `to` must write it. */
export function moveSpecifier(
  specifier: string,
  from: string,
  to: string,
): string {
  if (!/^\.\.?(\/|$)/.test(specifier) || from === to) return specifier;
  const way = relative(to, resolve(from, specifier)).replaceAll(sep, "/");
  return /^\.\.(\/|$)/.test(way) ? way : `./${way}`;
}

/** The example runs beside its page, and must import what its file does. */
function withImportsFrom(
  from: string,
  to: string,
  code: string,
  { syntax }: Example,
): string {
  const { file } = parseModule(code, syntax);
  const specifiers = (file ? walk(file.program) : [])
    .filter(({ key, parent }) =>
      key === "source" || parent?.node.type === "TSImportType" ||
      key === "arguments" && Object(parent!.node).callee.name === "require"
    )
    .flatMap(({ node }) => node.type === "StringLiteral" ? [node] : [])
    .sort((a, b) => b.start! - a.start!);
  return specifiers.reduce(
    (text, { start, end, value }) =>
      text.slice(0, start!) + JSON.stringify(moveSpecifier(value, from, to)) +
      text.slice(end!),
    code,
  );
}

/**
 * Puts the failures in an included file at its fence, where their messages
 * give the place in that file. `--update` does not write to it.
 */
export function placeIncluded(
  example: Example,
  failures: Failure[],
): Failure[] {
  const { included, line, column, output } = example;
  if (!included) return failures;
  return failures.map((failure) => {
    const isOutput = failure.line === output?.line &&
      failure.fix?.kind === "output";
    if (failure.line <= line || isOutput) return failure;
    const place = `${included.name}:${
      failure.line - line - 1 + included.firstLine
    }`;
    const message = `${place}: ${failure.message}`;
    return { ...failure, line, column, message, fix: undefined };
  });
}
