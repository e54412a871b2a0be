import type { Cause, Failure } from "../../../doctest/core/parse/mod.ts";
import type { Run } from "../../../doctest/core/verdict.ts";
import {
  claimFailures,
  instrument,
  type Program,
} from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { execute } from "./execute.ts";
import { MAIN_PRELUDE, type Order, type Thrown, TRACK } from "./messages.ts";
import type { Mark } from "./result.ts";
import { stageOf } from "./stage.ts";
import { workOf } from "./work.ts";

/** What the page saw of a run. */
export interface Seen {
  /** An error that has no place on the page is at line 0. */
  run: Run;
  marks: Mark[];
}

/** Shorter than the runner's limit, because a reader is waiting. */
const TIMEOUT = 5000;

/** Runs a program in the sandbox, and marks each claim that it judged. */
export async function run(
  program: Program,
  { source, paths }: ExampleData,
  signal: AbortSignal,
): Promise<Seen> {
  const { code, claims, origin } = instrument(program, {
    prelude: MAIN_PRELUDE,
    track: TRACK,
  });
  const timeout = source.flags?.timeout ?? TIMEOUT;
  const work = await workOf(program, code, paths, timeout);
  if ("obstacle" in work) {
    const message = `Cannot run in a browser: ${work.obstacle}`;
    const errors = [{ line: 0, column: 1, message }];
    return { marks: [], run: { claims, verdicts: [], printed: "", errors } };
  }
  const errors: Failure[] = [];
  const note = ({ message, line }: Thrown, cause: Cause) => {
    const place = line ? origin({ line, column: 1 }) : { line: 0, column: 1 };
    errors.push({ ...place, message, cause });
  };
  const order: Order = {
    work,
    stage: stageOf(source.id),
    onMessage: (message) => message.is === "refuted" && note(message, "claim"),
  };
  const { printed, asNode, verdicts, error } = await execute(
    order,
    timeout,
    signal,
  );
  if (error) note(error, "thrown");

  const marks = claims.flatMap((claim, id): Mark[] => {
    const own = verdicts.filter((verdict) => verdict.claim === id)
      .map((verdict) => ({ ...verdict, claim: 0 }));
    if (own.length === 0 && (error || claim.optional)) return [];
    return [{
      start: claim.start - program.ownStart,
      end: claim.end - program.ownStart,
      failure: claimFailures(program, [claim], own, true)[0]?.message,
    }];
  });
  return {
    marks,
    run: { claims, verdicts, printed, spellings: [asNode], errors },
  };
}
