import type { Cache } from "../cache.ts";
import type { Advance } from "../../progress.ts";
import type { Settings } from "../../settings.ts";
import type { Annotate } from "./twoslash.ts";

/** An example as the compiler sees it, after the blocks that it continues. */
export interface Program {
  code: string;
  /** The offset of the example's own code. */
  from: number;
  extension: string;
  mustFail: boolean;
}

/** What the compiler says about a stretch of an example's own code. */
export interface Remark {
  start: number;
  end: number;
  text: string;
  docs?: string;
}

export interface Annotations {
  hovers: Remark[];
  errors: Remark[];
}

/** One compiler run serves this many examples. */
const BATCH_SIZE = 40;

const keyOf = (program: Program) => `types ${JSON.stringify(program)}`;

/** The examples' types, found ahead of rendering because batches are faster. */
export class Types {
  readonly #settings: Pick<Settings, "project" | "cache">;
  readonly #cache: Cache;
  #annotate?: Annotate;

  constructor(settings: Pick<Settings, "project" | "cache">, cache: Cache) {
    this.#settings = settings;
    this.#cache = cache;
  }

  /** Has the compiler load and read the library. */
  async warmUp(): Promise<void> {
    const code = Object.keys(this.#settings.project.modules).map((name) =>
      `import ${JSON.stringify(name)};`
    ).join("");
    (await this.#start())([{
      code,
      from: 0,
      extension: "ts",
      mustFail: false,
    }]);
  }

  async #start(): Promise<Annotate> {
    const { createAnnotate } = await import("./twoslash.ts");
    return this.#annotate ??= await createAnnotate(this.#settings);
  }

  /** Finds the types of those programs that the cache does not know. */
  async prepare(programs: Program[], advance: Advance): Promise<void> {
    const unknown = programs.filter((program) =>
      !this.#cache.get(keyOf(program))
    );
    // Examples that declare globals must not meet the others.
    const groups = Map.groupBy(
      unknown,
      (p) => /\bdeclare (global|module)\b/.test(p.code) ? p : p.mustFail,
    );
    let done = 0;
    for (const group of groups.values()) {
      const annotate = await this.#start();
      for (let i = 0; i < group.length; i += BATCH_SIZE) {
        const batch = group.slice(i, i + BATCH_SIZE);
        annotate(batch).forEach((result, j) =>
          this.#cache.set(keyOf(batch[j]), result)
        );
        advance(done += batch.length, unknown.length);
      }
    }
  }

  /** The types of a prepared program. */
  of(program: Program): Annotations {
    const result = this.#cache.get<Annotations>(keyOf(program));
    if (result) return result;
    throw new Error("Cannot show the example's types: it was not prepared");
  }
}
