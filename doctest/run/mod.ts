/** The run stage: gives each example an outcome that is its own. */

import type { Reach } from "../check/reach.ts";
import type { Job } from "../job.ts";
import type { Session } from "../session.ts";
import { explain, type Outcome } from "./explain.ts";
import { groupsOf } from "./groups.ts";
import { runProcess } from "./process.ts";
import { type Script, writeScript } from "./script.ts";

export type { Outcome };

/** Runs `jobs`, and gives a promise of each one's outcome. */
export function runJobs(
  jobs: Job[],
  reaches: Map<Job, Reach>,
  session: Session,
): Map<Job, Promise<Outcome>> {
  return new Map(
    groupsOf(jobs, reaches, session).flatMap((group) => {
      const outcomes = session.turn(() =>
        runGroup(
          group.map((job) => writeScript(job, reaches.get(job)!, session)),
          session,
        )
      );
      return group.map((job, i) => {
        const outcome = outcomes.then((all) => all[i]);
        // Whoever awaits a job hears of it; an interrupted run awaits none.
        outcome.catch(() => {});
        return [job, outcome] as const;
      });
    }),
  );
}

/** Runs `scripts` in as few processes as they allow. */
async function runGroup(
  scripts: Script[],
  session: Session,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (let size = scripts.length; outcomes.length < scripts.length;) {
    const rest = scripts.slice(outcomes.length, outcomes.length + size);
    const traces = await runProcess(rest, session);
    // A process reads all its modules first, in vain if it then ends early.
    size = Math.max(16, 2 * traces.length);
    for (const [i, trace] of traces.entries()) {
      const script = rest[i];
      const outcome = explain(script, trace, session);
      // Its company may be to blame, or packages that were not set up. But a
      // limit that the first example reached is slow to reach again.
      const atLimit = /timeout|output|memory/.test(trace.stop?.by ?? "");
      const suspect = i > 0 || rest.length > 1 && !atLimit ||
        !script.external && outcome.failures.some(mayLackPackage);
      outcomes.push(
        outcome.failures.length > 0 && suspect
          ? await runAlone(script, session)
          : outcome,
      );
    }
  }
  return outcomes;
}

function mayLackPackage({ message }: { message: string }): boolean {
  return /npm|module|package|import/i.test(message);
}

async function runAlone(script: Script, session: Session): Promise<Outcome> {
  const [trace] = await runProcess([{ ...script, external: true }], session);
  return explain(script, trace, session);
}
