/**
 * Finds when an example has no work left. A browser never says so, since a page
 * does not end. So the work that can be seen is counted, and for the rest there
 * is a wait, which is long only if the example would otherwise fail.
 */

import type { Events } from "../../host/platform.ts";
import type { Realm } from "../../host/realm/realm.ts";
import { watchWork } from "./pending_work.ts";
import { isPending } from "./promise_state.ts";

// Taken now, since an example may replace them.
const { Promise, setTimeout } = globalThis;
const { scheduler } = Object(globalThis);
const postTask = scheduler.postTask.bind(scheduler);
const now = performance.now.bind(performance);

/** How long a window must be quiet, once it has used more than the language and timers. */
const QUIET_MS = 40;

/** How long a claim that has not been reached is waited for, in such a window. */
const CLAIM_MS = 2000;

/** The part of its time limit after which an example is given up on. */
const PATIENCE = 0.9;

/** Stands in for the event loop of a program. */
export class EventLoop {
  readonly #limits: Record<string, number>;
  #pending = 0;
  /** How often work has started. */
  #starts = 0;
  #wake?: () => void;

  /** `limits` has the time limit of each example, by its key. */
  constructor(limits: Record<string, number>) {
    this.#limits = limits;
    watchWork(() => this.#start());
  }

  /** Has `work` done in a task of its own, before the example is over. */
  soon(work: () => void): void {
    const end = this.#start();
    setTimeout(() => (end(), work()));
  }

  /** Tells `events` each time that the work is over, until they want no more. */
  async run(events: Events, realm: Realm): Promise<void> {
    do await this.#untilIdle(events, realm); while (events.idle());
  }

  async #untilIdle(events: Events, realm: Realm): Promise<void> {
    for (let since = now();;) {
      const starts = this.#starts;
      // An unhandled rejection is reported a task later.
      await this.#turn();
      await this.#turn();
      if (this.#pending > 0) {
        await new Promise<void>((wake) => this.#wake = wake);
      } else if (starts === this.#starts) {
        // What pages may share starts no work but timers.
        if (realm.isShareable) return;
        const { key, elapsed, isWaiting, hasOpenClaims, unawaited } = events
          .progress();
        const wanted = isWaiting || unawaited.some(isPending)
          ? Infinity
          : hasOpenClaims
          ? CLAIM_MS
          : QUIET_MS;
        const isLate = elapsed + QUIET_MS > PATIENCE * this.#limits[key];
        if (isLate || now() - since >= wanted) return;
        await new Promise((wake) => setTimeout(wake, QUIET_MS / 4));
        if (starts === this.#starts) continue;
      }
      since = now();
    }
  }

  /** Settles once every task that is due has run. */
  #turn(): Promise<void> {
    return postTask(() => {}, { priority: "background" });
  }

  /** Returns what to call once the work has ended. */
  #start(): () => void {
    let isOver = false;
    this.#pending++;
    this.#starts++;
    return () => {
      if (isOver) return;
      isOver = true;
      if (--this.#pending === 0) this.#wake?.();
    };
  }
}
