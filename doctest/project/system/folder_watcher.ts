/** Notices that something has changed in any of many folders. */

import { once } from "node:events";
import { type FSWatcher, statSync, watch } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { ancestors, exists } from "../read/project.ts";

/** An editor saves a file in several steps. */
const SETTLE_MS = 15;

/** How often to look, if the system lets no more folders be watched. */
const POLL_MS = 1000;

/** It does not say what has changed, and may also wake for nothing. */
export class FolderWatcher implements Disposable {
  readonly #watchers = new Map<string, { watcher: FSWatcher; id: string }>();
  readonly #wanted = new Set<string>();
  readonly #events = new EventTarget();
  #hasChanged = false;
  #poll?: ReturnType<typeof setInterval>;

  /** Watches `folders` too. For one that is not there, it watches where it would appear. */
  add(folders: Iterable<string>): void {
    for (const folder of folders) {
      if (this.#wanted.has(folder)) continue;
      this.#wanted.add(folder);
      // It may have changed before now.
      if (this.#watch(folder)) this.#hasChanged = true;
    }
  }

  /** Waits until there has been a change since the last call. */
  async changed(signal: AbortSignal): Promise<void> {
    if (!this.#hasChanged) await once(this.#events, "change", { signal });
    await sleep(SETTLE_MS, undefined, { signal });
    // A folder may have appeared, or given way to another of its name.
    for (const folder of this.#wanted) this.#watch(folder);
    this.#hasChanged = false;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#poll);
    for (const { watcher } of this.#watchers.values()) watcher.close();
  }

  /** Returns whether that took a new watcher. */
  #watch(folder: string): boolean {
    const notice = () => {
      this.#hasChanged = true;
      this.#events.dispatchEvent(new Event("change"));
    };
    try {
      const place = exists(folder) ? folder : ancestors(folder).find(exists)!;
      const { ino, birthtimeMs } = statSync(place);
      const [id, old] = [`${ino} ${birthtimeMs}`, this.#watchers.get(place)];
      if (old?.id === id) return false;
      old?.watcher.close();
      const watcher = watch(place, notice).on("error", notice);
      this.#watchers.set(place, { watcher, id });
    } catch {
      this.#poll ??= setInterval(notice, POLL_MS);
    }
    return true;
  }
}
