/** The check stage: types, `compile_fail` and `// ^?`. */

import type { Job } from "../job.ts";
import { type Failure, isRun, isTyped } from "../parse/example.ts";
import { offsetOf, placeOf } from "../rewrite/program.ts";
import type { Session } from "../session.ts";
import { inPageTerms } from "../wording.ts";
import { batchesOf, checkBatch, type Found } from "./batch.ts";
import type { Module } from "./compile.ts";
import {
  isUnresolved,
  judgeCompileFail,
  type TypeFailure,
} from "./compile_fail.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { HeadStart } from "./head_start.ts";
import { modulesOf, planOf } from "./plan.ts";
import { readProbe } from "./probe.ts";
import type { Reach } from "./reach.ts";
import { syntaxErrorCodes } from "./unparsed.ts";

/** Starts the checks, and gives for each job a promise of its failures. */
export function checkJobs(
  jobs: Job[],
  reaches: Map<Job, Reach>,
  session: Session,
  headStart?: HeadStart,
): Map<Job, Promise<Failure[]>> {
  const plans = jobs.map((job) => ({ job, ...planOf(job) }));
  const units = plans.flatMap((plan) =>
    modulesOf(plan)
      .map((module) => ({ ...module, reach: reaches.get(plan.job)! }))
  );
  const batches = batchesOf(units, ({ reach }) => reach.ambient);
  const started = headStart?.(batches);
  const pending = new Map<string, Promise<Found>>();
  for (const batch of batches) {
    const result = batch === started?.batch
      ? started.found
      : session.turn(() => checkBatch(batch, session));
    // Whoever awaits a job hears of it; an interrupted run awaits none.
    result.catch(() => {});
    for (const { name } of batch) pending.set(name, result);
  }
  const diagnosticsOf = async (module?: Module) =>
    module && (await pending.get(module.name)!).get(module.name) || [];

  // By page and line, so that a `continue` finds what was reported before it.
  const reported = new Map<string, Promise<TypeFailure[]>>();
  return new Map(plans.map(({ job, main, probes }) => {
    const { page, example, program } = job;
    const errors = diagnosticsOf(main).then((all) =>
      all.map((diagnostic) => onPage(diagnostic, job, main!, session))
    );
    reported.set(`${example.line} ${page.path}`, errors);
    const earlier = reported.get(`${example.previous?.line} ${page.path}`);

    async function verdict(): Promise<Failure[]> {
      const failures = await judgeErrors(job, await errors, earlier, session);
      if (failures.length > 0) return failures;
      for (const { claim, probe, module } of probes) {
        const own = (await diagnosticsOf(module)).filter(({ at, code }) =>
          !code || session.scratch.nameOf(at?.url ?? "") === module.name
        );
        const name = program.code.slice(claim.name.start, claim.name.end);
        const why = readProbe(claim, name, probe, own);
        if (!why) continue;
        const caret = program.code.indexOf("^", claim.start);
        const message = inPageTerms(why, job, session.scratch);
        failures.push({ ...placeOf(program, caret), message });
      }
      return failures;
    }
    const result = verdict();
    result.catch(() => {});
    return [job, result];
  }));
}

function onPage(
  { code, message, at }: Diagnostic,
  job: Job,
  module: Module,
  { scratch }: Session,
): TypeFailure {
  const { program, example: { line, column } } = job;
  const text = code ? `${code}: ${message}` : message;
  const inside = at && scratch.nameOf(at.url) === module.name;
  if (inside && at.line <= program.rows.length) {
    const offset = offsetOf(program, at);
    return {
      ...placeOf(program, offset),
      code,
      message: inPageTerms(text, job, scratch),
      own: offset >= program.ownStart,
    };
  }
  const where = at && !inside
    ? `\n    at ${at.url}:${at.line}:${at.column}`
    : "";
  const whole = inPageTerms(text + where, job, scratch);
  return { line, column, code, message: whole, own: false };
}

/** A name that the runner imported for the example may well go unused. */
function isOurImport({ code, line }: TypeFailure, job: Job): boolean {
  return job.imports !== "" && line === job.example.line &&
    /^TS(6133|6192|6196)$/.test(code ?? "");
}

async function judgeErrors(
  job: Job,
  all: TypeFailure[],
  earlier: Promise<TypeFailure[]> | undefined,
  session: Session,
): Promise<Failure[]> {
  const { example, program: { syntaxError } } = job;
  const wanted = example.flags.compileFail;
  const errors = all.filter((error) =>
    isTyped(example.syntax)
      ? !isOurImport(error, job)
      : !error.code || isUnresolved(error)
  );
  const unparsed = syntaxError?.fatal || errors.some(({ code }) => !code);
  if (syntaxError && (syntaxError.fatal || !isTyped(example.syntax))) {
    if (!isRun(example.flags)) errors.push({ ...syntaxError, own: true });
  }
  if (wanted) {
    if (wanted !== true && unparsed) {
      const codes = await session.turn(() => syntaxErrorCodes(job, session));
      if (codes.includes(wanted)) return [];
    }
    return judgeCompileFail(example, wanted, errors);
  }
  // An earlier block has answered for its own errors.
  const known = await earlier ?? [];
  return errors.filter(({ own, code, line, column }) =>
    own || !code ||
    !known.some((old) =>
      old.code === code && old.line === line && old.column === column
    )
  );
}
