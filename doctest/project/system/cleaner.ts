/**
 * A process that is told of our processes and our temporary folder, and removes
 * them when its input ends. That happens however the runner ends: `deno test`,
 * for one, exits on Ctrl-C without running any more of our code.
 */

import process from "node:process";
import { findShell, IS_WINDOWS } from "./os.ts";
import { type Child, spawn } from "./spawn.ts";

const SHELL_SCRIPT = `exec >/dev/null 2>&1
while read -r a && IFS= read -r b; do pids=$a folder=$b; done
for pid in $pids; do kill -s KILL -- "$pid"; done
[ -z "$folder" ] || rm -rf -- "$folder"`;

/** The same where there is no shell. It takes ten times as long to start. */
const SCRIPT = `import("node:fs").then(async (fs) => {
  let text = "";
  for await (const part of process.stdin.setEncoding("utf8")) text += part;
  const [pids, folder] = text.split("\\n").slice(-3);
  for (const pid of pids.split(" ").filter(Boolean)) {
    try { process.kill(Number(pid), "SIGKILL"); } catch {}
  }
  if (folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 9 });
})`;

/** Starts when it first has something to remove. */
export class Cleaner {
  readonly #shell: string | undefined;
  #child?: Child;

  constructor(usesShell = true) {
    this.#shell = usesShell ? findShell() : undefined;
  }

  /** Replaces what it is to remove. A negative id stands for a group. */
  tell(pids: number[], folder = ""): void {
    // Windows itself ends them with us: Deno and Node put them in a job object.
    const ours = IS_WINDOWS ? [] : pids;
    if (ours.length > 0 || folder) this.#child ??= this.#start();
    this.#child?.stdin.write(`${ours.join(" ")}\n${folder}\n`);
  }

  #start(): Child {
    const options = { detached: true, env: { DENO_NO_PACKAGE_JSON: "1" } };
    if (this.#shell) return spawn(this.#shell, ["-c", SHELL_SCRIPT], options);
    const args = typeof Deno === "undefined" ? ["-e"] : ["eval", "--no-config"];
    return spawn(process.execPath, [...args, SCRIPT], options);
  }

  /** Has it remove what it was last told of, and waits for that. */
  async finish(): Promise<void> {
    if (!this.#child) return;
    const { stdin, stdout, stderr, ended } = this.#child;
    this.#child = undefined;
    stdin.end();
    await Promise.all([ended, stdout.toArray(), stderr.toArray()]);
  }
}
