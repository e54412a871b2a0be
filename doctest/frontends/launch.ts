/** For the npm package's commands: in Node, finds Deno and hands over to it. */

import { spawn } from "node:child_process";
import { constants } from "node:os";
import process from "node:process";
import { PLUG_N_PLAY, UsageError } from "../core/usage_error.ts";
import { IS_WINDOWS, STOP_SIGNALS } from "../project/system/os.ts";
import { findProgram } from "../project/system/programs.ts";

/** Runs `deno run …flags script …args`, and ends as it does. */
export async function launch(
  script: string,
  flags: string[],
  args: string[],
): Promise<void> {
  let deno;
  try {
    if (process.versions.pnp) {
      throw new UsageError(`Cannot start: ${PLUG_N_PLAY}`);
    }
    deno = await findProgram("deno");
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
    return;
  }
  const child = spawn(deno.path, ["run", ...flags, script, ...args], {
    stdio: "inherit",
  });
  for (const signal of Object.keys(STOP_SIGNALS) as NodeJS.Signals[]) {
    // Windows tells Deno of Ctrl-C too, and `kill` would not let it clean up.
    process.on(signal, () => IS_WINDOWS || child.kill(signal));
  }
  child.on("exit", (code, signal) => {
    process.exit(code ?? 128 + constants.signals[signal!]);
  });
}
