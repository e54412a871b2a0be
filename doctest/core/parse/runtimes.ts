/** The runtimes that an example can be checked on. */

import type { Example } from "./example.ts";

/** What `--runtime`, the `runtime` setting and the fence's flag choose from. */
export const RUNTIME_NAMES = ["deno", "node", "bun", "browser"] as const;

/** One of `RUNTIME_NAMES`. */
export type RuntimeName = typeof RUNTIME_NAMES[number];

/** What to say of a value that is not a list of them. */
export const RUNTIME_ADVICE = `choose from ${RUNTIME_NAMES.join(", ")}`;

/** Reads `"node,bun"` or `["node", "bun"]`, unless it names none or another. */
export function parseRuntimes(given: unknown): RuntimeName[] | undefined {
  const names = typeof given === "string"
    ? given.split(",").map((name) => name.trim())
    : given;
  return Array.isArray(names) && names.length > 0 &&
      names.every((name) => RUNTIME_NAMES.includes(name))
    ? [...new Set(names)]
    : undefined;
}

/** Those of `runtimes` that an example is for, as are the blocks that it continues. */
export function runtimesFor(
  example: Example,
  runtimes: readonly RuntimeName[] = RUNTIME_NAMES,
): readonly RuntimeName[] {
  for (let at: Example | undefined = example; at; at = at.previous) {
    const own = at.flags.runtime;
    if (own) runtimes = runtimes.filter((name) => own.includes(name));
  }
  return runtimes;
}

/** Why an example is for none of `runtimes`, if that is so. */
export function whyNotOn(
  runtimes: readonly RuntimeName[],
  example: Example,
): string | undefined {
  if (runtimesFor(example, runtimes).length > 0) return;
  const own = runtimesFor(example);
  return `only for ${
    runtimeTitles(own) || "runtimes that the block before it is not"
  }`;
}

const TITLES = {
  deno: "Deno",
  node: "Node",
  bun: "Bun",
  browser: "a browser",
};

/** For a sentence: `Deno, Node and a browser`. */
export function runtimeTitles(
  runtimes: readonly RuntimeName[],
  joint: "and" | "or" = "and",
): string {
  return runtimes.map((name) => TITLES[name]).join(", ")
    .replace(/, (?!.*, )/, ` ${joint} `);
}
