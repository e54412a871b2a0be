/** Puts the site into its folder, and leaves all else that is there. */

import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import process from "node:process";
import { ancestors, rename, retrying } from "../../../doctest/engine.ts";
import type { Settings } from "../../settings/mod.ts";
import { isFolder, isWithin } from "../../settings/paths.ts";
import { SiteError, systemReason } from "../../site_error.ts";
import type { Files } from "../files.ts";
import {
  digest,
  digestAt,
  holdsBuild,
  readRecord,
  recognise,
  RECORD,
  recordText,
  type Written,
} from "./record.ts";

/** New files wait inside the output folder, which may be a disk of its own. */
const STAGE = ".site-next-";

/** What a host, Git or a file system puts in a folder that is otherwise empty. */
const FIXTURE = /^(\..*|CNAME|lost\+found)$/;

/** Throws if the site cannot go into its folder, before any time is spent on it. */
export function assertWritable(settings: Settings): void {
  const { output, source, library, project } = settings;
  plainly(output, () => {
    const isFit = !existsSync(output) || isFolder(output) &&
        (basename(output) === "_site" || holdsBuild(output) ||
          readdirSync(output).every((name) => FIXTURE.test(name)));
    const inputs = [project.root, source, ...library];
    if (!isFit || inputs.some((input) => isWithin(output, input))) {
      throw refusal(
        output,
        "it holds files that are not from an earlier build. Choose an empty folder",
      );
    }
    probe(ancestors(output).find(existsSync)!);
  });
}

/** Replaces the last build's files, but only once all the new ones are written. */
export function publish(files: Files, settings: Settings): void {
  const { output } = settings;
  plainly(output, () => {
    const record = readRecord(output);
    const isUnrecorded = !record && existsSync(join(output, "llms.txt")) &&
      holdsBuild(output);
    const last: Written = isUnrecorded
      ? recognise(settings)
      : record ?? new Map();
    const next: Written = new Map(
      [...files].map(([path, content]) => [path, digest(content)]),
    );
    // One that somebody has changed since is theirs.
    const stale = [...last.keys()].filter((path) =>
      !next.has(path) && digestAt(output, path) === last.get(path)
    );
    const changed = [...next.keys()].filter((path) =>
      !last.has(path) || digestAt(output, path) !== next.get(path)
    );
    if (!isUnrecorded) assertFree(output, changed, last, next);

    mkdirSync(output, { recursive: true });
    removeDeadStages(output);
    const folders = new Set([...changed, ...stale].map(posix.dirname));
    for (const at of folders) {
      if (isFolder(join(output, at))) probe(join(output, at));
    }
    const stage = mkdtempSync(join(output, `${STAGE}${process.pid}-`));
    try {
      const steps: [string, string | Uint8Array][] = [
        // If the build is killed half-way, the next one knows both sets.
        [RECORD, recordText(new Map([...last, ...next]))],
        ...changed.map((path): typeof steps[0] => [path, files.get(path)!]),
        [RECORD, recordText(next)],
      ];
      steps.forEach(([, bytes], i) =>
        writeFileSync(join(stage, `${i}`), bytes)
      );
      for (const path of stale) remove(output, path);
      for (const at of new Set(changed.map(posix.dirname))) {
        mkdirSync(join(output, at), { recursive: true });
      }
      steps.forEach(([path], i) =>
        rename(join(stage, `${i}`), join(output, path))
      );
    } finally {
      rmSync(stage, { recursive: true, force: true });
    }
  });
}

/** Throws if somebody's file is where one of the site's must go. */
function assertFree(
  output: string,
  paths: string[],
  last: Written,
  next: Written,
): void {
  // Some file systems cannot tell `A.md` from `a.md`.
  const ours = new Set(last.keys().map((path) => path.toLowerCase()));
  const isTheirs = (path: string): boolean => {
    const at = join(output, path);
    if (!existsSync(at) || ours.has(path.toLowerCase())) return false;
    return !lstatSync(at).isDirectory() ||
      readdirSync(at).some((name) => isTheirs(`${path}/${name}`));
  };
  for (const path of paths) {
    const parts = path.split("/");
    const blocker = parts.map((_, i) => parts.slice(0, i + 1).join("/"))
      .find((at) =>
        at === path
          ? isTheirs(at) && digestAt(output, at) !== next.get(at)
          : !isFolder(join(output, at)) && isTheirs(at)
      );
    if (blocker === undefined) continue;
    throw refusal(
      output,
      `no build wrote its ${blocker}, and the site needs that name. Move it away`,
    );
  }
}

/** Removes a file, and the folders that this leaves empty. */
function remove(output: string, path: string): void {
  retrying(() => rmSync(join(output, path)));
  for (let at = dirname(path); at !== "."; at = dirname(at)) {
    const folder = join(output, at);
    const isLink = lstatSync(folder).isSymbolicLink();
    if (isLink || readdirSync(folder).length > 0) return;
    retrying(() => rmdirSync(folder));
  }
}

/** Removes what builds left that were killed. */
function removeDeadStages(output: string): void {
  for (const name of readdirSync(output)) {
    if (!name.startsWith(STAGE)) continue;
    const pid = parseInt(name.slice(STAGE.length));
    if (pid !== process.pid && isRunning(pid)) continue;
    rmSync(join(output, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === "EPERM";
  }
}

/** Throws what writing into the folder would. Its mode bits do not tell all. */
function probe(folder: string): void {
  rmdirSync(mkdtempSync(join(folder, `${STAGE}${process.pid}-`)));
}

/** Does `work`, and makes one plain message of any error of the file system. */
function plainly(output: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    const reason = systemReason(error);
    throw reason ? refusal(output, reason) : error;
  }
}

function refusal(output: string, why: string): SiteError {
  return new SiteError(`Cannot write the site to ${output}: ${why}`, 2);
}
