/** Picks the tests that a call asks for. */

import { type Test, testsOf } from "../../project/test.ts";
import type { Page } from "../../project/read/page.ts";
import type { Call } from "./args.ts";

/** The tests of `pages` that pass the filter. */
export function filtered(pages: Page[], { options, filter }: Call): Test[] {
  return pages.flatMap((page) => testsOf(page, options))
    .filter(({ name }) => filter?.(name) ?? true);
}

/** A run of neighbours, so that few pages are split between shards. */
export function sharded(tests: Test[], { shard }: Call): Test[] {
  if (!shard) return tests;
  const edge = (index: number) => Math.ceil(tests.length * index / shard.count);
  return tests.slice(edge(shard.index - 1), edge(shard.index));
}

/** Says why a call found nothing to run. */
export function nothingFound({ paths, options, filter }: Call): string {
  const advice = filter
    ? " whose name matches the filter"
    : options.jsdoc
    ? ""
    : ". To read source files too, add --jsdoc";
  const places = paths.map((path) => path === "." ? "this folder" : path);
  return `Found no example in ${places.join(", ")}${advice}`;
}
