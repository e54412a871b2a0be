/** Decides which examples share a process. */

import type { RunOptions } from "../project/settings/options.ts";
import { externalEdges, isBuiltIn } from "./entry.ts";
import type { Runnable } from "./runnable.ts";

/** A longer page is split, so that it can use every core. */
const PAGE_SIZE = 50;

/** How many modules one process may load, since it can unload none. */
const PROCESS_SIZE = 8000;

/** An example costs a process about as much time as this many modules. */
const EXAMPLE_SIZE = 6;

/** A process costs as much to start as this many. */
const START_SIZE = 1000;

/** Groups `runnables`, keeping their order within each group. */
export function groupsOf(
  runnables: Runnable[],
  { isolate, jobs }: RunOptions,
  renewsEach = false,
): Runnable[][] {
  if (isolate) return runnables.map((runnable) => [runnable]);
  const parts = renewsEach
    ? runnables.map((runnable) => [runnable])
    : [...Map.groupBy(runnables, ({ test }) => test.page).values()].flatMap(
      partsOf,
    );
  const sizes = parts.map((part) =>
    part.length * EXAMPLE_SIZE +
    Math.max(...part.map(({ size }) => size))
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const rounds = Math.ceil(total / PROCESS_SIZE / jobs);
  const limit = Math.max(START_SIZE, total / jobs / rounds);
  const groups: Runnable[][] = [];
  const open = new Map<unknown, { group: Runnable[]; size: number }>();
  parts.forEach((part, i) => {
    // The host cannot give a page its own instance of a package.
    if (part.some(needsOwnProcess) || !externalEdges(part).every(isBuiltIn)) {
      return groups.push(part);
    }
    const { graph } = part[0].test;
    // The members of a Deno workspace resolve alike, and need the same flags.
    const root = graph.setup.project.configs.at(-1)?.path;
    const key = root ? root + JSON.stringify(graph.aliases) : graph;
    if (!open.has(key) || open.get(key)!.size >= limit) {
      open.set(key, { group: [], size: 0 });
      groups.push(open.get(key)!.group);
    }
    open.get(key)!.group.push(...part);
    open.get(key)!.size += sizes[i];
  });
  return groups;
}

/** Whether an example leaves traces that a shared process would not notice. */
function needsOwnProcess({ test: { program } }: Runnable): boolean {
  return /\b(unref|registerHooks)\b/.test(program.code);
}

function partsOf(page: Runnable[]): Runnable[][] {
  let sharing = 0;
  const parts = Map.groupBy(
    page,
    (one) => needsOwnProcess(one) ? one : Math.floor(sharing++ / PAGE_SIZE),
  );
  return [...parts.values()];
}
