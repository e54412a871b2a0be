/** One page's instance of a module, of whichever kind. */

import type { NativeModules } from "../platform.ts";
import type { Module } from "../work.ts";

/** Reads an exported binding. Two names of one binding have the same getter. */
export type Getter = () => unknown;

/** What an instance needs of the page that it belongs to. */
export interface Page {
  native: NativeModules;
  /** The function that a module's code is. */
  compiled(module: Module): (...args: unknown[]) => unknown;
  /** What `specifier` names in an import of `from`. */
  find(from: Module, specifier: string, attributes?: object): Instance;
  /** The instances that `from` can import or require, as far as its text says. */
  linked(from: Module, onlyRequired: boolean): Instance[];
  import(from: Module, specifier: unknown, options?: object): Promise<object>;
  require(from: Module, specifier: string): unknown;
  /** Notes the place of a top-level `await`. */
  awaits(module: Module, line: number, column: number): void;
  /** Notes that the runtime's own loader is about to be used. */
  usesNative(specifier: string): void;
}

/** A module that runs at most once, and keeps its error if it throws. */
export abstract class Instance {
  /** Absent for one that the runtime loads. */
  abstract readonly module?: Module;
  /** Whether it may have to wait, which `require` cannot. */
  abstract readonly waits: boolean;
  #state: "new" | "running" | "done" | { error: unknown } = "new";
  #running?: Promise<void>;
  readonly #namespaces: (object | undefined)[] = [];

  get isDone(): boolean {
    return this.#state === "done";
  }

  /** What must run before it. */
  dependencies(): Instance[] {
    return [];
  }

  /**
   * The export of that name, as an importer sees it that does or does not use
   * `require`. `seen` ends a cycle of `export *`.
   */
  abstract binding(
    name: string,
    byRequire: boolean,
    seen?: Set<Instance>,
  ): Getter | undefined;

  abstract names(byRequire: boolean, seen?: Set<Instance>): string[];

  /** What `require` gives. */
  abstract exports(): unknown;

  protected abstract evaluate(): Promise<unknown> | void;

  /** Runs it, unless it has run. It gives a promise only if it must wait. */
  run(): Promise<void> | void {
    if (typeof this.#state === "object") throw this.#state.error;
    if (this.#state !== "new") return this.#running;
    const done = () => {
      [this.#state, this.#running] = ["done", undefined];
    };
    const fail = (error: unknown) => {
      // As in Node, CommonJS that has thrown is tried again.
      this.#state = this.module?.format === "commonjs" ? "new" : { error };
      throw error;
    };
    this.#state = "running";
    try {
      const waiting = this.evaluate();
      return waiting ? this.#running = waiting.then(done, fail) : done();
    } catch (error) {
      fail(error);
    }
  }

  /** What `import * as` gives. */
  namespace(byRequire: boolean): object {
    const shared = this.module?.format === "module" ? 0 : +byRequire;
    return this.#namespaces[shared] ??= namespaceOf(
      this.names(byRequire).sort().flatMap((name) => {
        const getter = this.binding(name, byRequire);
        return getter ? [[name, getter] as const] : [];
      }),
    );
  }
}

function namespaceOf(bindings: (readonly [string, Getter])[]): object {
  const namespace = Object.create(null, {
    [Symbol.toStringTag]: { value: "Module" },
    // A real namespace prints its values, and not that they are getters.
    [Symbol.for("nodejs.util.inspect.custom")]: {
      value: () => Object.setPrototypeOf({ ...namespace }, MODULE.prototype),
    },
  });
  for (const [name, get] of bindings) {
    Object.defineProperty(namespace, name, { get, enumerable: true });
  }
  return Object.preventExtensions(namespace);
}

const MODULE =
  { "[Module: null prototype]": class {} }["[Module: null prototype]"];

/**
 * The export `name` of CommonJS. Node gives `names` alone, and all as the
 * default. `tsx` gives any property, and believes `__esModule`.
 */
export function bindingOfExports(
  exports: unknown,
  name: string,
  byRequire: boolean,
  names: string[] = [],
): Getter | undefined {
  const all = Object(exports);
  const isCompiled = byRequire &&
    (all.__esModule || all[Symbol.toStringTag] === "Module");
  if (name === "default" && !isCompiled) return () => exports;
  const isThere = byRequire
    ? name in all || all[name] !== undefined
    : names.includes(name);
  return isThere ? () => all[name] : undefined;
}

/** The names that `tsx` gives the namespace of CommonJS. */
export function namesOfExports(exports: unknown): string[] {
  const own = Object.getOwnPropertyNames(Object(exports));
  const hidden = typeof exports === "function"
    ? /^(length|name|prototype|arguments|caller|__esModule)$/
    : /^__esModule$/;
  return [...new Set(["default", ...own.filter((name) => !hidden.test(name))])];
}
