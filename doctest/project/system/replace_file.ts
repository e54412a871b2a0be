/** Gives a file new content in one step. */

import { dirname } from "node:path";

/** It is synchronous, so that no signal is handled half-way through. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = Deno.statSync(path);
  if (mode !== null && (mode & 0o222) === 0) throw new Error("it is read-only");
  const temporary = Deno.makeTempFileSync({
    dir: dirname(path),
    prefix: ".scalinata-",
  });
  try {
    Deno.writeFileSync(temporary, bytes);
    if (Deno.build.os !== "windows") Deno.chmodSync(temporary, mode!);
    if (Deno.uid() === 0) Deno.chownSync(temporary, uid, gid);
    Deno.renameSync(temporary, path);
  } catch (error) {
    Deno.removeSync(temporary);
    throw error;
  }
}
