import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Settings } from "../settings/mod.ts";
import { isFolder, isWithin } from "../settings/paths.ts";
import { SiteError } from "../site_error.ts";

/** Files of the site, by their path under its folder. */
export type Files = Map<string, string | Uint8Array>;

/** A build replaces the whole output folder, so it must hold nothing of value. */
export function assertReplaceable(
  { output, source, library, project }: Settings,
): void {
  const isReplaceable = !existsSync(output) || basename(output) === "_site" ||
    isFolder(output) && readdirSync(output).length === 0 ||
    ["llms.txt", "pagefind"].every((name) => existsSync(join(output, name)));
  const inputs = [project.root, source, ...library];
  if (isReplaceable && !inputs.some((input) => isWithin(output, input))) return;
  throw new SiteError(
    `Cannot write the site to ${output}: it holds files that are not from an earlier build. Choose an empty folder`,
    2,
  );
}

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
