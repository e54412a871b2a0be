import {
  claimFailures,
  instrument,
  type Program,
} from "../../../doctest/core/program/mod.ts";
import type { Script, Scripts } from "../../output/library/manifest.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { importObstacle, needsOf } from "../../render/example/needs.ts";
import { assetText } from "./assets.ts";
import { compile } from "./compile.ts";
import { execute } from "./execute.ts";
import { TRACK } from "./messages.ts";
import { type Mark, placed } from "./result.ts";

/** What came of running a program. */
export interface Outcome {
  marks: Mark[];
  printed: string;
  /** What kept it from starting, or from reaching its end. */
  error?: string;
}

/** Shorter than the runner's limit, because a reader is waiting. */
const TIMEOUT = 5000;

/** Runs a program through the runner's own stages, and judges its claims. */
export async function run(
  program: Program,
  { source, paths = {} }: ExampleData,
  signal: AbortSignal,
): Promise<Outcome> {
  const needs = needsOf(program);
  const scripts: Scripts = JSON.parse(await assetText("library/index.json"));
  const obstacle = importObstacle(needs, scripts, paths) ?? needs.obstacle;
  if (obstacle) {
    const error = `Cannot run in a browser: ${obstacle}`;
    return { marks: [], printed: "", error };
  }

  const { code, claims, origin } = instrument(program, {
    prelude: "import.meta.main = true;",
    track: TRACK,
  });
  const imports = Object.fromEntries(needs.values.map((name) => {
    const script = scripts[paths[name] ?? name] as Script;
    const alone = needs.values.length === 1 && script.alone;
    return [name, alone ? { ...script, files: [alone] } : script];
  }));
  // A slow network must not count against the example's time.
  const files = await Promise.all(
    Object.values(imports).flatMap(({ files }) => files)
      .map(async (file) => [file, await assetText(`library/${file}`)]),
  );
  const { printed, verdicts, error } = await execute(
    {
      code: compile(code, program.syntax),
      imports,
      files: Object.fromEntries(files),
    },
    source.flags?.timeout ?? TIMEOUT,
    signal,
  );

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
  const { message, line } = error ?? {};
  return {
    marks,
    printed,
    error: message && line
      ? placed({ ...origin({ line, column: 1 }), message })
      : message,
  };
}
