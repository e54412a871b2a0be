import { listOf } from "./_inputs.ts";
import { type Flow, flow } from "./flow.ts";
import { flowFrom } from "./flow_from.ts";
import { zip } from "./zip.ts";

/**
 * The items of all the flows or async iterables, given one by one or as an
 * array, in the order in which they come. It ends when all of them have. The
 * first failure stops the others, and so does stopping early.
 *
 * @example
 * ```ts
 * import { flow, flowFrom, merge } from "scalinata";
 *
 * const both = merge(flowFrom([1, 2]), flowFrom(["a"]));
 * //    ^? Flow<string | number>
 * await both.toArray(); // => [1, "a", 2]
 * await merge([]).toArray(); // => []
 *
 * const silent = flow((_, scope) => scope.sleep(Infinity));
 * await merge(silent, flow(() => BigInt(0.5))).toArray(); // throws RangeError
 * ```
 */
export function merge<Ss extends readonly AsyncIterable<unknown>[]>(
  ...sources: Ss | [readonly [...Ss]]
): Flow<ItemOf<Ss[number]>>;
export function merge(...sources: unknown[]): Flow<unknown> {
  const flows = listOf(sources)
    .map((source) => flowFrom(source as AsyncIterable<unknown>));
  return flow((emit, scope) =>
    zip(flows.map((from) => scope.future((scope) => from.collect(emit, scope))))
  );
}

type ItemOf<S> = S extends AsyncIterable<infer T> ? T : never;
