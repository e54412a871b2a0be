/** Works out the settings of one page, from the project's and their `overrides`. */

import { resolve } from "node:path";
import type { PagePolicy } from "../../core/parse/policy.ts";
import { exclusionsOf } from "./exclude.ts";
import { covers } from "./glob.ts";
import { type Options, type PageOptions, runtimesOf } from "./options.ts";

/**
 * The options of the page at `path`. A later override wins, but `env` and
 * `preamble` add up. `setup` is made absolute.
 */
export function optionsOfPage(
  path: string,
  options: Options,
): PagePolicy & Pick<PageOptions, "run" | "setup"> & { preambles: string[] } {
  const root = resolve(options.root ?? ".");
  const fitting = (options.overrides ?? []).filter(({ paths }) => {
    const last = exclusionsOf(paths, root).findLast((glob) =>
      covers(glob, path)
    );
    return last && !last.negated;
  });
  const layers: PageOptions[] = [options, ...fitting];
  const last = <K extends keyof PageOptions>(key: K) =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key];
  const runtime = fitting.findLast((one) => one.runtime)?.runtime;
  const setup = last("setup");
  return {
    run: last("run"),
    runtimes: runtime && runtimesOf({ runtime }),
    timeout: last("timeout"),
    setup: setup && resolve(root, setup),
    env: Object.assign({}, ...layers.map(({ env }) => env)),
    preambles: layers.flatMap(({ preamble }) =>
      preamble ? [preamble].flat().join("\n") : []
    ),
  };
}
