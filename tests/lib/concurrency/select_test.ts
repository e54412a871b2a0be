import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import {
  CancellationError,
  Channel,
  ChannelClosedError,
  group,
  ScopeClosedError,
  select,
} from "scalinata/concurrency";
import { None, type Option, Some } from "scalinata/values";
import { failing, idle, thrownBy, turn } from "./_support.ts";

const same = <T>(value: T) => value;
const never = () => assert.fail("the handler ran");

Deno.test("select is typed by its handlers, and awaits them", () =>
  group(async (scope) => {
    const words = Channel.unbounded<string>();
    const chosen = select(
      scope,
      words.onRead(same),
      Channel.rendezvous<number>().onSend(1, () => null),
      scope.future(() => 21).onValue((n) => Promise.resolve(n * 2)),
    );
    expectTypeOf(chosen).toEqualTypeOf<
      Promise<Option<string> | null | number>
    >();
    assert.equal(await chosen, 42);

    words.close();
    const listed = select(scope, [words].map((from) => from.onRead(same)));
    expectTypeOf(listed).toEqualTypeOf<Promise<Option<string>>>();
    assert.equal(await listed, None);

    const literal: { kind: "end" } | { kind: "sent" } = await select(
      scope,
      words.onRead(() => ({ kind: "end" })),
      words.onSend("a", () => ({ kind: "sent" })),
    );
    assert.deepEqual(literal, { kind: "end" });
  }));

Deno.test("two sends in one step give a waiting select only the first", () =>
  group(async (scope) => {
    const [a, b] = [Channel.buffered<number>(1), Channel.buffered<number>(1)];
    const chosen = select(scope, a.onRead(never), b.onRead(same));
    b.trySend(2);
    a.trySend(1);
    assert.deepEqual(await chosen, Some(2));
    assert.deepEqual(await a.read(scope), Some(1));
  }));

Deno.test("a select meets another select, and never itself", () =>
  group(async (scope) => {
    const channel = Channel.rendezvous<string>();
    const swap = (item: string) =>
      select(scope, channel.onSend(item, () => "sent"), channel.onRead(same));
    const first = swap("a");
    await turn();
    assert.deepEqual(await Promise.all([first, swap("b")]), [
      Some("b"),
      "sent",
    ]);
    assert.equal(channel.trySend("c"), false);
  }));

Deno.test("a send to a closed channel rejects, waiting or not", () =>
  group(async (scope) => {
    const channel = Channel.rendezvous<number>();
    const send = channel.onSend(1, never);
    const waiting = select(scope, send);
    channel.close();
    await assert.rejects(waiting, ChannelClosedError);
    await assert.rejects(select(scope, send), ChannelClosedError);
  }));

Deno.test("a future's failure goes to the select that chose it, or else to its scope", async () => {
  const [chosen, passedOver] = [new Error("chosen"), new Error("passed over")];
  const error = await thrownBy(group(async (scope) => {
    const first = scope.future(failing(chosen)).onValue(never);
    const second = scope.future(failing(passedOver)).onValue(never);
    assert.equal(await thrownBy(select(scope, first, second)), chosen);

    const stopped = scope.future(idle);
    stopped.cancel();
    await assert.rejects(
      select(scope, stopped.onValue(never)),
      CancellationError,
    );
  }));
  assert.equal(error, passedOver);
});

Deno.test("the scope waits for a handler that nobody awaits, and reports it", async () => {
  const error = new Error("in the handler");
  const result = group((scope) => {
    const ready = scope.future(() => 1);
    select(scope, ready.onValue(() => turn().then(failing(error))));
  });
  assert.equal(await thrownBy(result), error);
});

Deno.test("a select that is refused takes no item", async () => {
  const channel = Channel.unbounded<number>();
  channel.trySend(1);
  const read = channel.onRead(never);
  const leaked = await group(async (scope) => {
    // @ts-expect-error: a channel is not a case
    await assert.rejects(select(scope, read, channel), /input 2 is not a case/);
    return scope;
  });
  await assert.rejects(select(leaked, read), ScopeClosedError);
  // @ts-expect-error: the scope comes first
  assert.throws(() => select(read), /Pass the scope/);
  // @ts-expect-error: the handler is missing
  assert.throws(() => channel.onRead(), /handler is of type undefined/);
  assert.deepEqual(await channel.read(), Some(1));
});
