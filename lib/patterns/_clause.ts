import { MISS } from "../functions/_miss.ts";
import { compile } from "./_compile.ts";
import { quote } from "./_quote.ts";

export type Body = (captured: unknown, value: unknown) => unknown;

/** One case. Its guard, if it has one, is part of `run`. */
export interface Clause {
  readonly run: (value: unknown) => unknown;
  readonly body: Body;
}

/** Reads the arguments of `.case(pattern, body)` or `.case(pattern, guard, body)`. */
export function clause(pattern: unknown, first: Body, second?: Body): Clause {
  const body = second ?? first;
  if (typeof first !== "function" || typeof body !== "function") {
    throw new TypeError(
      `Cannot add the case ${quote(pattern)}: a pattern must be followed by ` +
        "a function. For several patterns, use oneOf",
    );
  }
  const { run } = compile(pattern);
  return { run: second ? guarded(run, first) : run, body };
}

function guarded(run: Clause["run"], guard: Body): Clause["run"] {
  return (value) => {
    const captured = run(value);
    return captured !== MISS && guard(captured, value) ? captured : MISS;
  };
}
