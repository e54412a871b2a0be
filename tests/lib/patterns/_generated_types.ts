// Random types, each with values of it and a way to make patterns for it. A
// pattern comes both as a value, to run, and as source text, to compile.

import {
  _,
  arrayOf,
  instanceOf,
  Left,
  None,
  not,
  oneOf,
  rest,
  Right,
  Some,
  typeOf,
} from "scalinata";

export const PRELUDE = `
import { _, arrayOf, cases, type Either, instanceOf, Left, matches, None, not,
  oneOf, type Option, rest, Right, Some, typeOf } from "scalinata";
type Cents = bigint & { brand: "cents" };
type Id = string & { brand: "id" };
enum Level { Low = 10, High = 11 }
class Spot { constructor(readonly at: 0 | 1) {} isSpot() { return true; } }
declare function exactly<T>(): T;
declare const Wrap: { unapply(value: unknown): Some<"wrapped"> };
declare const Texts: { unapply(value: unknown): Option<string> };
const passed = (x: string | 0) => matches(x, /a/) ? x : exactly<never>();
type Mark = Record<Exclude<keyof ReturnType<typeof passed>, keyof string>, never>;
type Marked<T> = T extends {} ? T & Mark & (keyof T extends never ? { a?: never; b?: never } : {}) : T;
`;

interface Pattern {
  value: unknown;
  text(): string;
}

interface Type {
  text: string;
  value(): unknown;
  pattern(bare: boolean): Pattern;
}

class Spot {
  constructor(readonly at: number) {}

  isSpot() {
    return true;
  }
}

/** The type that has only this value, as source text. */
function exactType(value: unknown): string {
  if (typeof value === "bigint") return `(${value}n & Cents)`;
  if (typeof value === "string" && value.startsWith("id")) {
    return `("${value}" & Id)`;
  }
  if (typeof value === "function") return "(() => boolean)";
  if (typeof value !== "object" || value === null) {
    return String(JSON.stringify(value));
  }
  if (value === None) return "None";
  if (value instanceof Spot) return `(Spot & { at: ${value.at} })`;
  if (Array.isArray(value)) return `[${value.map(exactType)}]`;
  if ("value" in value) {
    return `${String(value).split("(")[0]}<${exactType(value.value)}>`;
  }
  return `{ ${
    Object.entries(value).map(([key, field]) => `${key}: ${exactType(field)}`)
  } }`;
}

/**
 * Lines that compile only if the type of `name` has each of `values`. A
 * `marked` value also has the mark that `matches` gives to what has passed.
 */
export function checks(name: string, values: unknown[], marked = false) {
  return [...new Set(values.map(exactType))]
    .map((type) =>
      `\n{ const held: typeof ${name} = exactly<${
        marked ? `Marked<${type}>` : type
      }>(); } // check\n`
    )
    .join("");
}

type Make = (...parts: never[]) => unknown;

const literal = (value: unknown, text = String(JSON.stringify(value))) => ({
  value,
  text: () => text,
});
const wildcard = literal(_, "_");
const call = (make: Make, ...parts: Pattern[]) => ({
  value: make(...parts.map(({ value }) => value as never)),
  text: () => `${make.name}(${parts.map(({ text }) => text())})`,
});
const array = (parts: Pattern[]) => ({
  value: parts.map(({ value }) => value),
  text: () => `[${parts.map(({ text }) => text())}]`,
});
const object = (entries: [string, Pattern][]) => ({
  value: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
  text: () => `{ ${entries.map(([key, { text }]) => `${key}: ${text()}`)} }`,
});

/** `random` gives numbers from 0 up to 1. */
export function generator(random: () => number) {
  const below = (n: number) => Math.floor(random() * n);
  const pick = <A>(items: A[]) => items[below(items.length)];
  const times = <A>(n: number, make: (i: number) => A) =>
    Array.from({ length: n }, (_, i) => make(i));

  /** A test that notes its arguments, so that they are checked as well. */
  function test(): Pattern {
    const seen: unknown[] = [];
    const parity = below(2);
    return {
      value: (
        value: unknown,
      ) => (seen.push(value), exactType(value).length % 2 === parity),
      text: () => `(v) => {${checks("v", seen)} return Math.random() < 0.5; }`,
    };
  }

  /** `bare` is false inside a box, where a test's parameter gets no type. */
  function pattern(type: Type, bare = true): Pattern {
    const roll = below(24);
    if (roll < 3) return wildcard;
    if (roll < 5) return call(not, pattern(type, bare));
    if (roll < 7) {
      return call(oneOf, pattern(type, bare), pattern(type, bare));
    }
    if (roll === 7 && bare) return test();
    if (roll === 8) {
      return pick([
        literal({ unapply: () => Some("wrapped") }, "Wrap"),
        literal({
          unapply: (v: unknown) => typeof v === "string" ? Some(v) : None,
        }, "Texts"),
      ]);
    }
    return type.pattern(bare);
  }

  function primitive(
    text: string,
    values: unknown[],
    patterns: Pattern[] = values.map((v) => literal(v)),
  ): Type {
    return { text, value: () => pick(values), pattern: () => pick(patterns) };
  }
  const typeTest = (name: "string" | "number" | "bigint") =>
    literal(typeOf(name), `typeOf("${name}")`);
  const low = literal(10, "Level.Low");

  const leaves = [
    primitive("boolean", [true, false]),
    primitive('("a" | "b")', ["a", "b"]),
    primitive('("a" | "b")', ["a", "b"], [
      literal("a", '("a" as "a" | "b")'),
      literal(/a/, "/a/"),
      literal("b"),
    ]),
    primitive("(0 | 1)", [0, 1]),
    primitive("null", [null]),
    primitive("undefined", [undefined]),
    primitive("string", ["a", "z"], [literal("a"), typeTest("string")]),
    primitive("number", [0, 10, 7], [literal(0), low, typeTest("number")]),
    primitive("Level", [10, 11], [low, literal(10), literal(11, "Level.High")]),
    primitive("Cents", [0n, 5n], [
      literal(0n, "(0n as Cents)"),
      typeTest("bigint"),
      object([["brand", wildcard]]),
    ]),
    primitive("Id", ["id1", "id2"], [
      literal("id1", '("id1" as Id)'),
      object([["length", wildcard]]),
    ]),
    primitive("{ length: number }", ["ab", [1], { length: 2 }], [
      object([["length", wildcard]]),
      object([["length", literal(2)]]),
    ]),
    primitive("Spot", [new Spot(0), new Spot(1)], [
      literal(new Spot(0), "new Spot(0)"),
      literal(instanceOf(Spot), "instanceOf(Spot)"),
      object([["at", literal(0)]]),
      object([["at", literal(1)]]),
    ]),
  ];

  function record(depth: number, tag?: string): Type {
    const fields = ["a", "b"].slice(0, 1 + below(2))
      .map((key) => ({ key, optional: below(3) === 0, type: type(depth) }));
    if (tag) {
      fields.push({
        key: "kind",
        optional: false,
        type: primitive(`"${tag}"`, [tag]),
      });
    }
    return {
      text: `{ ${
        fields.map((f) => `${f.key}${f.optional ? "?" : ""}: ${f.type.text}`)
      } }`,
      value: () =>
        Object.fromEntries(fields.flatMap((f) => {
          const roll = f.optional ? below(3) : 2;
          return roll ? [[f.key, roll === 1 ? undefined : f.type.value()]] : [];
        })),
      pattern(bare) {
        if (tag && below(10) === 0) {
          const given = below(2) ? { kind: tag } : {};
          return literal(given, `exactly<{ kind?: "${tag}" }>()`);
        }
        return object(
          fields.filter(() => below(3)).map((f) => [
            f.key,
            f.optional && below(3) === 0
              ? literal(undefined)
              : pattern(f.type, bare),
          ]),
        );
      },
    };
  }

  /** `elements` gives the types of the elements of one list of that type. */
  function list(text: string, elements: () => Type[]): Type {
    return {
      text,
      value: () => elements().map((element) => element.value()),
      pattern(bare) {
        const types = elements();
        if (types.length > 0 && below(5) === 0) {
          return call(arrayOf, pattern(pick(types), bare));
        }
        const parts = types.map((element) => pattern(element, bare));
        if (below(2)) {
          parts.splice(
            below(parts.length + 1),
            below(3),
            literal(rest, "rest"),
          );
        }
        return array(parts);
      },
    };
  }

  function union(members: Type[]): Type {
    return {
      text: `(${members.map(({ text }) => text).join(" | ")})`,
      value: () => pick(members).value(),
      pattern: (bare) => pick(members).pattern(bare),
    };
  }

  const box = (make: Make, inner: Type): Type => ({
    text: "",
    value: () => make(inner.value() as never),
    pattern: () => call(make, pattern(inner, false)),
  });

  function type(depth: number): Type {
    if (depth === 0) return pick(leaves);
    const [a, b] = times(2, () => type(below(depth)));
    return pick([
      () => union([a, pick(leaves.slice(0, -2))]),
      () => record(depth - 1),
      () => union(times(2 + below(2), (i) => record(below(depth), "xyz"[i]))),
      () => list(`[${a.text}, ${b.text}]`, () => [a, b]),
      () => list(`[${a.text}, ${b.text}?]`, () => below(2) ? [a] : [a, b]),
      () => list(`(readonly ${a.text}[])`, () => times(below(4), () => a)),
      () =>
        list(
          `[${a.text}, ...${b.text}[]]`,
          () => [a, ...times(below(3), () => b)],
        ),
      () =>
        list(
          `[...${a.text}[], ${b.text}]`,
          () => [...times(below(3), () => a), b],
        ),
      () => ({
        ...union([
          box(Some, a),
          primitive("", [None], [literal(None, "None")]),
        ]),
        text: `Option<${a.text}>`,
      }),
      () => ({
        ...union([box(Left, a), box(Right, b)]),
        text: `Either<${a.text}, ${b.text}>`,
      }),
      () => ({ ...union([a, b]), text: "unknown" }),
    ])();
  }

  return { below, type, pattern };
}
