/** Defines `isFaultOn`. The host imports it before the library. */

import { type Job, NOTICED } from "./job.ts";

export const job: Job = JSON.parse(Deno.args[0]);

/** The faults whose places have run since this was last cleared. */
export const reached = new Set<number>();

/** Far more than the examples take. It ends most endless loops within a second. */
const MOST_STEPS = 100_000_000;
let steps = 0;

Object.assign(globalThis, {
  isFaultOn(id: number): boolean {
    if (job.fault === undefined) reached.add(id);
    if (++steps > MOST_STEPS) {
      console.error("An example does not end");
      Deno.exit(NOTICED);
    }
    return id === job.fault;
  },
});
