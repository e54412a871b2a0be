/**
 * The globals and built-ins of a process. It puts them back after each example,
 * and knows whether a page has used only what `shared.ts` lists.
 */

import { Records } from "./records.ts";
import {
  FAMILIES,
  functionKinds,
  hiddenPrototypes,
  LANGUAGE,
  MEMBERS,
} from "./shared.ts";
import { type Change, type Setting, since } from "./snapshot.ts";

const { apply, construct, defineProperty, get, getPrototypeOf } = Reflect;

/** What some modules changed as they loaded. They load once, for a whole page. */
interface Effect {
  isOf(modules: Set<unknown>): boolean;
  changes: Change[];
  isApplied: boolean;
}

/** Shows a property as it is defined, or defines it in part. */
const REFLECTION = `getOwnPropertyDescriptor getOwnPropertyDescriptors
  defineProperty defineProperties freeze seal`.split(/\s+/);

/** There is one for each process. */
export class Realm {
  /** Whether a module is loading, so that what it starts is the page's. */
  isLoading = false;
  /** Whether the runtime itself fixes a global of this key, when some API is first used. */
  isRuntimesOwn = (_key: unknown): boolean => false;
  #isShareable = true;
  readonly #records: Records;
  readonly #members: Record<string, string[]>;
  /** For each object that is partly shared, the keys that are. */
  readonly #listed = new Map<object, string[]>();
  readonly #wrappers = new Map<string, (value: never) => unknown>();
  readonly #resets: ((endsPage: boolean) => void)[] = [];
  readonly #effects: Effect[] = [];
  readonly #onReserve: (() => void)[] = [];

  constructor(
    isProxy: (value: unknown) => boolean,
    members: Record<string, string[]>,
  ) {
    this.#members = { ...MEMBERS, ...members };
    this.#records = new Records(isProxy, (...use) => this.#onUse(...use));
  }

  /** Whether the next page may run in this process. */
  get isShareable(): boolean {
    return this.#isShareable;
  }

  /** At the first use of a global, `wrap` is given its value, and gives the one to use. */
  onFirstUse<T>(name: string, wrap: (value: T) => T): void {
    this.#wrappers.set(name, wrap);
  }

  /** Has `prepare` called before a page first uses something that is not listed. */
  onReserve(prepare: () => void): void {
    this.#onReserve.push(prepare);
  }

  /** Has `reset` called after each example that another follows. */
  afterEach(reset: (endsPage: boolean) => void): void {
    this.#resets[this.#resets.length] = reset;
  }

  /** Has state that no property shows put back too. */
  track(setting: Pick<Setting, "get" | "set">): void {
    this.#records.addSetting(setting);
  }

  /** Has the changes to a built-in module or object put back too. */
  add(value: unknown, isPrototype = false): void {
    this.#records.add(value, isPrototype);
  }

  /** Takes things as they now are for how they should be. */
  record(): void {
    this.#noticeReflection();
    this.#noticeGeneratedCode();
    this.#listed.set(globalThis, [
      ...FAMILIES.flatMap(({ names }) => names),
      ...Object.keys(this.#members),
    ]);
    const hidden = hiddenPrototypes();
    this.#records.addLazily(globalThis, LANGUAGE);
    for (const prototype of hidden) this.#records.add(prototype, true);
  }

  /** The page has used something that is not listed, so none may follow it. */
  reserve(): void {
    if (!this.#isShareable) return;
    this.#isShareable = false;
    for (let i = 0; i < this.#onReserve.length; i++) this.#onReserve[i]();
    this.#records.removeVisibleWires();
  }

  /** Reserves the process if `object` is one that pages may use only in part. */
  reserveIfWired(object: unknown): void {
    if (this.#isShareable && this.#listed.has(object as object)) this.reserve();
  }

  /**
   * To be called before modules load. The function that it returns is called
   * after, with a test for them among the modules that a later import reaches.
   */
  beforeLoading(): (isOf: Effect["isOf"]) => void {
    const before = this.#records.changes();
    this.isLoading = true;
    return (isOf) => {
      this.isLoading = false;
      const changes = since(before, this.#records.changes());
      if (changes.length === 0) return;
      this.reserve();
      this.#effects.push({ isOf, changes, isApplied: true });
    };
  }

  /** Does again what the modules that an import reaches did when they loaded. */
  repeatEffects(reached: () => Set<unknown>): void {
    const waiting = this.#effects.filter(({ isApplied }) => !isApplied);
    const modules = waiting.length > 0 && reached();
    for (const effect of waiting) {
      if (!modules || !effect.isOf(modules)) continue;
      effect.isApplied = true;
      for (const change of effect.changes) change.redo();
    }
  }

  /** Puts back what the example of this `code` changed. Returns whether the next can run here. */
  reset(endsPage: boolean, code: string): boolean {
    const changes = this.#records.changes();
    const stuck: Change[] = [];
    for (let i = 0; i < changes.length; i++) {
      if (!changes[i].undo()) stuck[stuck.length] = changes[i];
    }
    if (changes.length > 0) this.reserve();
    // What a module has fixed for good stays, as the module itself does.
    const ofModules = () => this.#effects.flatMap(({ changes }) => changes);
    const isFit = stuck.length === 0 ||
      since(ofModules(), stuck).every(({ key }) => this.isRuntimesOwn(key));
    if (!isFit) return false;
    // A patch that the example does not name is a module's, such as a fake
    // clock's. That module would go on believing that it is in place.
    const isLeftByModule = since(ofModules(), changes).some((
      { isPatch, key },
    ) => isPatch && typeof key === "string" && !code.includes(key));
    if (isLeftByModule || endsPage && !this.#isShareable) return false;
    for (const change of stuck) change.accept();
    for (const effect of this.#effects) effect.isApplied = false;
    for (const reset of this.#resets) reset(endsPage);
    // `RegExp.$1` and its kin.
    /(?:)/.exec("");
    return true;
  }

  #onUse(holder: object, key: string, found: unknown): unknown {
    if (this.#listed.get(holder)?.includes(key) === false) this.reserve();
    if (holder !== globalThis) return found;
    const wrap = this.#wrappers.get(key);
    const value = wrap ? wrap(found as never) : found;
    if (this.#isShareable && Object.hasOwn(this.#members, key)) {
      const prototype = getPrototypeOf(value as object)!;
      const isInstance = typeof value === "object" &&
        prototype !== Object.prototype;
      for (const holder of isInstance ? [prototype, value!] : [value!]) {
        this.#listed.set(holder, ["constructor", ...this.#members[key]]);
        this.#records.addLazily(holder);
      }
    }
    if (this.#isShareable) this.#recordFamily(key);
    return value;
  }

  #recordFamily(key: string): void {
    const { names = [], samples } =
      FAMILIES.find(({ names }) => names.includes(key)) ?? {};
    for (const name of names) if (name !== key) get(globalThis, name);
    for (const sample of names[0] === key && samples?.() || []) {
      this.#records.add(getPrototypeOf(sample), true);
    }
  }

  /** A mock must find the real property, and not its tripwire. */
  #noticeReflection(): void {
    const handler: ProxyHandler<() => unknown> = {
      apply: (method, self, args) => {
        this.reserveIfWired(args[0]);
        return apply(method, self, args);
      },
    };
    for (const holder of [Object, Reflect]) {
      for (const name of REFLECTION.filter((name) => name in holder)) {
        const value = new Proxy(get(holder, name), handler);
        defineProperty(holder, name, { value });
      }
    }
  }

  /** Code that is made of a string can `import()` without our knowing. */
  #noticeGeneratedCode(): void {
    for (const sample of functionKinds()) {
      const { constructor } = sample;
      const value: unknown = new Proxy(constructor, {
        apply: (...call) => (this.reserve(), apply(...call)),
        construct: (...call) => (this.reserve(), construct(...call)),
      });
      defineProperty(constructor.prototype, "constructor", { value });
      if (constructor === Function) {
        defineProperty(globalThis, "Function", { value });
      }
    }
  }
}
