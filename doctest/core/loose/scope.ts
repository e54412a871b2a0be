/** Finds where the names come from that a block uses and does not declare. */

import type { Example, Scope } from "../parse/example.ts";
import type { Names } from "./names.ts";

/** What a page's package offers its examples. */
export interface Library {
  /** The export of this name, from the main entry point or another. */
  find(name: string): Scope[string] | undefined;
  /** The whole package, if `name` is what people call it and it has `members`. */
  whole(name: string, members: string[]): Scope[string] | undefined;
  /** Whether the documented module declares this type, and keeps it to itself. */
  isPrivateType(name: string): boolean;
}

/** The names of a block that nothing on its page accounts for. */
export interface Unresolved {
  /** Those that come from nowhere. */
  unknown: string[];
  /** Those that the package happens to export. */
  guessed: string[];
}

/** What the blocks above have imported and declared. */
export class PageScope {
  /** By name, an import, or the block that declares it. The latest counts. */
  readonly #known = new Map<string, Scope[string] | Example>();
  /** For each block, the earlier ones that it needs. */
  readonly #needs = new Map<Example, Example[]>();

  constructor(readonly library: Library, readonly preamble: Scope) {}

  /** Gives `example` its scope, and the earlier blocks that it needs. */
  resolve(example: Example, { used, bound }: Names): Unresolved {
    const scope: Scope = { ...example.previous?.scope };
    const needs = new Set<Example>();
    const unknown: string[] = [];
    // A claim may name a class that the code does not.
    const classes = example.code.match(
      /(?<=\/\/.*\b(?:new|[Tt]hrows) )[A-Z]\w*/g,
    );
    for (const name of new Set([...used.keys(), ...classes ?? []])) {
      if (Object.hasOwn(example.scope ?? {}, name)) continue;
      const earlier = this.#known.get(name);
      if (earlier && "code" in earlier && !bound.has(name)) {
        for (const one of [...this.#needs.get(earlier)!, earlier]) {
          needs.add(one);
        }
        continue;
      }
      const found = this.#importOf(name, used);
      if (found) scope[name] = found;
      else if (used.has(name) && !bound.has(name) && !(name in globalThis)) {
        unknown.push(name);
      }
    }
    const blocks = [...needs].sort((a, b) => a.line - b.line);
    this.#needs.set(example, example.previous ? chainOf(example) : blocks);
    example.previous ??= blocks.reduce<Example | undefined>(
      (previous, block) => ({ ...block, previous }),
      undefined,
    );
    example.scope = Object.assign(
      {},
      ...blocks.map((block) => block.scope),
      scope,
      example.scope,
    );
    const guessed = Object.keys(scope).filter((name) =>
      used.has(name) && !this.#known.has(name) &&
      !Object.hasOwn(this.preamble, name)
    );
    return { unknown, guessed };
  }

  /** Offers what a block imports and declares to those below. */
  add(example: Example, imported: Scope, declared: string[]): void {
    for (const [name, found] of Object.entries(imported)) {
      this.#known.set(name, found);
    }
    for (const name of declared) this.#known.set(name, example);
  }

  #importOf(name: string, used: Names["used"]): Scope[string] | undefined {
    if (/^(undefined|NaN|Infinity|require|module|exports)$/.test(name)) return;
    const known = this.#known.get(name);
    const earlier = known && !("code" in known) ? known : undefined;
    // A URL is another way to get the package, which needs the network.
    if (earlier && !/^https?:/.test(earlier.from)) return earlier;
    if (Object.hasOwn(this.preamble, name)) return this.preamble[name];
    const members = (used.get(name) ?? []).map(({ key, parent }) => {
      const { property, right } = Object(parent!.node);
      return key === "object" || key === "left" ? (property ?? right).name : "";
    });
    return this.library.find(name) ?? this.library.whole(name, members) ??
      earlier;
  }
}

function chainOf({ previous }: Example): Example[] {
  return previous ? [...chainOf(previous), previous] : [];
}
