#!/usr/bin/env node
/** The npm package's command. In Node, it finds Deno and hands it `cli.ts`. */

import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const NO_DENO = `error: Cannot run examples: found no Deno 2 or later.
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

/** Deno's own file. A wrapper around it would not pass signals on. */
function findDeno(): string | undefined {
  const ask =
    "if (parseInt(Deno.version.deno) >= 2) console.log(Deno.execPath())";
  for (const [command, ...args] of candidates()) {
    const { status, stdout } = spawnSync(
      command,
      [...args, "eval", "--no-config", ask],
      { encoding: "utf8" },
    );
    if (status === 0 && stdout.trim()) return stdout.trim();
  }
}

function handOver(deno: string, args: string[]): void {
  const cli = fileURLToPath(new URL("./cli.js", import.meta.url));
  // The project's settings are for its examples, not for the runner itself.
  const flags = ["-A", "--no-config", "--no-lock", "--node-modules-dir=manual"];
  // V8's top tier would take more time from the type check than it gave back.
  flags.push("--v8-flags=--no-turbofan");
  const child = spawn(deno, ["run", ...flags, cli, ...args], {
    stdio: "inherit",
  });
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (code, signal) => {
    process.exit(code ?? 128 + constants.signals[signal!]);
  });
}

const args = process.argv.slice(2);
if (typeof Deno !== "undefined") {
  const { command } = await import("./command/mod.ts");
  Deno.exit(await command(args));
}
const deno = findDeno();
if (deno) handOver(deno, args);
else {
  console.error(NO_DENO);
  process.exitCode = 2;
}
