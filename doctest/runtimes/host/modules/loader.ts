/** Gives one page its own instances of the modules that it imports. */

import type { NativeModules } from "../platform.ts";
import type { Realm } from "../realm/realm.ts";
import { HOST, MARK, type Module } from "../work.ts";
import { CommonJs } from "./common_js.ts";
import { EsModule } from "./es_module.ts";
import { Foreign } from "./foreign.ts";
import type { Instance, Page } from "./instance.ts";

const { hasOwn } = Object;

/** What the pages of one process have in common. */
export interface Shared {
  native: NativeModules;
  realm: Realm;
  modules: Map<string, Module>;
  functions: Map<Module, (...args: unknown[]) => unknown>;
  /** Is told of a file that no import of the page names. */
  onRequest(url: string): void;
}

/** The runner does not look inside packages, so for it they are all one. */
const PACKAGES = Symbol();

/** The loader of one page. */
export class Loader implements Page {
  readonly native: NativeModules;
  /** Whether a later example of the page may import what loads now. */
  isFollowed = false;
  /** The place of the current example's last top-level `await`, as a stack. */
  waitingAt = "";
  readonly #shared: Shared;
  readonly #instances = new Map<string, Instance>();
  /** The page's examples. A computed import sees only what these import. */
  readonly #examples: string[];
  #intercepts = false;

  constructor(shared: Shared, examples: string[]) {
    this.#shared = shared;
    this.#examples = examples;
    this.native = shared.native;
  }

  /** Loads what an example imports, and runs it. */
  async run(key: string): Promise<void> {
    const example = this.#instance(key);
    this.waitingAt = "";
    const waiting = this.#load(example);
    if (waiting) await waiting;
    await example.run();
  }

  compiled(module: Module): (...args: unknown[]) => unknown {
    const { functions } = this.#shared;
    const compiled = functions.get(module) ??
      this.native.evaluate(module.code, module.key + MARK) as () => unknown;
    if (!module.isMain) functions.set(module, compiled);
    return compiled;
  }

  find(from: Module, specifier: string, attributes?: object): Instance {
    const link = hasOwn(from.links, specifier) && from.links[specifier];
    if (link && "error" in link) throw new TypeError(link.error);
    const { type } = Object(attributes);
    if (!link || type && type !== "json") {
      const key = JSON.stringify([
        from.url,
        !!from.importsByRequire,
        specifier,
        attributes,
      ]);
      if (!this.#instances.has(key)) {
        this.#instances.set(
          key,
          new Foreign(from, specifier, this, attributes),
        );
      }
      return this.#instances.get(key)!;
    }
    const found = this.#instance(link.key, link.suffix);
    const { format, url } = found.module!;
    if (type ? format !== "json" : format === "json" && !from.isLenient) {
      const word = type ? "with" : "without";
      throw new TypeError(`Cannot import ${url} ${word} with { type: "json" }`);
    }
    return found;
  }

  linked({ links }: Module, onlyRequired: boolean): Instance[] {
    return Object.values(links).flatMap((link) =>
      "error" in link || onlyRequired && !link.isRequired
        ? []
        : this.#instance(link.key, link.suffix)
    );
  }

  async import(
    from: Module,
    given: unknown,
    options?: object,
  ): Promise<object> {
    // A module that is imported by a call runs after the code that called.
    await undefined;
    const specifier = `${given}`;
    const isListed = hasOwn(from.links, specifier);
    if (!isListed && /^(\.{0,2}\/|file:)/.test(specifier)) {
      this.#shared.onRequest(new URL(specifier, from.url).href);
    }
    if (!isListed) this.#intercept();
    return await this.#namespace(
      // `tsx` leaves a call of `import` as it is.
      this.find(
        { ...from, importsByRequire: false },
        specifier,
        Object(options).with,
      ),
    );
  }

  /** The namespace of one of the page's modules, for a module of the runtime's. */
  importByKey(key: string): Promise<object> {
    return this.#namespace(this.#instance(key));
  }

  require(from: Module, specifier: string): unknown {
    const link = hasOwn(from.links, specifier) && from.links[specifier];
    if (link && "error" in link) {
      throw Object.assign(new Error(link.error), { code: "MODULE_NOT_FOUND" });
    }
    const key = link ? link.key : this.#resolveRequired(from, specifier);
    if (key) {
      const target = this.#instance(key);
      if (this.#load(target, true)) {
        throw new Error(`Cannot require ${specifier}: it awaits as it loads`);
      }
      return target.exports();
    }
    this.usesNative(specifier);
    this.#shared.realm.repeatEffects(() => new Set([PACKAGES]));
    const done = this.#noteEffects([PACKAGES]);
    try {
      return this.native.requireOf(from.url)(specifier);
    } finally {
      done();
    }
  }

  awaits({ key }: Module, line: number, column: number): void {
    this.waitingAt = `    at ${key}${MARK}:${line}:${column}`;
  }

  usesNative(specifier: string): void {
    this.#shared.realm.reserve();
    this.#shared.realm.add(this.native.builtIn(specifier));
  }

  #instance(key: string, suffix = ""): Instance {
    let instance = this.#instances.get(key + suffix);
    if (!instance) {
      const module = this.#shared.modules.get(key)!;
      instance = module.format === "module"
        ? new EsModule(module, this, suffix)
        : new CommonJs(module, this);
      this.#instances.set(key + suffix, instance);
    }
    return instance;
  }

  async #namespace(target: Instance): Promise<object> {
    await this.#load(target, true);
    return target.namespace(false);
  }

  /** Runs what `root` needs, and `root` too if asked. A promise means that it waits. */
  #load(root: Instance, withRoot = false): Promise<void> | void {
    this.#shared.realm.repeatEffects(() => this.#reach([root]));
    const steps = this.#order(root).filter((one) => withRoot || one !== root);
    if (steps.length === 0) return;
    const done = this.#noteEffects(steps.map((one) => one.module ?? PACKAGES));
    const from = (first: number): Promise<void> | void => {
      for (let i = first; i < steps.length; i++) {
        const waiting = steps[i].run();
        if (waiting) return waiting.then(() => from(i + 1));
      }
    };
    let waiting;
    try {
      return waiting = from(0)?.finally(done);
    } finally {
      if (!waiting) done();
    }
  }

  /** Returns what to call once `modules` have loaded. */
  #noteEffects(modules: unknown[]): () => void {
    const { realm } = this.#shared;
    if (!this.isFollowed || realm.isLoading) return () => {};
    const after = realm.beforeLoading();
    return () => after((reached) => modules.some((one) => reached.has(one)));
  }

  /**
   * What has yet to run, each after what it imports. `require` cannot wait, so
   * of what it may ask for, the parts that have to wait are included.
   */
  #order(root: Instance): Instance[] {
    const order: Instance[] = [];
    const [certain, possible] = [new Set<Instance>(), new Set<Instance>()];
    const visit = (instance: Instance, isCertain: boolean) => {
      isCertain ||= instance.waits;
      const seen = isCertain ? certain : possible;
      if (instance.isDone || seen.has(instance)) return;
      seen.add(instance);
      const { module } = instance;
      try {
        for (const next of instance.dependencies()) visit(next, isCertain);
      } catch (error) {
        if (isCertain) throw error;
      }
      for (const next of module ? this.linked(module, true) : []) {
        visit(next, false);
      }
      if (isCertain) order.push(instance);
    };
    visit(root, true);
    return order;
  }

  /** The modules that `roots` can lead to. */
  #reach(roots: Instance[]): Set<Module | typeof PACKAGES> {
    const instances = new Set(roots);
    for (const { module } of instances) {
      for (const next of module ? this.linked(module, false) : []) {
        instances.add(next);
      }
    }
    const modules = [...instances].map(({ module }) => module ?? PACKAGES);
    const usesPackages = modules.some((one) =>
      one !== PACKAGES && (one.format === "commonjs" && !one.isMain ||
        one.interface?.requests.some(({ specifier }) =>
          !(specifier in one.links)
        ))
    );
    return new Set(usesPackages ? [...modules, PACKAGES] : modules);
  }

  #isOfPage(url: string): boolean {
    const module = this.#shared.modules.get(url);
    const examples = this.#examples.map((key) => this.#instance(key));
    return !!module && this.#reach(examples).has(module);
  }

  /** The key of the page's module that a computed path names, if it names one. */
  #resolveRequired(from: Module, specifier: string): string | undefined {
    if (!/^(\.{0,2}[\\/]|\w:)/.test(specifier)) return;
    this.usesNative(specifier);
    const path = this.native.requireOf(from.url).resolve(specifier);
    const url = this.native.urlOf(path);
    this.#shared.onRequest(url);
    return this.#isOfPage(url) ? url : undefined;
  }

  /** What the runtime loads for a computed import must share the page's instances. */
  #intercept(): void {
    if (this.#intercepts) return;
    this.#intercepts = true;
    this.usesNative("");
    this.native.intercept?.((url) => {
      if (!this.#isOfPage(url) || url.endsWith(".json")) return;
      const names = this.#instance(url).names(false);
      const code = `const all = await ${HOST}.import(${JSON.stringify(url)});` +
        names.map((name) => JSON.stringify(name)).map((name, i) =>
          `const _${i} = all[${name}]; export { _${i} as ${name} };`
        ).join("");
      return `data:text/javascript,${encodeURIComponent(code)}`;
    });
  }
}
