import { resolve } from "node:path";
import type { Ask } from "../snapshot.ts";
import { endsIn } from "./names.ts";

/** A node's number, its kind, the id of its file, and the file. */
const HANDLE = /^(\d+)\.\d+\.[^.]*\.(.+)$/;

/** The language's own files, and other packages'. */
const FOREIGN = /\/node_modules\/|(^|\/)lib\.[^/]*d\.ts$|^\w{2,}:/;

/** Finds where names are declared. It asks for each file once. */
export class Declarations {
  readonly #ends = new Map<string, Promise<number[]>>();

  /** Where a declaration ends, as `file:offset`, if in the project and not in `example`. */
  async placeOf(
    handle: string | undefined,
    example: string,
    ask: Ask,
  ): Promise<string | undefined> {
    const [, node, file] = HANDLE.exec(handle ?? "") ?? [];
    if (!file || FOREIGN.test(file)) return undefined;
    // The compiler gives paths in lower case where the file system ignores case.
    const path = resolve(file).toLowerCase();
    if (path === resolve(example).toLowerCase()) return undefined;
    if (!this.#ends.has(file)) {
      this.#ends.set(
        file,
        ask("getSourceFile", { file }).then((x) => x ? endsIn(x.data) : []),
      );
    }
    return `${path}:${(await this.#ends.get(file)!)[Number(node)]}`;
  }
}
