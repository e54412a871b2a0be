/** Says how inputs are on disk. */

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { ambientAmong } from "../project/imports/source.ts";
import { type Input, isUnpinned } from "../project/input.ts";
import { filesUnder } from "../project/read/files.ts";

/** Nothing that an example loads, and most of some packages' files. */
const NOT_CODE = /\.(map|md|markdown|flow)$/i;

const ENDING = /\.([cm]?[jt]sx?|json)$/;

/** The files that an input stands for. */
interface Members {
  paths: string[];
  /** Whether only their names count. */
  byName?: boolean;
}

/** A digest of some text or bytes. */
export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 27);
}

/** One look at the files: each is read at most once. */
export class Disk {
  readonly #stats = new Map<string, Stats | undefined>();
  readonly #names = new Map<string, string[]>();
  readonly #members = new Map<Input, Members>();
  readonly #digests = new Map<Input, string>();
  readonly #stamps = new Map<Input, string>();

  /** It depends on content alone, and so is the same on any machine. */
  digest(input: Input): string {
    return once(
      this.#digests,
      input,
      () => digestOf(this.#describe(input, contentOf)),
    );
  }

  /** It differs after any change, and takes no reading. */
  stamp(input: Input): string {
    return once(this.#stamps, input, () =>
      this.#describe(input, (path) => {
        const { mtimeMs, ctimeMs, size, ino } = this.#stat(path)!;
        return [mtimeMs, ctimeMs, size, ino].join();
      }));
  }

  /** The folders in which a change to `input` shows. */
  foldersOf(input: Input): string[] {
    const all = isUnpinned(input) ? [] : [input, ...this.#of(input).paths];
    return all.map((path) => dirname(path));
  }

  /** Whether one of its files was written or made after `time`. */
  isNewer(input: Input, time: number): boolean {
    return this.#of(input).paths.some((path) =>
      !!this.#stat(path)?.isFile() && this.hasChanged(path, time)
    );
  }

  /** Whether the file, or the list of the folder's names, changed after `time`. */
  hasChanged(path: string, time: number): boolean {
    const { ctimeMs = 0, mtimeMs = 0 } = this.#stat(path) ?? {};
    // Deno gives the first in whole seconds. The second can be set, also to the future.
    const isPlausible = mtimeMs <= Date.now();
    return Math.floor(Math.max(ctimeMs, isPlausible ? mtimeMs : 0)) > time;
  }

  exists(path: string): boolean {
    return !!this.#stat(path);
  }

  /** The names in a folder, sorted, without hidden ones. */
  namesIn(folder: string): string[] {
    return once(this.#names, folder, () =>
      attempt(() => readdirSync(folder))
        ?.filter((name) => !name.startsWith(".")).sort() ?? []);
  }

  #describe(input: Input, describeFile: (path: string) => string): string {
    const { paths, byName } = this.#of(input);
    const folder = dirname(input);
    return paths.map((path) => {
      const name = path === input ? "" : relative(folder, path);
      const stats = byName ? undefined : this.#stat(path);
      const state = stats?.isFile() ? describeFile(path) : stats && "folder";
      return `${name.replaceAll(sep, "/")} ${state}`;
    }).join("\n");
  }

  #of(input: Input): Members {
    return once(this.#members, input, () => this.#expand(input));
  }

  #expand(input: Input): Members {
    if (isUnpinned(input)) return { paths: [] };
    const [folder, pattern] = [dirname(input), basename(input)];
    const inFolder = (names: string[]) => names.map((at) => join(folder, at));
    const under = () => inFolder(attempt(() => filesUnder(folder)) ?? []);
    if (pattern === "**") {
      return { paths: under().filter((path) => !NOT_CODE.test(path)) };
    }
    if (pattern === "**.d.ts") {
      const typed = under().filter((path) => /\.[cm]?tsx?$/.test(path));
      return { paths: ambientAmong(typed), byName: true };
    }
    if (pattern === "*") {
      return { paths: inFolder(this.namesIn(folder)), byName: true };
    }
    if (!pattern.endsWith(".*")) return { paths: [input] };
    const start = pattern.slice(0, -1).toLowerCase();
    const names = attempt(() =>
      start.startsWith(".") ? readdirSync(folder).sort() : this.namesIn(folder)
    );
    const fitting = names?.filter((name) =>
      name.toLowerCase().startsWith(start) && ENDING.test(name)
    );
    return { paths: inFolder(fitting ?? []), byName: true };
  }

  #stat(path: string): Stats | undefined {
    return once(
      this.#stats,
      path,
      () => attempt(() => statSync(path, { throwIfNoEntry: false })),
    );
  }
}

function contentOf(path: string): string {
  return attempt(() => digestOf(readFileSync(path))) ?? "unreadable";
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What `make` gave the first time that `key` was asked for. */
export function once<K, V>(known: Map<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}
