import assert from "node:assert/strict";

// In a process of its own, which may collect garbage and holds nothing else.
const program = `
import { acquire, Channel, flow, flowFrom, group, or, produce, retry, select, Semaphore, withTimeout } from ${
  JSON.stringify(import.meta.resolve("scalinata/concurrency"))
};
const heap = () => (gc(), Deno.memoryUsage().heapUsed);
const { signal } = new AbortController();
await group(async (scope) => {
  const shutdown = scope.promise().future;
  const channel = Channel.rendezvous();
  const lock = new Semaphore(1);
  const round = async () => {
    await lock.withPermit(scope, (scope) => {
      scope.future((scope) => lock.withPermit(scope, String)).cancel();
      return acquire(scope, String, String);
    });
    await retry(scope, { delay: 0 }, (_, n) => n > 1 || Promise.reject(0));
    await flowFrom(produce(scope, (send) => send(1))).batch(2).toArray(scope);
    scope.future(async (scope) => scope.signal);
    scope.future((scope) => scope.sleep(Infinity)).cancel();
    scope.future((scope) => scope.await(shutdown)).cancel();
    scope.future((scope) => channel.read(scope)).cancel();
    scope.future((scope) => channel.send(1, scope)).cancel();
    await scope.future(() => Promise.reject(0)).catch(() => {});
    await or(shutdown, scope.future(async () => 1));
    const idle = [shutdown.onValue(String), channel.onRead(String)];
    await select(scope, ...idle, scope.future(async () => 1).onValue(String));
    await withTimeout(scope, 60_000, async () => 1);
    await group(async () => 1, { signal });
  };
  const sizes = [];
  await flow(async (emit) => {
    for (let i = 1; i <= 22_000; i++) {
      await emit();
      if (i % 2_000 === 0) await scope.sleep(0);
      if (i === 2_000 || i === 22_000) sizes.push(heap());
    }
  }).collect(round, scope);
  console.log(JSON.stringify((sizes[1] - sizes[0]) / 20_000));
});
`;

Deno.test("a long-lived scope does not grow with its finished children", async () => {
  const { stdout, stderr, success } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--v8-flags=--expose-gc", program],
  }).output();
  const text = new TextDecoder();
  assert.ok(success, text.decode(stderr));
  const bytesPerRound = JSON.parse(text.decode(stdout));
  // The smallest thing that a round could leave behind, a link, takes 48 bytes.
  assert.ok(
    bytesPerRound < 24,
    `${bytesPerRound} bytes are left by each round`,
  );
});
