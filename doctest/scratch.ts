/**
 * A temporary folder whose files Deno takes to be beside a page.
 *
 * Deno resolves imports, import-map scopes, `node_modules` and compiler
 * options from a module's URL, but opens it by its decoded path. In
 * `file:///book/docs/..%2F..%2Ftmp%2Fa.ts` the URL's folder is `/book/docs/`
 * while the file is `/tmp/a.ts`. So an example needs neither its imports
 * rewritten nor a file among the pages.
 */

import { tmpdir } from "node:os";
import { basename, isAbsolute, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "./usage_error.ts";

/** The generated files of one run. Disposing of it removes them. */
export class Scratch implements Disposable {
  readonly folder: string = claimFolder();
  /** Matches the URL of a generated file, and captures its name. */
  readonly pattern: RegExp = new RegExp(
    `file:///(?:(?!file:///).)*?${basename(this.folder)}` +
      String.raw`(?:%2F|/)([\w.-]+\.[jt]sx?)`,
  );
  /** The code of each file, by its name. */
  readonly #written = new Map<string, string>();
  /** What comes before a name in its URL, by the folder that it is beside. */
  readonly #prefixes = new Map<string, string>();

  /**
   * Writes a module, and returns its URL. A file that holds `code` already is
   * left alone, since a process may be reading it.
   */
  write(name: string, code: string, beside: string): string {
    if (this.#written.get(name) !== code) {
      Deno.writeTextFileSync(this.folder + sep + name, code);
      this.#written.set(name, code);
    }
    return this.urlOf(name, beside);
  }

  /** The URL that places the file `name` in the folder `beside`. */
  urlOf(name: string, beside: string): string {
    if (!this.#prefixes.has(beside)) {
      const way = relative(beside, this.folder);
      if (isAbsolute(way)) {
        throw new UsageError(
          `Cannot run the examples in ${beside}: the temporary folder is on ` +
            "another drive. Set TMP to a folder on the same one",
        );
      }
      this.#prefixes.set(
        beside,
        pathToFileURL(join(beside, sep)).href +
          encodeURIComponent(`${way.replaceAll(sep, "/")}/`),
      );
    }
    return this.#prefixes.get(beside) + name;
  }

  /** The name of the generated file that `url` stands for, if any. */
  nameOf(url: string): string | undefined {
    return this.pattern.exec(url)?.[1];
  }

  /** Whether `text` may mention a generated file. */
  isNamedIn(text: string): boolean {
    return text.includes(basename(this.folder));
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.folder, { recursive: true });
  }
}

/**
 * Takes the first free name. Deno's caches are keyed by path, so a random
 * name would make them grow with every run.
 */
function claimFolder(): string {
  const parent = Deno.realPathSync(tmpdir());
  for (let n = 0;; n++) {
    const folder = join(parent, `scalinata-run-${n}`);
    try {
      Deno.mkdirSync(folder, { mode: 0o700 });
      return folder;
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
    }
  }
}
