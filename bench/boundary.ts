/**
 * `boundary` beside the plain ways to stop a search, and `either` beside other
 * ways to stop at the first failed step.
 */

import { Effect } from "effect";
import { err, ok, type Result, safeTry } from "neverthrow";
import { boundary, either, Left, Right } from "scalinata";
import { race } from "./measure.ts";

const numbers = Array.from({ length: 100_000 }, (_, i) => i * 7919 % 1009);

/** A contender that adds up what `work` gives for each input. */
function summing<A>(inputs: A[], work: (input: A) => number): () => number {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += work(input);
    return sum;
  };
}

const digits = [0, 1, 2, 3, 4, 5, 6, 7];
const STOP = {};

for (const [outcome, offset] of [["found", 0], ["not found", 8]] as const) {
  const inputs = numbers.map((n) => n % 8 + offset);
  await race({
    work: `boundary, a search of 8 items, ${outcome}`,
    operations: inputs.length,
    ours: summing(inputs, (wanted) =>
      boundary<number>((label) => {
        digits.forEach((digit, i) => digit === wanted && label.break(i));
        return -1;
      })),
    peers: {
      "a thrown constant": summing(inputs, (wanted) => {
        let found = -1;
        try {
          digits.forEach((digit, i) => {
            if (digit !== wanted) return;
            found = i;
            throw STOP;
          });
        } catch (thrown) {
          if (thrown !== STOP) throw thrown;
        }
        return found;
      }),
      findIndex: summing(
        inputs,
        (wanted) => digits.findIndex((digit) => digit === wanted),
      ),
    },
  });
}

type Steps = [number, number, number];

const ourStep = (n: number) => n < 0 ? Left("negative") : Right(n);
const plainStep = (n: number) =>
  n < 0
    ? { ok: false as const, error: "negative" }
    : { ok: true as const, value: n };
const neverthrowStep = (n: number): Result<number, string> =>
  n < 0 ? err("negative") : ok(n);
const effectStep = (n: number) =>
  n < 0 ? Effect.fail("negative") : Effect.succeed(n);

function withEither(steps: Steps): number {
  const result = either<string, number>((ok) =>
    ok(ourStep(steps[0])) + ok(ourStep(steps[1])) + ok(ourStep(steps[2]))
  );
  return result.isRight ? result.value : -1;
}

function withReturns(steps: Steps): number {
  const a = plainStep(steps[0]);
  if (!a.ok) return -1;
  const b = plainStep(steps[1]);
  if (!b.ok) return -1;
  const c = plainStep(steps[2]);
  return c.ok ? a.value + b.value + c.value : -1;
}

function withFlatMap(steps: Steps): number {
  return ourStep(steps[0]).flatMap((a) =>
    ourStep(steps[1]).flatMap((b) => ourStep(steps[2]).map((c) => a + b + c))
  ).getOrElse(-1);
}

function withAndThen(steps: Steps): number {
  return neverthrowStep(steps[0]).andThen((a) =>
    neverthrowStep(steps[1]).andThen((b) =>
      neverthrowStep(steps[2]).map((c) => a + b + c)
    )
  ).unwrapOr(-1);
}

function withSafeTry(steps: Steps): number {
  const result = safeTry(function* () {
    const a = yield* neverthrowStep(steps[0]);
    const b = yield* neverthrowStep(steps[1]);
    return ok(a + b + (yield* neverthrowStep(steps[2])));
  });
  return result.isOk() ? result.value : -1;
}

function withEffect(steps: Steps): number {
  const exit = Effect.runSyncExit(Effect.gen(function* () {
    const a = yield* effectStep(steps[0]);
    const b = yield* effectStep(steps[1]);
    return a + b + (yield* effectStep(steps[2]));
  }));
  return exit._tag === "Success" ? exit.value : -1;
}

const succeeding = numbers.map((n, i): Steps => [n, i, n + i]);
const failing = succeeding.map((steps, i) => steps.with(i % 3, -1) as Steps);

for (
  const [outcome, inputs] of [
    ["all succeed", succeeding],
    ["one fails", failing],
  ] as const
) {
  // The generators race apart: collecting their garbage would be charged to
  // whichever quick contender ran next.
  await race({
    work: `either, three steps, ${outcome}`,
    operations: inputs.length,
    ours: summing(inputs, withEither),
    peers: {
      "if and return": summing(inputs, withReturns),
      "neverthrow andThen": summing(inputs, withAndThen),
      "our own flatMap": summing(inputs, withFlatMap),
    },
  });
  await race({
    work: `either beside generators, three steps, ${outcome}`,
    operations: inputs.length,
    rounds: 5,
    ours: summing(inputs, withEither),
    peers: {
      "neverthrow safeTry": summing(inputs, withSafeTry),
      "Effect.gen": summing(inputs, withEffect),
    },
  });
}

/** Like `summing`, and awaits each result before the next. */
function awaiting(work: (steps: Steps) => Promise<number>) {
  return async () => {
    let sum = 0;
    for (const steps of succeeding) sum += await work(steps);
    return sum;
  };
}

await race({
  work: "either, three awaited steps, all succeed",
  operations: succeeding.length,
  rounds: 5,
  ours: awaiting(async ([a, b, c]) => {
    const result = await either<string, number>(async (ok) =>
      ok(await ourStep(a)) + ok(await ourStep(b)) + ok(await ourStep(c))
    );
    return result.isRight ? result.value : -1;
  }),
  peers: {
    "if and return": awaiting(async (steps) => {
      const a = await plainStep(steps[0]);
      if (!a.ok) return -1;
      const b = await plainStep(steps[1]);
      if (!b.ok) return -1;
      const c = await plainStep(steps[2]);
      return c.ok ? a.value + b.value + c.value : -1;
    }),
    "neverthrow safeTry": awaiting(async (steps) => {
      const result = await safeTry(async function* () {
        const a = yield* await neverthrowStep(steps[0]);
        const b = yield* await neverthrowStep(steps[1]);
        return ok(a + b + (yield* await neverthrowStep(steps[2])));
      });
      return result.isOk() ? result.value : -1;
    }),
  },
});
