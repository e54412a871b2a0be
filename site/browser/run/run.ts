import type { Failure, Span } from "../../../doctest/parse/mod.ts";
import {
  analyse,
  claimFailures,
  instrument,
  outputFailures,
} from "../../../doctest/rewrite/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { needsDeno } from "../../render/example/needs_deno.ts";
import { siteUrl } from "../dom.ts";
import { compile } from "./compile.ts";
import { execute } from "./execute.ts";

/** A claim that was judged, at its place in the example's own code. */
export interface Mark extends Span {
  /** Absent if it held. */
  failure?: string;
}

/** What a run comes to. */
export interface Result {
  marks: Mark[];
  printed: string;
  /** What went wrong, besides the marks. */
  problems: string[];
}

/** Shorter than the runner's limit, because a reader is waiting. */
const TIMEOUT = 5000;

/** Runs an example through the runner's own stages, and judges its claims. */
export async function run(
  { source, output, timeout = TIMEOUT }: ExampleData,
  signal: AbortSignal,
): Promise<Result> {
  const refuse = (problem: string) => ({
    marks: [],
    printed: "",
    problems: [problem],
  });
  const placed = ({ line, message }: Failure) => `Line ${line}: ${message}`;
  const program = analyse(source);
  if (program.syntaxError?.fatal) return refuse(placed(program.syntaxError));
  const obstacle = needsDeno(program);
  if (obstacle) return refuse(`This needs Deno: it ${obstacle}`);

  const { code, claims, origin } = instrument(program, {
    prelude: "import.meta.main = true;",
  });
  const library = siteUrl("assets/scalinata.js");
  const order = { code: compile(code, library), library };
  const { printed, verdicts, error } = await execute(order, timeout, signal);

  const marks = claims.flatMap((claim, id): Mark[] => {
    const own = verdicts.filter((verdict) => verdict.claim === id)
      .map((verdict) => ({ ...verdict, claim: 0 }));
    if (own.length === 0 && error) return [];
    return [{
      start: claim.start - program.ownStart,
      end: claim.end - program.ownStart,
      failure: claimFailures(program, [claim], own, true)[0]?.message,
    }];
  });
  const problems = program.problems.map(placed);
  if (error) {
    const { message, line } = error;
    problems.push(
      line ? placed({ ...origin({ line, column: 1 }), message }) : message,
    );
  } else if (output && outputFailures(output, printed).length > 0) {
    problems.push(
      `The output differs from the page's:\n${output.text.trimEnd()}`,
    );
  }
  return { marks, printed, problems };
}
