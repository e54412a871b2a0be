import { basename, dirname } from "node:path";
import { isFile } from "../../content/links.ts";
import { isWithin } from "../../settings.ts";

/** Saving a file is several events, which come within this many ms. */
const PAUSE = 25;

/** What editors write beside the file that they save. */
const TEMPORARY = /^[.#]|~$|\.(swp|tmp|bak)\b|___jb_|^\d+$|^sed\w{6}$/;

/** The paths that change under `targets` from now on, in batches. */
export function changes(targets: string[]): AsyncGenerator<string[]> {
  const pending = new Set<string>();
  let wake = () => {};

  async function watch(target: string): Promise<void> {
    // An editor may save by replacing a file, which ends a watch on the file.
    const events = isFile(target)
      ? Deno.watchFs(dirname(target), { recursive: false })
      : Deno.watchFs(target);
    for await (const { kind, paths } of events) {
      for (const path of kind === "access" ? [] : paths) {
        if (!isWithin(target, path) || TEMPORARY.test(basename(path))) continue;
        pending.add(path);
        wake();
      }
    }
  }

  async function* batches(): AsyncGenerator<string[]> {
    while (true) {
      if (pending.size === 0) await new Promise<void>((done) => wake = done);
      await new Promise((done) => setTimeout(done, PAUSE));
      const batch = [...pending];
      pending.clear();
      yield batch;
    }
  }

  targets.forEach(watch);
  return batches();
}
