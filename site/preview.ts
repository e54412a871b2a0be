/** The site in memory, for as long as its author is working on it. */

import { Checks } from "./checks.ts";
import { changedFiles, type Stamps, stampsOf } from "./content/stamps.ts";
import { Core } from "./core.ts";
import { Output } from "./output/mod.ts";
import { aloud } from "./progress.ts";
import type { Settings } from "./settings/mod.ts";
import { isFile, isWithin } from "./settings/paths.ts";
import { describe } from "./site_error.ts";

/** Follows the project when told to, and checks what changed in the background. */
export class Preview {
  /** Is told what would now fail a build, whenever that may have changed. */
  onProblems: (problems: string[]) => void = () => {};
  /** Is told when a check has ended. */
  onChecked: () => void = () => {};
  readonly #readSettings: () => Settings;
  readonly #checks = new Checks();
  #output: Output;
  #stamps: Stamps;
  /** Why the project could not be read, the last time that it was tried. */
  #fault?: string;
  #printed = new Set<string>();
  #checking: Promise<unknown> = Promise.resolve();
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(readSettings: () => Settings, core: Core) {
    this.#readSettings = readSettings;
    this.#output = new Output(core, this.#checks.doubtOf);
    this.#stamps = stampsOf(this.inputs);
  }

  /** Reads the project, and makes the whole site once. */
  static async open(readSettings: () => Settings): Promise<Preview> {
    const core = await aloud(
      "Reading the pages and the library",
      () => Core.open(readSettings()),
    );
    const preview = new Preview(readSettings, core);
    await preview.#output.all(aloud, { search: false });
    core.saveCache();
    preview.#check();
    return preview;
  }

  get settings(): Settings {
    return this.#output.core.settings;
  }

  /** The files that the site is made from. */
  get inputs(): string[] {
    return [...this.#output.core.inputs, ...this.#output.looks.keys()];
  }

  /** The files that its examples depend on, as far as they have been checked. */
  get dependencies(): string[] {
    const { root } = this.settings.project;
    return this.#output.core.dependencies.files
      .filter((path) => isWithin(root, path) || isFile(path));
  }

  /** Reads again what has changed, and says whether anything has. */
  refresh(): Promise<boolean> {
    return this.#inTurn(async () => {
      const [fault, last] = [this.#fault, this.#output.core];
      try {
        const core = await last.reread(this.#readSettings);
        this.#output = new Output(core, this.#checks.doubtOf, this.#output);
        this.#fault = undefined;
      } catch (error) {
        this.#fault = describe(error);
      }
      const before = this.#stamps;
      this.#stamps = stampsOf(this.inputs);
      this.#check();
      if (last.runner !== this.#output.core.runner) await last.close();
      return fault !== this.#fault ||
        last.runner !== this.#output.core.runner ||
        changedFiles(before, this.#stamps).length > 0;
    });
  }

  /** Waits until every example has its verdict. */
  async checked(): Promise<void> {
    await this.#checking;
  }

  /** Takes files from the output. The project is not read again meanwhile. */
  use<T>(work: (output: Output) => Promise<T>): Promise<T> {
    // A page's diagrams are drawn, and may fail, only once it is wanted.
    return this.#inTurn(() => work(this.#output).finally(() => this.report()));
  }

  /** Prints the problems that are new, and gives them all to `onProblems`. */
  report(): void {
    const { book, problems } = this.#output.core;
    const faults = this.#fault ? [this.#fault] : problems;
    const lines = [...faults, ...book.warnings.map((x) => `warning: ${x}`)];
    for (const line of lines) if (!this.#printed.has(line)) console.error(line);
    this.#printed = new Set(lines);
    this.onProblems([...faults, ...this.#checks.failures(book.sources)]);
  }

  /** Stops the checks and the compiler. */
  async close(): Promise<void> {
    this.#checks.forget();
    await this.#output.core.close();
  }

  #check(): void {
    const { book, runner, dependencies } = this.#output.core;
    const began = Date.now();
    this.report();
    const check = this.#checks.changed(book.sources, runner).then(
      async () => {
        this.report();
        const pages = [...book.sources.checked.values()];
        // Whatever stops this has stopped the check too, which has said so.
        await dependencies.follow(pages, runner, began).catch(() => {});
        this.onChecked();
      },
    );
    this.#checking = this.#checking.then(() => check);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}
