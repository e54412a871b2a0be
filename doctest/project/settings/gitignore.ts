/** What the `.gitignore` files of a folder, and of those above it, list. */

import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ignore from "ignore";
import { ancestors, exists } from "../read/project.ts";
import { isWithin } from "./glob.ts";

/** The nearest folder from `folder` up that is the root of a repository. */
export function repositoryRoot(folder: string): string | undefined {
  return ancestors(folder).find((at) => exists(join(at, ".git")));
}

/** The patterns in force in one folder. */
export class Gitignore {
  readonly #top: string;
  /** All are written as if they stood in `#top`. */
  readonly #patterns = ignore({ ignoreCase: false, allowRelativePaths: true });

  /** Starts with no pattern, for paths under `top`. */
  constructor(top: string) {
    this.#top = top;
  }

  /**
   * What the folders above `folder` list, up to the repository's root or,
   * outside a repository, up to `root`.
   */
  static above(folder: string, root: string): Gitignore {
    const top = repositoryRoot(folder) ??
      (isWithin(folder, root) ? root : folder);
    return ancestors(folder).slice(1).filter((at) => isWithin(at, top))
      .reduceRight((outer, at) => outer.enter(at), new Gitignore(top));
  }

  /** These patterns, and then those of `folder`'s own file. */
  enter(folder: string): Gitignore {
    let text: string;
    try {
      text = readFileSync(join(folder, ".gitignore"), "utf8");
    } catch {
      // Git too goes on without a file that it cannot read.
      return this;
    }
    const prefix = this.#fromTop(folder).replace(/[\\*?[\]]/g, "\\$&");
    const lines = text.replace(/^\uFEFF/, "").split(/\r?\n/)
      .filter((line) => /^(?!#)!?\/*\s*[^\s/]/.test(line) && line !== "!");
    const inner = new Gitignore(this.#top);
    inner.#patterns.add(this.#patterns)
      .add(prefix ? lines.map((line) => rebase(line, prefix)) : lines);
    return inner;
  }

  /** Whether Git would ignore `path`. */
  has(path: string, isFolder: boolean): boolean {
    const name = this.#fromTop(path);
    return name !== "" && this.#patterns.ignores(isFolder ? `${name}/` : name);
  }

  #fromTop(path: string): string {
    return relative(this.#top, path).replaceAll(sep, "/");
  }
}

/** A pattern with no slash before its end matches at any depth. */
function rebase(line: string, folder: string): string {
  const [, not, pattern] = /^(!?)(.*)$/s.exec(line)!;
  const anchored = /\/./.test(pattern.trimEnd());
  return `${not}/${folder}/${anchored ? "" : "**/"}${
    pattern.replace(/^\//, "")
  }`;
}
