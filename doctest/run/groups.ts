/** Decides which examples share a process. */

import { type Reach, SELF_AWARE } from "../check/reach.ts";
import type { Job } from "../job.ts";
import type { Session } from "../session.ts";
import { needsOwnProcess } from "./script.ts";

/** A longer page is split, so that it can use every core. */
const PAGE_SIZE = 50;

/** How many modules pages may bring to one process, examples included. */
const PROCESS_SIZE = 600;

/** Groups `jobs`, keeping their order within each group. */
export function groupsOf(
  jobs: Job[],
  reaches: Map<Job, Reach>,
  session: Session,
): Job[][] {
  if (session.options.isolate) return jobs.map((job) => [job]);
  const mayMix = (job: Job) =>
    reaches.get(job)!.renewable && !needsOwnProcess(job) &&
    // JSX imports its runtime without saying so.
    !job.program.syntax.endsWith("x") && !SELF_AWARE.test(job.program.code);
  const sizeOf = (part: Job[]) =>
    part.length +
    new Set(part.flatMap((job) => [...reaches.get(job)!.modules])).size;

  const parts = [...Map.groupBy(jobs, ({ page }) => page).values()]
    .flatMap(partsOf).map((part) => ({ part, size: sizeOf(part) }));
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const limit = Math.min(PROCESS_SIZE, total / session.jobs);
  const groups: Job[][] = [];
  let open: Job[] = [];
  let room = 0;
  for (const { part, size } of parts) {
    if (!part.every(mayMix)) {
      groups.push(part);
      continue;
    }
    if (size > room) {
      groups.push(open = []);
      room = limit;
    }
    open.push(...part);
    room -= size;
  }
  return groups;
}

function partsOf(page: Job[]): Job[][] {
  let sharing = 0;
  const parts = Map.groupBy(
    page,
    (job) => needsOwnProcess(job) ? job : Math.floor(sharing++ / PAGE_SIZE),
  );
  return [...parts.values()];
}
