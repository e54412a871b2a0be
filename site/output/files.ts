import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** Files of the site, by their path under its folder. */
export type Files = Map<string, string | Uint8Array>;

/** Replaces the folder `output`, but only once all the files are written. */
export function publish(files: Files, output: string): void {
  const [next, last] = ["next", "last"].map((name) =>
    `${output}.${name}-${randomUUID()}`
  );
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(next, path)), { recursive: true });
      writeFileSync(join(next, path), content);
    }
    if (existsSync(output)) renameSync(output, last);
    renameSync(next, output);
  } finally {
    if (existsSync(last) && !existsSync(output)) renameSync(last, output);
    rmSync(next, { recursive: true, force: true });
    rmSync(last, { recursive: true, force: true });
  }
}
