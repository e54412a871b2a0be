/** `boundary` beside a thrown `Error`, and `either` beside generators. */

import { Effect } from "effect";
import { err, ok, safeTry } from "neverthrow";
import { boundary, either, Left, Right } from "scalinata";
import { race } from "./measure.ts";

const numbers = Array.from({ length: 30_000 }, (_, i) => i * 7919 % 1009);

/** A contender that adds up what `work` gives for each input. */
function summing<A>(inputs: A[], work: (input: A) => number): () => number {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += work(input);
    return sum;
  };
}

const digits = [0, 1, 2, 3, 4, 5, 6, 7];

await race({
  work: "boundary with a break",
  operations: numbers.length,
  ours: summing(numbers, (n) =>
    boundary<number>((label) => {
      digits.forEach((digit, i) => digit === n % 8 && label.break(i));
      return -1;
    })),
  peers: {
    "throw new Error": summing(numbers, (n) => {
      let found = -1;
      try {
        digits.forEach((digit, i) => {
          if (digit !== n % 8) return;
          found = i;
          throw new Error("found");
        });
      } catch {
        return found;
      }
      return -1;
    }),
  },
  targets: { "throw new Error": 4 },
});

type Steps = [number, number, number];

const ourStep = (n: number) => n < 0 ? Left("negative") : Right(n);
const neverthrowStep = (n: number) => n < 0 ? err("negative") : ok(n);
const effectStep = (n: number) =>
  n < 0 ? Effect.fail("negative") : Effect.succeed(n);

function withEither(steps: Steps): number {
  const result = either<string, number>((ok) =>
    ok(ourStep(steps[0])) + ok(ourStep(steps[1])) + ok(ourStep(steps[2]))
  );
  return result.isRight ? result.value : -1;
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

// One pass of ours is shorter than one collection of the peers' garbage, so its
// time would depend on whether that collection happened to fall inside it.
const passes = 8;

for (
  const [outcome, cases, target] of [
    ["all succeed", succeeding, 20],
    ["one fails", failing, 2],
  ] as const
) {
  const inputs = Array.from({ length: passes }, () => cases).flat();
  await race({
    work: `either, three steps, ${outcome}`,
    operations: inputs.length,
    rounds: 5,
    ours: summing(inputs, withEither),
    peers: {
      "neverthrow safeTry": summing(inputs, withSafeTry),
      "Effect.gen": summing(inputs, withEffect),
    },
    targets: { "neverthrow safeTry": target, "Effect.gen": target },
  });
}
