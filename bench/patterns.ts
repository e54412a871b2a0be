/** `cases` and `match` beside ts-pattern, on four clauses. */

import { _, cases, match } from "scalinata";
import { match as peerMatch, P } from "ts-pattern";
import { race } from "./measure.ts";

type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number }
  | { kind: "rect"; width: number; height: number }
  | { kind: "point" };

const operations = 100_000;

/** Whole numbers in no order that a branch predictor could learn. */
const numbers = Array.from(
  { length: operations },
  (_, i) => Math.floor(Math.abs(Math.sin(i + 1)) * 1e6) % 1020,
);

const shapes = numbers.map((n): Shape =>
  ([
    { kind: "circle", radius: n },
    { kind: "square", side: n },
    { kind: "rect", width: n, height: 3 },
    { kind: "point" },
  ] as const)[n % 4]
);
const pairs = numbers.map((n): [number, number] => [n % 3, n % 5]);

function summing<A>(
  inputs: readonly A[],
  score: (input: A) => number,
): () => number {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += score(input);
    return sum;
  };
}

const suites = [{
  name: "a discriminated union",
  prebuilt: summing(
    shapes,
    cases<Shape>()
      .case({ kind: "circle" }, ({ radius }) => 3 * radius)
      .case({ kind: "square" }, ({ side }) => side * side)
      .case({ kind: "rect" }, ({ width, height }) => width * height)
      .case({ kind: "point" }, () => 0)
      .exhaustive(),
  ),
  oneOff: summing(shapes, (shape) =>
    match(shape)
      .case({ kind: "circle" }, ({ radius }) => 3 * radius)
      .case({ kind: "square" }, ({ side }) => side * side)
      .case({ kind: "rect" }, ({ width, height }) => width * height)
      .case({ kind: "point" }, () => 0)
      .exhaustive()),
  peer: summing(shapes, (shape) =>
    peerMatch(shape)
      .with({ kind: "circle" }, ({ radius }) => 3 * radius)
      .with({ kind: "square" }, ({ side }) => side * side)
      .with({ kind: "rect" }, ({ width, height }) => width * height)
      .with({ kind: "point" }, () => 0)
      .exhaustive()),
}, {
  name: "tuples with wildcards",
  prebuilt: summing(
    pairs,
    cases<[number, number]>()
      .case([0, 0], () => 15)
      .case([0, _], () => 3)
      .case([_, 0], () => 5)
      .case([_, _], ([a, b]) => a + b)
      .exhaustive(),
  ),
  oneOff: summing(pairs, (pair) =>
    match(pair)
      .case([0, 0], () => 15)
      .case([0, _], () => 3)
      .case([_, 0], () => 5)
      .case([_, _], ([a, b]) => a + b)
      .exhaustive()),
  peer: summing(pairs, (pair) =>
    peerMatch(pair)
      .with([0, 0], () => 15)
      .with([0, P._], () => 3)
      .with([P._, 0], () => 5)
      .with([P._, P._], ([a, b]) => a + b)
      .exhaustive()),
}];

for (const { name, prebuilt, oneOff, peer } of suites) {
  const peers = { "ts-pattern": peer };
  await race({
    work: `a prebuilt cases of four clauses: ${name}`,
    operations,
    ours: prebuilt,
    peers,
    targets: { "ts-pattern": 10 },
  });
  await race({
    work: `a one-off match of four clauses: ${name}`,
    operations,
    ours: oneOff,
    peers,
    targets: { "ts-pattern": 2 },
  });
}
