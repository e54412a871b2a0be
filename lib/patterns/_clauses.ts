// Finds the first case that takes a value. Cases mostly differ by a literal in
// one place, such as a `kind` field, so a table of those literals gives the few
// cases that are worth trying, however long the list is.

import { compile } from "../_internal/patterns/compile.ts";
import { find } from "../_internal/patterns/find.ts";
import { isObject, isPlain, isSimple } from "../_internal/patterns/kinds.ts";
import { captureOf, REST } from "../_internal/patterns/marker.ts";
import type { Body } from "./_check_case.ts";

/** A field's name, an element's index, or `undefined` for the value itself. */
type Place = PropertyKey | undefined;

export interface Clause {
  readonly pattern: unknown;
  /** The literals that the pattern asks for, by their places. */
  readonly literals: ReadonlyMap<Place, unknown>;
  /** True when the pattern is one literal, or an object of one. */
  readonly onlyLiteral: boolean;
  readonly guard: Body | undefined;
  readonly body: Body;
}

export function clauseOf(
  pattern: unknown,
  guard: Body | undefined,
  body: Body,
): Clause {
  const parts = partsOf(pattern);
  const literals = new Map(parts.filter(([, part]) => !isObject(part)));
  const onlyLiteral = !Array.isArray(pattern) && parts.length === 1 &&
    literals.size === 1;
  return { pattern: compile(pattern), literals, onlyLiteral, guard, body };
}

function partsOf(pattern: unknown): [Place, unknown][] {
  if (Array.isArray(pattern)) {
    const rest = pattern.indexOf(REST);
    return [...pattern.entries()].filter(([i]) => rest < 0 || i < rest);
  }
  return isObject(pattern) && !isSimple(pattern) && isPlain(pattern)
    ? Reflect.ownKeys(pattern).map((key) => [key, pattern[key]])
    : [[undefined, pattern]];
}

/** The clauses that can take the values with one literal, in order. */
interface Row {
  readonly clauses: Clause[];
  /** The body of the first, if it takes them all. */
  readonly sure: Body | undefined;
}

export interface Table {
  readonly place: Place;
  readonly rows: ReadonlyMap<unknown, Row>;
  /** The clauses that ask for no literal at `place`. */
  readonly others: Row;
}

export function tableOf(clauses: readonly Clause[]): Table {
  const [place] = clauses.flatMap(({ literals }) => [...literals.keys()]);
  const rows = new Map<unknown, Row>();
  const others: Row = { clauses: [], sure: undefined };
  for (const clause of clauses) {
    const { literals, onlyLiteral, guard, body } = clause;
    const literal = literals.get(place);
    if (!literals.has(place)) {
      for (const row of [others, ...rows.values()]) row.clauses.push(clause);
    } else if (rows.has(literal)) {
      rows.get(literal)!.clauses.push(clause);
    } else {
      const isSure = onlyLiteral && !guard && others.clauses.length === 0;
      const sure = isSure ? body : undefined;
      rows.set(literal, { clauses: [...others.clauses, clause], sure });
    }
  }
  return { place, rows, others };
}

export function rowFor({ place, rows, others }: Table, value: unknown): Row {
  if (place === undefined) return rows.get(value) ?? others;
  return isObject(value) && rows.get(value[place]) || others;
}

/** Runs the first clause to take `value`. Without `runBody`, gives its capture. */
export function firstMatch(
  { clauses }: Row,
  value: unknown,
  otherwise: (value: unknown) => unknown,
  runBody: boolean,
): unknown {
  for (let i = 0; i < clauses.length; i++) {
    const { pattern, guard, body } = clauses[i];
    const found = find(pattern, value);
    if (found === false) continue;
    const captured = captureOf(found, value);
    if (guard && !guard(captured, value)) continue;
    return runBody ? body(captured, value) : captured;
  }
  return otherwise(value);
}
