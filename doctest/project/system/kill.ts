import process from "node:process";
import { IS_WINDOWS } from "./os.ts";

/**
 * Kills a process at once. With `andChildren`, also those that it started, for
 * which it must lead a group where there are groups.
 */
export async function kill(pid: number, andChildren: boolean): Promise<void> {
  if (IS_WINDOWS && andChildren) {
    const { default: killTree } = await import("tree-kill");
    if (!await new Promise((done) => killTree(pid, "SIGKILL", done))) return;
  }
  try {
    process.kill(andChildren && !IS_WINDOWS ? -pid : pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
