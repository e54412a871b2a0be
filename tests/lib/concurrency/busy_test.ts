import assert from "node:assert/strict";
import {
  CancellationError,
  Channel,
  flow,
  flowFrom,
  group,
  parallelMap,
  produce,
  retry,
  type Scope,
  select,
  Semaphore,
  TimeoutError,
  withTimeout,
} from "scalinata/concurrency";
import { virtually } from "./_support.ts";

/** Numbers without end, unless the timers have had no turn for far too long. */
function* endless() {
  for (let n = 0; n < 50_000_000; n++) yield n;
  throw new Error("the event loop was starved");
}

const pipeline = (capacity: number) => async (scope: Scope) => {
  const numbers = produce<number>(scope, async (send) => {
    for (const n of endless()) await send(n);
  }, { capacity });
  for await (const _ of numbers.values(scope));
};

const each = (step: (scope: Scope) => unknown) => async (scope: Scope) => {
  for (const _ of endless()) await step(scope);
};

const open = Channel.unbounded<number>();
const lock = new Semaphore(1);

const loops: Record<string, (scope: Scope) => unknown> = {
  "a rendezvous": pipeline(0),
  "a buffered channel": pipeline(8),
  "a sender that never waits": (scope) => {
    const channel = Channel.unbounded();
    return each((scope) => channel.send(0, scope))(scope);
  },
  "a reader that never waits": each((s) => (open.trySend(0), open.read(s))),
  "a select": each((s) => (open.trySend(0), select(s, open.onRead(String)))),
  "futures": each((scope) => scope.future(() => 1)),
  "a semaphore": each((scope) => lock.withPermit(scope, () => 1)),
  "a flow": (scope) =>
    flow((emit) => each(emit)(scope)).collect(() => {}, scope),
  "batches": (scope) => flowFrom(endless).batch(1).collect(() => {}, scope),
  "a parallel map": (scope) => parallelMap(scope, endless(), 1, () => {}),
  "a retry with no delay": (scope) =>
    retry(scope, { attempts: 5_000_000, delay: 0 }, () => Promise.reject(0)),
};

for (const [name, loop] of Object.entries(loops)) {
  Deno.test(`a busy loop times out: ${name}`, () =>
    assert.rejects(
      group((scope) => withTimeout(scope, 1, loop)),
      TimeoutError,
    ));
}

Deno.test("a busy pipeline hears an outside signal", () =>
  assert.rejects(
    group(pipeline(8), { signal: AbortSignal.timeout(1) }),
    CancellationError,
  ));

Deno.test("virtual time stands still while a busy loop gives the event loop turns", () =>
  virtually((scope) =>
    withTimeout(scope, 1, async (scope) => {
      let turns = 0;
      const timer = setInterval(() => turns++);
      try {
        while (turns < 3) await scope.future(() => {});
      } finally {
        clearInterval(timer);
      }
    })
  ));
