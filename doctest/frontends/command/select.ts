/** Picks the pages and tests that a call asks for. */

import type { Engine } from "../../engine/engine.ts";
import type { Page } from "../../project/read/page.ts";
import type { Test } from "../../project/test.ts";
import type { Call } from "./args.ts";

/** The tests of `page` that pass the filter. */
export function chosenTests(
  page: Page,
  engine: Engine,
  { filter }: Call,
): Test[] {
  return engine.testsOf(page).filter(({ name }) => filter?.(name) ?? true);
}

/**
 * The pages that the filter leaves a test of, and that are in the shard. A
 * shard is a run of neighbours, and has the pages whose first test is in it.
 */
export function chosenPages(pages: Page[], engine: Engine, call: Call): Page[] {
  const { filter, shard: { index, count } = { index: 1, count: 1 } } = call;
  const sizes = pages.map((page) => chosenTests(page, engine, call).length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  let before = 0;
  return pages.filter((_, i) => {
    const share = Math.floor(before * count / Math.max(1, total));
    before += sizes[i];
    return Math.min(share + 1, count) === index && (!filter || sizes[i] > 0);
  });
}

/** Says why a call found nothing to run, if it did not. */
export function nothingFound(
  pages: Page[],
  engine: Engine,
  call: Call,
): string | undefined {
  if (pages.some((page) => chosenTests(page, engine, call).length > 0)) return;
  const { paths, options, filter } = call;
  const advice = filter
    ? " whose name matches the filter"
    : options.jsdoc
    ? ""
    : ". To read source files too, add --jsdoc";
  const places = paths.map((path) => path === "." ? "this folder" : path);
  return `Found no example in ${places.join(", ")}${advice}`;
}
