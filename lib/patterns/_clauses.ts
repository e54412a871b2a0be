// Finds the first case that takes a value. Cases mostly differ by a literal in
// one place, such as a `kind` field, so a table of those literals gives the few
// cases that are worth trying, however long the list is.

import { compile, type Matcher } from "../_internal/patterns/compile.ts";
import { isObject, isPlain, isSimple } from "../_internal/patterns/kinds.ts";
import { captureOf, Marker } from "../_internal/patterns/marker.ts";
import type { Body } from "./_check_case.ts";

/** A field's name, or `undefined` for the value itself. */
type Place = PropertyKey | undefined;

export interface Clause {
  readonly matcher: Matcher;
  /** The literals that the pattern allows, where it allows nothing else. */
  readonly literals: ReadonlyMap<Place, readonly unknown[]>;
  /** True when the pattern asks for nothing but a literal in one place. */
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
  const literals = new Map(
    parts.map(([place, part]) => [place, alternativesOf(part)] as const)
      .filter(([, all]) => !all.some(isObject)),
  );
  const onlyLiteral = parts.length === 1 &&
    literals.size === 1;
  return { matcher: compile(pattern), literals, onlyLiteral, guard, body };
}

function alternativesOf(pattern: unknown): unknown[] {
  return pattern instanceof Marker && pattern.markerKind === "oneOf"
    ? pattern.markerPatterns.flatMap(alternativesOf)
    : [pattern];
}

function partsOf(pattern: unknown): [Place, unknown][] {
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
    const allowed = literals.get(place);
    if (!allowed) {
      for (const row of [others, ...rows.values()]) row.clauses.push(clause);
      continue;
    }
    const isSure = onlyLiteral && !guard && others.clauses.length === 0;
    for (const literal of new Set(allowed)) {
      const row = rows.get(literal) ??
        { clauses: [...others.clauses], sure: isSure ? body : undefined };
      row.clauses.push(clause);
      rows.set(literal, row);
    }
  }
  return { place, rows, others };
}

export function rowFor({ place, rows, others }: Table, value: unknown): Row {
  if (rows.size === 0) return others;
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
    const { matcher, guard, body } = clauses[i];
    const found = matcher(value);
    if (found === false) continue;
    const captured = captureOf(found, value);
    if (guard && !guard(captured, value)) continue;
    return runBody ? body(captured, value) : captured;
  }
  return otherwise(value);
}
