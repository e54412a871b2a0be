/** Gives a file new content in one step. */

import { randomUUID } from "node:crypto";
import { chmodSync, chownSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { IS_WINDOWS, rename } from "./os.ts";

/** It is synchronous, so that no signal is handled half-way through. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = statSync(path);
  if ((mode & 0o222) === 0) throw new Error("it is read-only");
  const temporary = join(dirname(path), `.scalinata-${randomUUID()}`);
  try {
    writeFileSync(temporary, bytes, { flag: "wx", mode: 0o600 });
    if (!IS_WINDOWS) chmodSync(temporary, mode);
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    rename(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
