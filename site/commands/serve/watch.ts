import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFolder } from "../../settings/paths.ts";

/** Saving a file is several events, which come within this many ms. */
const PAUSE = 25;

/** Tells when something has happened in the folders that it watches. */
export class Watcher {
  readonly #signal: AbortSignal;
  #current?: { key: string; events: Deno.FsWatcher };
  #news = Promise.withResolvers<void>();

  constructor(signal: AbortSignal) {
    this.#signal = signal;
    signal.addEventListener("abort", () => this.#news.resolve());
  }

  /**
   * Watches the folders of `files`, since an editor may save by replacing a
   * file, and each folder under `trees`.
   */
  watch(files: string[], trees: string[]): void {
    try {
      this.#watch(files, trees);
    } catch (error) {
      // A folder went while it was being looked at: the next turn sees the rest.
      const { code } = error as { code?: string };
      if (code !== "ENOENT" && !(error instanceof Deno.errors.NotFound)) {
        throw error;
      }
      this.#news.resolve();
    }
  }

  #watch(files: string[], trees: string[]): void {
    const folders = [
      ...new Set([...files.map(dirname), ...trees.flatMap(foldersUnder)]),
    ].filter(isFolder);
    // A folder that was removed and made again needs a new watch.
    const key = folders.map((at) => {
      const { ino, birthtime } = Deno.statSync(at);
      return [at, ino, birthtime?.getTime()];
    }).join();
    const last = this.#current;
    if (key === last?.key) return;
    this.#current = {
      key,
      events: Deno.watchFs(folders, { recursive: false }),
    };
    this.#listen(this.#current.events);
    last?.events.close();
    // Files may have come into a new folder before it was watched.
    this.#news.resolve();
  }

  /** Waits for an event since the last call. False once the signal has come. */
  async next(): Promise<boolean> {
    if (!this.#signal.aborted) await this.#news.promise;
    await new Promise((done) => setTimeout(done, PAUSE));
    this.#news = Promise.withResolvers();
    return !this.#signal.aborted;
  }

  async #listen(events: Deno.FsWatcher): Promise<void> {
    for await (const { kind } of events) {
      if (kind !== "access") this.#news.resolve();
    }
  }
}

function foldersUnder(folder: string): string[] {
  if (!isFolder(folder)) return [];
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
  return [
    folder,
    ...inner.flatMap(({ name }) => foldersUnder(join(folder, name))),
  ];
}
