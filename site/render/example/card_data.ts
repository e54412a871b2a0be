/** Writes down what a card's scripts need. */

import type { Example, Syntax } from "../../../doctest/core/parse/mod.ts";
import { readNotation } from "../../../doctest/core/parse/notation.ts";
import { analyse } from "../../../doctest/core/program/mod.ts";
import { withoutRemoved } from "../code/lines.ts";
import type { Block, CardData } from "./data.ts";
import type { Judged } from "./doubt.ts";
import { exampleId } from "./id.ts";
import { exampleProgram, pathsOf } from "./program.ts";
import type { Tools } from "./source.ts";
import { wholeProgram } from "./whole_program.ts";

/** The `data-example` of an example's card. */
export function cardData(
  example: Judged,
  { page, library }: Tools,
): CardData {
  const { flags, output, scope, overlooked, mustFail } = example;
  const words = new Set(
    exampleProgram(example).code.split(/[^\p{ID_Continue}$]+/u),
  );
  const earlier: Example | undefined = page.examples[
    page.origins.findIndex((origin) => origin.example === example.previous)
  ];
  const source: Block = {
    ...bare(
      earlier ? { ...example, previous: undefined } : example,
      page.examples,
    ),
    flags,
    output,
    overlooked,
    // A scope may hold a whole library's names.
    scope: scope && Object.fromEntries(
      Object.entries(scope).filter(([name]) => words.has(name)),
    ),
  };
  const program = copyOf(example);
  const continues = earlier && {
    id: exampleId(earlier, page.examples),
    shared: sharedLength(copyOf(earlier), program),
  };
  const own = page.origins[page.examples.indexOf(example)].example;
  const solution = mustFail &&
    page.origins.find((origin) => origin.example.exercise === own)?.example;
  const rest = program.slice(continues?.shared);
  return {
    source,
    continues,
    program: rest === source.code ? undefined : rest,
    paths: pathsOf(example, page.folder, library.project.root),
    isExercise: mustFail,
    solution: solution && readNotation(solution.code, solution.syntax).code,
    mayFail: mustFail || (example.doubt ? true : undefined),
  };
}

/** What Copy gives. */
function copyOf(example: Example): string {
  const plain = withoutMarks(example);
  return wholeProgram(
    plain === example ? exampleProgram(example) : analyse(plain),
  );
}

/** The same example, if neither it nor a block before it has one of Shiki's marks. */
function withoutMarks(example: Example): Example {
  const code = unmarked(example.code, example.syntax);
  const previous = example.previous && withoutMarks(example.previous);
  return code === example.code && previous === example.previous
    ? example
    : { ...example, code, previous };
}

function unmarked(code: string, syntax: Syntax): string {
  if (!code.includes("!code ")) return code;
  return withoutRemoved(readNotation(code, syntax)).code;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Without its place, so that the browser counts lines from the block's start. */
function bare(example: Example, examples: Example[]): Block {
  const { code, syntax, loose, previous } = example;
  // A block that is borrowed in part goes by the whole one, whose edits it follows.
  const whole = example.isPart &&
    examples.find(({ line }) => line === example.line);
  const id = exampleId(whole || example, examples);
  return {
    id,
    code: unmarked(code, syntax),
    syntax,
    loose,
    previous: previous && bare(previous, examples),
  };
}
