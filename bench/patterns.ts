/** `cases` and `match` beside ts-pattern, on four clauses. */

import { _, cases, match } from "scalinata";
import { match as peerMatch, P } from "ts-pattern";
import { race } from "./measure.ts";

type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number }
  | { kind: "rect"; width: number; height: number }
  | { kind: "point" };

type Reply =
  | { status: "ok"; data: { type: "text" | "image"; size: number } }
  | { status: "error"; code: number };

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
const replies = numbers.map((n): Reply =>
  n % 4 < 2
    ? { status: "ok", data: { type: n % 2 ? "text" : "image", size: n } }
    : { status: "error", code: n }
);
const methods = numbers.map((n) =>
  (["GET", "PUT", "POST", "HEAD"] as const)[n % 4]
);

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
}, {
  name: "nested objects and a test",
  prebuilt: summing(
    replies,
    cases<Reply>()
      .case({ status: "ok", data: { type: "text" } }, ({ data }) => data.size)
      .case({ status: "ok", data: { type: "image" } }, () => 2)
      .case({ status: "error", code: (code) => code >= 500 }, () => 3)
      .case({ status: "error" }, ({ code }) => code)
      .exhaustive(),
  ),
  oneOff: summing(replies, (reply) =>
    match(reply)
      .case({ status: "ok", data: { type: "text" } }, ({ data }) => data.size)
      .case({ status: "ok", data: { type: "image" } }, () => 2)
      .case({ status: "error", code: (code) => code >= 500 }, () => 3)
      .case({ status: "error" }, ({ code }) => code)
      .exhaustive()),
  peer: summing(replies, (reply) =>
    peerMatch(reply)
      .with({ status: "ok", data: { type: "text" } }, ({ data }) => data.size)
      .with({ status: "ok", data: { type: "image" } }, () => 2)
      .with({ status: "error", code: P.when((code) => code >= 500) }, () => 3)
      .with({ status: "error" }, ({ code }) => code)
      .exhaustive()),
}, {
  name: "bare strings",
  prebuilt: summing(
    methods,
    cases<typeof methods[number]>()
      .case("GET", () => 1)
      .case("PUT", () => 2)
      .case("POST", () => 3)
      .case("HEAD", () => 4)
      .exhaustive(),
  ),
  oneOff: summing(methods, (method) =>
    match(method)
      .case("GET", () => 1)
      .case("PUT", () => 2)
      .case("POST", () => 3)
      .case("HEAD", () => 4)
      .exhaustive()),
  peer: summing(methods, (method) =>
    peerMatch(method)
      .with("GET", () => 1)
      .with("PUT", () => 2)
      .with("POST", () => 3)
      .with("HEAD", () => 4)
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
