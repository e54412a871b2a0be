import {
  claimFailures,
  instrument,
  type Program,
} from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { execute } from "./execute.ts";
import { MAIN_PRELUDE, type Order, type Thrown, TRACK } from "./messages.ts";
import { type Mark, placed } from "./result.ts";
import { stageOf } from "./stage.ts";
import { workOf } from "./work.ts";

/** What came of running a program. */
export interface Outcome {
  marks: Mark[];
  printed: string;
  /** The same, as other runtimes print it. */
  spellings?: string[];
  /** Its false assertions, and what kept it from starting or from reaching its end. */
  error?: string;
}

/** Shorter than the runner's limit, because a reader is waiting. */
const TIMEOUT = 5000;

/** Runs a program through the runner's own stages, and judges its claims. */
export async function run(
  program: Program,
  { source, paths }: ExampleData,
  signal: AbortSignal,
): Promise<Outcome> {
  const { code, claims, origin } = instrument(program, {
    prelude: MAIN_PRELUDE,
    track: TRACK,
  });
  const timeout = source.flags?.timeout ?? TIMEOUT;
  const work = await workOf(program, code, paths, timeout);
  if ("obstacle" in work) {
    const error = `Cannot run in a browser: ${work.obstacle}`;
    return { marks: [], printed: "", error };
  }
  const errors: Thrown[] = [];
  const order: Order = {
    work,
    stage: stageOf(source.id),
    onMessage: (message) => message.is === "refuted" && errors.push(message),
  };
  const { printed, asNode, verdicts, error } = await execute(
    order,
    timeout,
    signal,
  );
  if (error) errors.push(error);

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
  const describe = ({ message, line }: Thrown) =>
    line ? placed({ ...origin({ line, column: 1 }), message }) : message;
  return {
    marks,
    printed,
    spellings: [asNode],
    error: errors.map(describe).join("\n") || undefined,
  };
}
