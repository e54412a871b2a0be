/** Gathers the declarations that every example has in scope. */

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Engine, Setup } from "../../../doctest/engine.ts";
import { isFile, ownFile } from "../../settings/paths.ts";
import { DENO_GLOBALS, type Pack } from "./manifest.ts";

const TIMERS = ownFile("site/output/library/timers.d.ts.txt");

/** What all examples have, and the `dom` of `Declarations`. */
type Globals = Record<"globals" | "dom", Pack>;

/** The libraries beside the file `compiler` that `setup` names, and Deno's. */
export async function gatherGlobals(
  { options, denoTypes }: Setup,
  compiler: string,
  engine: Engine,
): Promise<{ value: Globals; inputs: string[] }> {
  // In the runner, Node's declarations bring the first.
  const names = ["lib.es2020.d.ts", ...options.lib ?? [fullLib(options)]];
  const own = libraries(names, compiler);
  const [all, namespace] = Object.values(await engine.denoDeclarations());
  // Without the DOM, Deno's `console`, `URL` and so on stand in for Node's.
  const isEnough = denoTypes === "namespace" && "/globals/lib.dom.d.ts" in own;
  const globals = {
    "/globals/timers.d.ts": { text: readFileSync(TIMERS, "utf8") },
    ...own,
    [DENO_GLOBALS]: { text: isEnough ? namespace : all },
  };
  const web = libraries(["lib.dom.d.ts"], compiler);
  const dom = {
    ...Object.fromEntries(Object.entries(web).filter(([path]) => !own[path])),
    "/globals/deno.ns.d.ts": { text: namespace },
  };
  const inputs = [compiler, TIMERS, import.meta.filename!];
  return { value: { globals, dom }, inputs };
}

/** The compiler's libraries of these names, and those that they refer to. */
function libraries(wanted: string[], compiler: string): Pack {
  const pack: Pack = {};
  const names = new Set(wanted);
  for (const name of names) {
    const file = join(dirname(compiler), name);
    if (!isFile(file)) continue;
    const text = readFileSync(file, "utf8");
    // The web's comments weigh a quarter as much as the compiler.
    const isWeb = /^lib\.(dom|webworker)/.test(name);
    pack[`/globals/${name}`] = {
      text: isWeb ? text.replace(/\/\*\*.*?\*\//gs, "") : text,
    };
    for (const [, lib] of text.matchAll(/<reference lib="(.*?)"/g)) {
      names.add(`lib.${lib}.d.ts`);
    }
  }
  return pack;
}

/** The library of a project that names none. Target 3 is ES2016. */
function fullLib({ target = 12 }: Setup["options"]): string {
  const version = target >= 99 ? "next" : 2013 + Math.max(target, 3);
  return `lib.es${version}.full.d.ts`;
}
