/** Gathers the declarations that every example has in scope. */

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Engine, Setup } from "../../../doctest/engine.ts";
import { isFile, ownFile } from "../../settings/paths.ts";
import type { Pack } from "./manifest.ts";

const TIMERS = ownFile("site/output/library/timers.d.ts.txt");

/** The libraries beside the file `compiler` that `setup` names, and Deno's. */
export async function gatherGlobals(
  { options, denoTypes }: Setup,
  compiler: string,
  engine: Engine,
): Promise<{ value: Pack; inputs: string[] }> {
  const value: Pack = {
    "/globals/timers.d.ts": { text: readFileSync(TIMERS, "utf8") },
  };
  // In the runner, Node's declarations bring the first.
  const names = new Set([
    "lib.es2020.d.ts",
    ...options.lib ?? [fullLib(options)],
  ]);
  for (const name of names) {
    const file = join(dirname(compiler), name);
    if (!isFile(file)) continue;
    const text = readFileSync(file, "utf8");
    // The web's comments weigh a quarter as much as the compiler.
    const isWeb = /^lib\.(dom|webworker)/.test(name);
    value[`/globals/${name}`] = {
      text: isWeb ? text.replace(/\/\*\*.*?\*\//gs, "") : text,
    };
    for (const [, lib] of text.matchAll(/<reference lib="(.*?)"/g)) {
      names.add(`lib.${lib}.d.ts`);
    }
  }
  const [all, namespace] = Object.values(await engine.denoDeclarations());
  // Without the DOM, Deno's `console`, `URL` and so on stand in for Node's.
  const isEnough = denoTypes === "namespace" && names.has("lib.dom.d.ts");
  value["/globals/deno.d.ts"] = { text: isEnough ? namespace : all };
  return { value, inputs: [compiler, TIMERS, import.meta.filename!] };
}

/** The library of a project that names none. Target 3 is ES2016. */
function fullLib({ target = 12 }: Setup["options"]): string {
  const version = target >= 99 ? "next" : 2013 + Math.max(target, 3);
  return `lib.es${version}.full.d.ts`;
}
