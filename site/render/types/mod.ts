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

/** The examples' types, found ahead of rendering and all at once. */
export class Types {
  readonly #runner: Pick<Engine, "hovers">;
  readonly #cache: Cache;

  constructor(runner: Pick<Engine, "hovers">, cache: Cache) {
    this.#runner = runner;
    this.#cache = cache;
  }

  /** Asks the compiler about the examples that the cache does not know. */
  async prepare(origins: Origin[]): Promise<void> {
    const tests = origins
      .filter((origin) => isCompiled(origin) && !this.#cache.get(keyOf(origin)))
      .map((origin) => ({ ...origin, name: origin.page.name }));
    if (tests.length === 0) return;
    const found = await this.#runner.hovers(tests);
    for (const test of tests) {
      const none = { hovers: [], errors: [] };
      this.#cache.set(keyOf(test), found.get(test.example) ?? none);
    }
  }

  /** The types of a prepared example. */
  of(origin: Origin): Annotations {
    if (!isCompiled(origin)) return { hovers: [], errors: [] };
    const found = this.#cache.get<Annotations>(keyOf(origin));
    if (found) return found;
    throw new Error("Cannot show the example's types: it was not prepared");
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
    JSON.stringify([page.path, syntax, ownStart, flags, used, code])
  }`;
}
