/** Everyday matches, each written four ways that give the same numbers. */

import {
  _,
  arrayOf,
  cases,
  instanceOf,
  match,
  None,
  not,
  oneOf,
  type Option,
  rest,
  Some,
  typeOf,
} from "scalinata";
import { match as peerMatch, P } from "ts-pattern";

type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number }
  | { kind: "rect"; width: number; height: number }
  | { kind: "point" };

type Reply =
  | { status: "ok"; data: { type: "text" | "image"; size: number } }
  | { status: "error"; code: number };

export const operations = 100_000;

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

const options = numbers.map((n): Option<number> => n % 4 ? Some(n % 3) : None);
const commands = numbers.map((n) =>
  [[], ["help"], ["add", "a", "b"], ["a", "b", "--dry"]][n % 4]
);
const unknowns = numbers.map((n): unknown =>
  [n, new Error("no"), { tags: ["a", "b"] }, null, "text"][n % 5]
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

export const suites = [{
  name: "a discriminated union",
  plain: summing(shapes, (shape) => {
    switch (shape.kind) {
      case "circle":
        return 3 * shape.radius;
      case "square":
        return shape.side * shape.side;
      case "rect":
        return shape.width * shape.height;
      case "point":
        return 0;
    }
  }),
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
  plain: summing(
    pairs,
    ([a, b]) => a === 0 ? (b === 0 ? 15 : 3) : b === 0 ? 5 : a + b,
  ),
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
  plain: summing(replies, (reply) => {
    switch (reply.status) {
      case "ok":
        return reply.data.type === "text" ? reply.data.size : 2;
      case "error":
        return reply.code >= 500 ? 3 : reply.code;
    }
  }),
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
  plain: summing(methods, (method) => {
    switch (method) {
      case "GET":
        return 1;
      case "PUT":
        return 2;
      case "POST":
        return 3;
      case "HEAD":
        return 4;
    }
  }),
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
}, {
  name: "alternatives and a guard",
  plain: summing(
    numbers,
    (n) =>
      n === 200 || n === 204
        ? 1
        : n === 301 || n === 302 || n === 307
        ? 2
        : n >= 500
        ? n
        : 0,
  ),
  prebuilt: summing(
    numbers,
    cases<number>()
      .case(oneOf(200, 204), () => 1)
      .case(oneOf(301, 302, 307), () => 2)
      .case(_, (n) => n >= 500, (n) => n)
      .otherwise(() => 0),
  ),
  oneOff: summing(numbers, (n) =>
    match(n)
      .case(oneOf(200, 204), () => 1)
      .case(oneOf(301, 302, 307), () => 2)
      .case(_, (n) => n >= 500, (n) => n)
      .otherwise(() => 0)),
  peer: summing(numbers, (n) =>
    peerMatch(n)
      .with(200, 204, () => 1)
      .with(301, 302, 307, () => 2)
      .when((n) => n >= 500, (n) => n)
      .otherwise(() => 0)),
}, {
  name: "the content of an Option",
  plain: summing(
    options,
    (option) => !option.isDefined ? 0 : option.value === 0 ? 7 : option.value,
  ),
  prebuilt: summing(
    options,
    cases<Option<number>>()
      .case(Some(0), () => 7)
      .case(Some(_), (n) => n)
      .case(None, () => 0)
      .exhaustive(),
  ),
  oneOff: summing(options, (option) =>
    match(option)
      .case(Some(0), () => 7)
      .case(Some(_), (n) => n)
      .case(None, () => 0)
      .exhaustive()),
  peer: summing(options, (option) =>
    peerMatch(option)
      .with({ isDefined: true, value: 0 }, () => 7)
      .with({ isDefined: true }, ({ value }) => value)
      .with({ isDefined: false }, () => 0)
      .exhaustive()),
}, {
  name: "arrays with a rest",
  plain: summing(
    commands,
    (words) =>
      words.length === 0
        ? 0
        : words[0] === "add"
        ? words.length
        : words.at(-1) === "--dry"
        ? 2
        : 1,
  ),
  prebuilt: summing(
    commands,
    cases<string[]>()
      .case([], () => 0)
      .case(["add", rest], (all) => all.length)
      .case([rest, "--dry"], () => 2)
      .otherwise(() => 1),
  ),
  oneOff: summing(commands, (words) =>
    match(words)
      .case([], () => 0)
      .case(["add", rest], (all) => all.length)
      .case([rest, "--dry"], () => 2)
      .otherwise(() => 1)),
  peer: summing(commands, (words) =>
    peerMatch(words)
      .with([], () => 0)
      .with(["add", ...P.array()], (all) => all.length)
      .with([...P.array(), "--dry"], () => 2)
      .otherwise(() => 1)),
}, {
  name: "the types of unknown data",
  plain: summing(unknowns, (data) => {
    if (typeof data === "number") return data;
    if (data instanceof Error) return 1;
    const tags = (data as { tags?: unknown } | null)?.tags;
    if (Array.isArray(tags) && tags.every((tag) => typeof tag === "string")) {
      return tags.length;
    }
    return data === null ? 0 : 3;
  }),
  prebuilt: summing(
    unknowns,
    cases<unknown>()
      .case(typeOf("number"), (n) => n)
      .case(instanceOf(Error), () => 1)
      .case({ tags: arrayOf(typeOf("string")) }, ({ tags }) => tags.length)
      .case(not(null), () => 3)
      .otherwise(() => 0),
  ),
  oneOff: summing(unknowns, (data) =>
    match(data)
      .case(typeOf("number"), (n) => n)
      .case(instanceOf(Error), () => 1)
      .case({ tags: arrayOf(typeOf("string")) }, ({ tags }) => tags.length)
      .case(not(null), () => 3)
      .otherwise(() => 0)),
  peer: summing(unknowns, (data) =>
    peerMatch(data)
      .with(P.number, (n) => n)
      .with(P.instanceOf(Error), () => 1)
      .with({ tags: P.array(P.string) }, ({ tags }) => tags.length)
      .with(P.not(null), () => 3)
      .otherwise(() => 0)),
}];
