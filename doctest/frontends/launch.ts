/** For the npm package's commands: in Node, finds Deno and hands over to it. */

import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { tooOld } from "../core/version.ts";
import { PLUG_N_PLAY } from "../core/usage_error.ts";

const NO_DENO = `Cannot run examples: found no Deno.
Add it to this project with

  npm install --save-dev deno

or put it on PATH: https://docs.deno.com/runtime/getting_started/installation/`;

/** The commands that may start Deno, the preferred one first. */
function* candidates(): Generator<string[]> {
  yield ["deno"];
  for (const from of [join(process.cwd(), "package.json"), import.meta.url]) {
    try {
      yield [process.execPath, createRequire(from).resolve("deno/bin.cjs")];
    } catch {
      // The npm package is not installed there.
    }
  }
}

/** Deno's own file, since a wrapper around it would not pass signals on. */
function findDeno(): { path: string } | { problem: string } {
  const ask = "console.log(Deno.version.deno, Deno.execPath())";
  let problem = NO_DENO;
  for (const [command, ...args] of candidates()) {
    const { stdout } = spawnSync(
      command,
      [...args, "eval", "--no-config", ask],
      {
        encoding: "utf8",
        env: { ...process.env, NO_COLOR: "1", DENO_NO_PACKAGE_JSON: "1" },
      },
    );
    const [, version, path] = /^(\S+) (.+)/.exec(stdout ?? "") ?? [];
    if (path && !tooOld(version)) return { path };
    if (path) problem = tooOld(version)!;
  }
  return { problem };
}

/** Runs `deno run …flags script …args`, and ends as it does. */
export function launch(script: string, flags: string[], args: string[]): void {
  const found = process.versions.pnp
    ? { problem: `Cannot start: ${PLUG_N_PLAY}` }
    : findDeno();
  if ("problem" in found) {
    console.error(`error: ${found.problem}`);
    process.exitCode = 2;
    return;
  }
  const child = spawn(found.path, ["run", ...flags, script, ...args], {
    stdio: "inherit",
  });
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (code, signal) => {
    process.exit(code ?? 128 + constants.signals[signal!]);
  });
}
