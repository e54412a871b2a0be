/** The types on hover and the errors of examples, from the runner's compiler. */

import type {
  Annotations,
  Engine,
  Remark,
  Test,
} from "../../../doctest/engine.ts";
import { joinBlocks } from "../../../doctest/core/program/mod.ts";
import type { Cache } from "../cache.ts";

export type { Annotations, Remark };

/** An example as the runner found it, in a page or in a source file's JSDoc. */
export type Origin = Pick<Test, "page" | "example">;

/** What is needed of the runner. */
export type Compiler = Pick<Engine, "hovers" | "digestsOf">;

/** The examples' types, found ahead of rendering and all at once. */
export class Types {
  readonly #runner: Compiler;
  readonly #cache: Cache;
  /** Of what each page's examples depend on. */
  readonly #digests = new WeakMap<Origin["page"], string>();

  constructor(runner: Compiler, cache: Cache) {
    this.#runner = runner;
    this.#cache = cache;
  }

  /** Asks the compiler about the examples that the cache does not know. */
  async prepare(origins: Origin[]): Promise<void> {
    const pages = [
      ...new Set(origins.filter(isCompiled).map(({ page }) => page)),
    ]
      .filter((page) => !this.#digests.has(page));
    const digests = pages.length > 0 ? await this.#runner.digestsOf(pages) : [];
    pages.forEach((page, i) => this.#digests.set(page, digests[i]));
    const tests = origins
      .filter((origin) =>
        isCompiled(origin) && !this.#cache.get(this.#keyOf(origin))
      )
      .map((origin) => ({ ...origin, name: origin.page.name }));
    if (tests.length === 0) return;
    const found = await this.#runner.hovers(tests);
    for (const test of tests) {
      const none = { hovers: [], errors: [] };
      this.#cache.set(this.#keyOf(test), found.get(test.example) ?? none);
    }
  }

  /** The types of a prepared example. */
  of(origin: Origin): Annotations {
    if (!isCompiled(origin)) return { hovers: [], errors: [] };
    const found = this.#cache.get<Annotations>(this.#keyOf(origin));
    if (found) return found;
    throw new Error("Cannot show the example's types: it was not prepared");
  }

  #keyOf(origin: Origin): string {
    return `types ${this.#digests.get(origin.page)} ${keyOf(origin)}`;
  }
}

function isCompiled({ example }: Origin): boolean {
  return !example.flags.ignore && !example.skipReason && !example.fragment;
}

/** Not its line, so that a change to the prose above it costs nothing. */
function keyOf({ page, example }: Origin): string {
  const { code, ownStart, syntax } = joinBlocks(example);
  const { flags, scope } = example;
  // A scope can hold every export of a library, of which few matter here.
  const used = Object.entries(scope ?? {})
    .filter(([name]) => code.includes(name));
  return `types ${
    JSON.stringify([page.name, syntax, ownStart, flags, used, code])
  }`;
}
