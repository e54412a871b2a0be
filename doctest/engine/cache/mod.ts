/** Keeps the results of pages for as long as their inputs stay the same. */

import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isRun } from "../../core/parse/example.ts";
import { type Input, isUnpinned } from "../../project/input.ts";
import type { Page } from "../../project/read/page.ts";
import { ancestors, exists } from "../../project/read/project.ts";
import { RESTRICTING_FLAG } from "../../project/settings/deno_flags.ts";
import type { Options } from "../../project/settings/options.ts";
import type { Result, Test } from "../../project/test.ts";
import { digestOf, Disk, once } from "../disk.ts";
import { addContent, type Content, type Entry, readContent } from "./file.ts";
import { fromRoot, keyOfPage, keyOfRun } from "./keys.ts";

const DEFAULT_FOLDER = ".cache/examples";

/** A result without its test, and what it changed of its example. */
type Kept = Omit<Result, keyof Test> & { skipReason?: string };

/** The cache as one run sees it. Make it before the run reads any input. */
export class Cache {
  readonly #root: string;
  readonly #folder?: string;
  readonly #key: string;
  readonly #runtimesOf: (page: Page) => string[];
  readonly #stored: Content;
  readonly #news: Content = { entries: {}, lists: {} };
  readonly #began = Date.now();
  readonly #before = new Disk();
  readonly #after = new Disk();
  readonly #namesInRoot: string[];
  readonly #digests = new Map<string, string>();
  readonly #pageKeys = new Map<Page, string>();
  readonly #steady = new Map<Input, boolean>();
  readonly #grants: boolean;
  #hasRefused = false;

  /** `runtimesOf` gives the names and versions of a page's runtimes. */
  constructor(options: Options, runtimesOf: (page: Page) => string[]) {
    const { root = ".", cache, denoFlags = [] } = options;
    this.#grants = !denoFlags.every((flag) => RESTRICTING_FLAG.test(flag));
    this.#root = realpathSync(root);
    this.#runtimesOf = runtimesOf;
    this.#key = keyOfRun(this.#root, options);
    this.#folder = cache
      ? resolve(root, cache === true ? DEFAULT_FOLDER : cache)
      : undefined;
    this.#stored = this.#folder
      ? readContent(this.#folder, this.#key)
      : { entries: {}, lists: {} };
    this.#namesInRoot = this.#before.namesIn(this.#root);
  }

  /** The page's entry, if neither it nor an input has changed. */
  find(page: Page): Entry | undefined {
    const { entries, lists } = this.#stored;
    const name = fromRoot(this.#root, page.path);
    const entry = Object.hasOwn(entries, name) ? entries[name] : undefined;
    if (entry?.page !== this.#keyOf(page)) return;
    const inputs = once(
      this.#digests,
      entry.list,
      () => this.#digestOf(lists[entry.list], this.#before),
    );
    return inputs === entry.inputs ? entry : undefined;
  }

  /** The results that are kept for `tests`, which are all of the page's. */
  resultsOf(page: Page, tests: Test[]): Result[] | undefined {
    return (this.find(page)?.results as Kept[] | undefined)?.map(
      ({ skipReason, ...kept }, i) => {
        const { example } = tests[i];
        return {
          ...tests[i],
          ...kept,
          example: skipReason ? { ...example, skipReason } : example,
          cached: true,
        };
      },
    );
  }

  /** Notes a page's inputs once the work is done, with its results if they may be kept. */
  add(page: Page, inputs: Input[], results?: Result[]): Entry {
    const list = inputs.filter((input) => !isUnpinned(input))
      .map((input) => fromRoot(this.#root, input)).sort();
    const entry: Entry = {
      page: this.#keyOf(page),
      list: digestOf(list.join("\n")),
      inputs: this.#digestOf(list, this.#after),
      results: results && this.#mayKeep(results) && !inputs.some(isUnpinned)
        ? results.map(keep)
        : undefined,
    };
    if (inputs.every((input) => this.#isSteady(input))) {
      this.#news.entries[fromRoot(this.#root, page.path)] = entry;
      this.#news.lists[entry.list] = list;
    }
    return entry;
  }

  /** A digest of the entry's inputs, the options and the versions. */
  digestOf({ inputs }: Entry): string {
    return digestOf(this.#key + inputs);
  }

  /** Writes what was added. Returns what the user should know of it. */
  save(): string[] {
    const isPage = (name: string) => exists(join(this.#root, name));
    const problem = this.#folder &&
      Object.keys(this.#news.entries).length > 0 &&
      addContent(this.#folder, this.#key, this.#news, isPage);
    return [
      ...this.#hasRefused
        ? ["The cache keeps no page that ran with a permission"]
        : [],
      ...problem ? [`Cannot write the cache: ${problem}`] : [],
    ];
  }

  /** With a permission, an example can depend on anything. */
  #mayKeep(results: Result[]): boolean {
    const isOpen = results.some(({ example, runtimes = [] }) =>
      isRun(example.flags) && !example.typesOnly &&
      runtimes.some((name) => this.#grants || name === "bun")
    );
    this.#hasRefused ||= isOpen;
    return !isOpen &&
      results.every(({ status, failures, masked = [] }) =>
        status !== "failed" && failures.length + masked.length === 0
      );
  }

  #keyOf(page: Page): string {
    return once(
      this.#pageKeys,
      page,
      () => keyOfPage(this.#root, page, this.#runtimesOf(page)),
    );
  }

  #digestOf(list: string[], disk: Disk): string {
    const each = list.map((name) =>
      name + disk.digest(resolve(this.#root, name))
    );
    return digestOf(each.join("\n"));
  }

  /** Whether the run saw the input as it is now. It may have been saved meanwhile. */
  #isSteady(input: Input): boolean {
    return once(this.#steady, input, () => {
      const disk = this.#after;
      if (isUnpinned(input)) return true;
      if (disk.isNewer(input, this.#began)) return false;
      if (disk.exists(input)) return true;
      // A file that was deleted shows only in its folder.
      const folder = ancestors(dirname(input)).find((at) => disk.exists(at))!;
      // The project's root, and the folders above it, change for many reasons.
      return folder === this.#root
        ? this.#namesInRoot.every((name) => disk.exists(join(folder, name)))
        : ancestors(this.#root).includes(folder) ||
          !disk.hasChanged(folder, this.#began);
    });
  }
}

function keep({ page: _, name: __, example, ...rest }: Result): Kept {
  return { ...rest, skipReason: example.skipReason, duration: 0 };
}
