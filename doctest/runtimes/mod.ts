/** The run stage: gives each example an outcome that is its own. */

import { rmSync } from "node:fs";
import type { ImportGraph } from "../project/imports/graph.ts";
import type { LinkedTest, Linker } from "../project/imports/linker.ts";
import type { Tools } from "../engine/tools.ts";
import type { Plan } from "./entry.ts";
import { explain, type Outcome } from "./explain.ts";
import { FileModules } from "./file_modules.ts";
import { groupsOf } from "./groups.ts";
import { type Counts, runProcess, type Trace } from "./process.ts";
import { prepare, type Runnable } from "./runnable.ts";

export type { Outcome };

/** An outcome, and whether anything but the example itself may have caused it. */
type Attempt = Outcome & { isDoubtful: boolean };

/** Runs the examples of one runner. */
export class Runtime {
  readonly #tools: Tools;
  readonly #linker: Linker;
  readonly #files = new WeakMap<ImportGraph, FileModules>();

  constructor(tools: Tools, linker: Linker) {
    this.#tools = tools;
    this.#linker = linker;
  }

  /** Runs `tests`, and gives a promise of each one's outcome. */
  async run(
    tests: LinkedTest[],
    counts: Counts,
  ): Promise<Map<LinkedTest, Promise<Outcome>>> {
    const all = await Promise.all(
      tests.map((test) => this.#prepare(test)),
    );
    const outcomes = new Map<LinkedTest, Promise<Outcome>>();
    for (const { test, obstacles } of all) {
      const outcome = {
        failures: obstacles,
        printed: "",
        duration: 0,
        checked: 0,
      };
      if (obstacles.length > 0) outcomes.set(test, Promise.resolve(outcome));
    }
    const sound = all.filter(({ test }) => !outcomes.has(test));
    for (const group of groupsOf(sound, this.#tools.options)) {
      const found = this.#runConfirmed(group, counts);
      for (const runnable of group) {
        outcomes.set(runnable.test, found.then((each) => each.get(runnable)!));
        // An interrupted run awaits no outcome, so its rejection is handled here.
        outcomes.get(runnable.test)!.catch(() => {});
      }
    }
    return outcomes;
  }

  #prepare(test: LinkedTest): Promise<Runnable> {
    const { compiler } = this.#tools;
    const files = this.#files.get(test.graph) ??
      new FileModules(test.graph, compiler, this.#linker);
    this.#files.set(test.graph, files);
    return prepare(test, files, compiler);
  }

  /**
   * Another example may have changed shared state, so one that failed runs
   * again, with instances of its own, and before those that came before it.
   */
  async #runConfirmed(
    group: Runnable[],
    counts: Counts,
  ): Promise<Map<Runnable, Outcome>> {
    const outcomes = await this.#runGroup({ runnables: group }, counts);
    const doubtful: Runnable[] = [];
    for (const [runnable, { failures, isDoubtful }] of outcomes) {
      if (failures.length > 0 && isDoubtful && await counts(runnable.test)) {
        doubtful.unshift(runnable);
      }
    }
    // One that passed a limit may well do so again, and would hold up the rest.
    const { slow = [], quick = [] } = Object.groupBy(
      doubtful,
      (runnable) =>
        outcomes.get(runnable)!.failures.some(({ cause }) => cause === "limit")
          ? "slow"
          : "quick",
    );
    const groups = [
      ...slow.map((runnable) => [runnable]),
      ...groupsOf(quick, this.#tools.options, true),
    ];
    await Promise.all(
      groups.map(async (runnables) => {
        const again = await this.#runGroup(
          { runnables, renewsEach: true },
          counts,
        );
        again.forEach((outcome, runnable) => outcomes.set(runnable, outcome));
      }),
    );
    return outcomes;
  }

  /** Runs a plan's examples in as few processes as they allow. */
  #runGroup(plan: Plan, counts: Counts): Promise<Map<Runnable, Attempt>> {
    return this.#tools.processes.withSlot(async () => {
      const attempts = new Map<Runnable, Attempt>();
      for (let size = Infinity; attempts.size < plan.runnables.length;) {
        const runnables = plan.runnables.slice(
          attempts.size,
          attempts.size + size,
        );
        const traces = await runProcess(
          { ...plan, runnables },
          this.#tools,
          counts,
        );
        // A process reads all its modules first, in vain if it then ends early.
        size = Math.max(32, 4 * traces.length);
        for (const [i, first] of traces.entries()) {
          const runnable = runnables[i];
          const trace = first.stop?.by === "storage"
            ? await this.#runWithStorage(runnable, counts)
            : first;
          const outcome = await explain(runnable, trace, this.#tools.options);
          // A bad import of any example can keep the first from starting, and a
          // computed one may need packages that were not set up.
          const isDoubtful = trace === first && (i > 0 || !trace.began ||
            outcome.failures.some(({ cause }) => cause === "import"));
          attempts.set(runnable, { ...outcome, isDoubtful });
        }
      }
      return attempts;
    });
  }

  /** Storage belongs to an origin, so a new origin has none. */
  async #runWithStorage(runnable: Runnable, counts: Counts): Promise<Trace> {
    const origin = `https://${crypto.randomUUID()}.invalid/`;
    const [trace] = await runProcess(
      { runnables: [runnable], origin },
      this.#tools,
      counts,
    );
    const { success, stdout } = await this.#tools.deno
      .output(["info", "--json", "--no-config", `--location=${origin}`]);
    const folder = success && JSON.parse(stdout).originStorage;
    if (/location_data.\w+$/.test(folder)) {
      rmSync(folder, { recursive: true, force: true });
    }
    return trace;
  }
}
