/** Finds where the names come from that a block uses and does not declare. */

import type { Scope } from "../parse/example.ts";
import { isUniversal } from "../parse/globals.ts";
import { declares, type Preamble } from "../parse/preamble.ts";
import { isInType, nameOf } from "../parse/references.ts";
import type { Path } from "../parse/syntax.ts";
import type { Lender } from "./borrow.ts";
import { borrow } from "./chain.ts";
import { isApplied } from "./mistakes.ts";
import { isQueried, type Names } from "./names.ts";

/** What a page's package offers its examples. */
export interface Library {
  /** The export of this name, from the main entry point, or with `anywhere` from another. */
  find(name: string, anywhere: boolean): Scope[string] | undefined;
  /** The whole package, if `name` is what people call it and it has `members`. */
  whole(name: string, members: string[]): Scope[string] | undefined;
  /** Whether this is the package's name, as people write it. */
  isNamed(name: string): boolean;
  /** The names that its main entry points export. */
  names(): string[];
  /** Whether the documented module has this name in its code, or another package of the workspace has it. */
  isElsewhere(name: string): boolean;
}

/** What the blocks above have imported and declared. */
export class PageScope {
  /** By name, an import, or the block that declares it. The latest counts. */
  readonly #known = new Map<string, Scope[string] | Lender>();
  /** By name, the latest block that declares it as more than a type. */
  readonly #values = new Map<string, Lender>();
  /** By name, the blocks since its declaration that do nothing but set it up. */
  readonly #changers = new Map<string, Lender[]>();
  readonly #imported = new Map<string, Scope[string]>();

  constructor(readonly library: Library, readonly preamble: Preamble) {}

  /** Every name that an example here could have meant. */
  get names(): string[] {
    const { scope, declarations } = this.preamble;
    return [
      ...[...this.#known.keys()].filter((name) => !name.startsWith(".")),
      ...Object.keys(scope),
      ...declarations.flatMap(({ names }) => names),
      ...this.library.names(),
    ];
  }

  /**
   * Gives a block its scope, and what it needs of the blocks above. Returns the
   * names that nothing accounts for, in it and in those.
   */
  resolve(
    block: Lender,
    { used, hasData }: Names,
    statesResult: () => boolean,
  ): Map<string, Path[]> {
    const { example, sources } = block;
    const scope: Scope = { ...example.previous?.scope };
    const unknown = new Map<string, Path[]>();
    for (
      const name of new Set([...used.keys(), ...namesInClaims(example.code)])
    ) {
      const earlier = this.#earlier(name, used.get(name));
      if (Object.hasOwn(example.scope ?? {}, name)) continue;
      const found = earlier && "sources" in earlier
        ? earlier
        : this.#importOf(name, used, earlier);
      if (found && "sources" in found) sources.set(name, found);
      else if (found) scope[name] = found;
      else if (used.has(name)) unknown.set(name, used.get(name)!);
    }
    for (const word of example.code.match(/(?<=\.)[\w$]+|[\w$]+(?=:)/g) ?? []) {
      const adder = this.#known.get(`.${word}`);
      if (adder && "sources" in adder) sources.set(`.${word}`, adder);
    }
    // In `chunk(items, size)`, `size` stands for the reader's, though the library has one too.
    const showsUsage = !hasData ||
      [...unknown].some(([name, uses]) =>
        !isUniversal(name) && uses.some(isArgument)
      );
    for (const name of showsUsage ? Object.keys(scope) : []) {
      const isGuessed = !this.#known.has(name) &&
        !Object.hasOwn(this.preamble.scope, name);
      if (
        !isGuessed || !/^\p{Ll}/u.test(name) ||
        !used.get(name)?.every(isArgument)
      ) continue;
      delete scope[name];
      unknown.set(name, used.get(name)!);
    }
    example.guessed = Object.keys(scope)
      .filter((name) => !Object.hasOwn(this.preamble.scope, name));
    example.scope = { ...scope, ...example.scope };
    const changes = [...sources.keys()].flatMap((name) =>
      (this.#changers.get(name) ?? []).map((
        one,
      ): [string, Lender] => [name, one])
    );
    // Only a result depends on them. Without one, they may be alternatives.
    const needsChanges = changes.length > 0 && statesResult();
    if (!example.previous) borrow(block, needsChanges ? changes : [], unknown);
    for (const name of unknown.keys()) {
      if (declares(this.preamble, name)) unknown.delete(name);
    }
    return unknown;
  }

  /** Forgets the declarations so far, but not the imports. */
  startAfresh(): void {
    this.#known.clear();
    this.#values.clear();
    this.#changers.clear();
    this.#imported.forEach((found, name) => this.#known.set(name, found));
  }

  /** Offers what a block imports and declares to those below. */
  add(block: Lender, imported: Scope, declared: string[]): void {
    const { line } = block.example;
    for (const [name, found] of Object.entries(imported)) {
      this.#known.set(name, { ...found, line });
      this.#imported.set(name, { ...found, line });
    }
    for (const name of declared) {
      this.#known.set(name, block);
      if (block.hasOnlyType(name)) continue;
      this.#values.set(name, block);
      this.#changers.delete(name);
    }
  }

  /** Offers to those below what a block does to the variables from above. */
  addChanges(block: Lender): void {
    for (const name of block.changed()) {
      this.#changers.set(name, [...this.#changers.get(name) ?? [], block]);
    }
  }

  /** What was imported to be called is not hidden by a variable that happens to share its name. */
  #earlier(
    name: string,
    uses: Path[] = [],
  ): Scope[string] | Lender | undefined {
    const latest = this.#known.get(name);
    const isValue = uses.length > 0 &&
      uses.every((use) => !isInType(use) || isQueried(use));
    if (isValue && latest && "sources" in latest && latest.hasOnlyType(name)) {
      return this.#values.get(name);
    }
    const isVariable = latest && "sources" in latest && !latest.defines(name);
    return isVariable && uses.some(isApplied) && this.#imported.get(name) ||
      latest;
  }

  #importOf(
    name: string,
    used: Names["used"],
    earlier?: Scope[string],
  ): Scope[string] | undefined {
    if (/^(undefined|NaN|Infinity|require|module|exports)$/.test(name)) return;
    // A URL is another way to get the package, which needs the network.
    if (earlier && !/^https?:/.test(earlier.from)) return earlier;
    const { scope } = this.preamble;
    if (Object.hasOwn(scope, name)) return scope[name];
    if (declares(this.preamble, name)) return;
    const isData = /^\p{Ll}/u.test(name) && !used.get(name)?.some(isApplied) &&
      !!used.get(name)?.some(({ key }) => key === "object");
    const members = (used.get(name) ?? []).map(({ key, parent }) => {
      const { property, right } = Object(parent!.node);
      const isOwner = key === "object" || key === "left";
      return isOwner ? nameOf(property ?? right) : "";
    });
    // A type cannot be what a value of the same name refers to.
    const fitting = (one?: Scope[string]) =>
      !one?.isType || (used.get(name) ?? []).every(isInType) ? one : undefined;
    return fitting(this.library.find(name, false)) ??
      fitting(this.library.whole(name, members)) ??
      fitting(this.library.find(name, !isData)) ?? earlier;
  }
}

function isArgument({ key, parent }: Path): boolean {
  return key === "arguments" || parent?.node.type === "SpreadElement";
}

/** A claim may name a class or a type that the code does not. */
function namesInClaims(code: string): string[] {
  const classes = code.match(/(?<=\/\/.*\b(?:new|[Tt]hrows) )[A-Z]\w*/g) ?? [];
  const types =
    code.match(/(?:\^\?|(?<=\btype [\w$]+ =[^;]*;?\s*\/\/ ?)=>).*/g) ?? [];
  return [
    ...classes,
    ...types.flatMap((claim) =>
      claim.match(/(?<![\w$'"`.])[A-Z][\w$]*/g) ?? []
    ),
  ];
}
