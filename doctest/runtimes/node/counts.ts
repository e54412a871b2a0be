/**
 * V8's coverage on Node. This runs in the examples' process.
 *
 * Node's permission model turns off the inspector, and `NODE_V8_COVERAGE` with
 * it. So that the examples keep their limits, this asks V8 directly.
 */

import type { Counted } from "../host/frame.ts";
import type { Module } from "../host/work.ts";
import { require } from "./modules.ts";

/** A script's ranges, with its text. */
type Collected = Counted["ranges"] & { script: string };

/** Starts to count. Returns a function that gives the counts of the files among `modules`. */
export function startCounting(modules: Module[]): () => Counted[] {
  const { setFlagsFromString }: typeof import("node:v8") = require("node:v8");
  const { runInThisContext }: typeof import("node:vm") = require("node:vm");
  function native(code: string): unknown {
    setFlagsFromString("--allow-natives-syntax");
    try {
      return runInThisContext(code);
    } finally {
      setFlagsFromString("--no-allow-natives-syntax");
    }
  }
  native("%DebugTogglePreciseCoverage(true), %DebugToggleBlockCoverage(true)");
  // V8 gives no script's name, so each file's text ends with its own.
  const keys = new Map<string, string>();
  for (const module of modules) {
    if (module.isMain || module.format === "json") continue;
    keys.set(module.code += `//${keys.size}`, module.key);
  }
  return () =>
    (native("%DebugCollectCoverage()") as Collected[]).flatMap((ranges) => {
      const key = keys.get(ranges.script);
      const length = ranges.script.lastIndexOf("//");
      return key ? { key, length, ranges } : [];
    });
}
