/** An instance of an ES module, which `moduleFunction` has made a generator. */

import type {
  Binding,
  Interface,
} from "../../../core/program/module_function.ts";
import { MARK, type Module } from "../work.ts";
import { commonJsVariables } from "./common_js.ts";
import { type Getter, Instance, type Page } from "./instance.ts";

/** Links and runs as the language says: bindings are live, and cycles work. */
export class EsModule extends Instance {
  readonly module: Module;
  readonly waits: boolean;
  readonly #page: Page;
  readonly #suffix: string;
  readonly #interface: Interface;
  #requests?: Instance[];
  #body?: Iterator<void> | AsyncIterator<void>;
  readonly #getters = new Map<string, Getter>();
  #setImports!: (getters: Getter[]) => void;
  #meta?: object;

  constructor(module: Module, page: Page, suffix = "") {
    super();
    this.module = module;
    this.#page = page;
    this.#suffix = suffix;
    this.#interface = module.interface!;
    this.waits = this.#interface.isAsync;
  }

  override dependencies(): Instance[] {
    return this.#requests ??= this.#interface.requests.map((request) => {
      try {
        return this.#page.find(
          this.module,
          request.specifier,
          request.attributes,
        );
      } catch (error) {
        throw this.#placed(error as Error, request);
      }
    });
  }

  binding(
    name: string,
    _byRequire: boolean,
    seen = new Set<Instance>(),
  ): Getter | undefined {
    const { passed, stars } = this.#interface;
    const source = passed.find(([exported]) => exported === name);
    if (source) return this.#resolve(source[1]);
    if (this.#interface.names.includes(name)) return this.#link().get(name);
    if (name === "default" || seen.has(this)) return;
    seen.add(this);
    let found: Getter | undefined;
    for (const star of stars) {
      const target = this.dependencies()[star];
      const getter = target.binding(name, this.#byRequire, seen);
      if (!getter) continue;
      if (this.#byRequire) return getter;
      // A name that two modules define is ambiguous, and exported by neither.
      if (found && found !== getter && !isSameValue(found, getter)) return;
      found ??= getter;
    }
    return found;
  }

  names(_byRequire: boolean, seen = new Set<Instance>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const { names, passed, stars } = this.#interface;
    const inherited = stars
      .flatMap((star) => this.dependencies()[star].names(this.#byRequire, seen))
      .filter((name) => name !== "default");
    return [
      ...new Set([...names, ...passed.map(([name]) => name), ...inherited]),
    ];
  }

  exports(): unknown {
    return this.namespace(true);
  }

  protected evaluate(): Promise<unknown> | void {
    const { imports, passed } = this.#interface;
    this.#link();
    for (const [, binding] of passed) this.#require(binding);
    this.#setImports(imports.map((binding) => this.#require(binding)));
    const step = this.#body!.next();
    if (this.waits) return step as Promise<unknown>;
  }

  get #byRequire(): boolean {
    return !!this.module.importsByRequire;
  }

  /** Takes the generator's first step, which hands over the exports. */
  #link(): Map<string, Getter> {
    if (this.#body) return this.#getters;
    const [page, { module }] = [this.#page, this];
    const meta = () => this.#meta ??= this.#makeMeta();
    const start = page.compiled(module);
    this.#body = start({
      link: (own: [Getter, ...string[]][], set: (all: Getter[]) => void) => {
        for (const [getter, ...names] of own) {
          for (const name of names) this.#getters.set(name, getter);
        }
        this.#setImports = set;
        // In a cycle, one of its functions may be called before it has run.
        set(this.#interface.imports.map((one) => () => this.#require(one)()));
      },
      nameDefault: (value: object) =>
        Object.defineProperty(value, "name", { value: "default" }),
      import: (specifier: unknown, options?: object) =>
        page.import(module, specifier, options),
      awaits(line: number, column: number, value: unknown) {
        page.awaits(module, line, column);
        return value;
      },
      commonJs: () => commonJsVariables(module, page),
      get meta() {
        return meta();
      },
      set constant(_: unknown) {
        throw new TypeError("Assignment to constant variable.");
      },
    }) as Iterator<void>;
    this.#body.next();
    return this.#getters;
  }

  #resolve({ request, name }: Binding): Getter | undefined {
    const target = this.dependencies()[request];
    if (name === undefined) {
      return this.#byRequire && this.module.lacksInterop
        ? () => target.exports()
        : () => target.namespace(this.#byRequire);
    }
    if (target.isDone || target instanceof EsModule) {
      return target.binding(name, this.#byRequire);
    }
    // In a cycle, a package may not have loaded yet.
    return () => target.binding(name, this.#byRequire)?.();
  }

  #require(binding: Binding): Getter {
    const getter = this.#resolve(binding);
    if (getter) return getter;
    const target = this.dependencies()[binding.request];
    // `require` finds a missing name undefined. It may be a type's.
    const isLenient = this.#byRequire && !this.module.isMain &&
      !(target instanceof EsModule);
    if (isLenient) return () => target.binding(binding.name!, true)?.();
    const { specifier } = this.#interface.requests[binding.request];
    const message = `The requested module '${specifier}' does not provide ` +
      `an export named '${binding.name}'`;
    throw this.#placed(new SyntaxError(message), binding);
  }

  #placed(error: Error, { line, column }: Pick<Binding, "line" | "column">) {
    error.stack =
      `${error}\n    at ${this.module.key}${MARK}:${line}:${column}`;
    return error;
  }

  #makeMeta(): object {
    const { url, isMain = false } = this.module;
    const { native } = this.#page;
    const filename = native.pathOf(url);
    return Object.assign(Object.create(null), {
      url: url + this.#suffix,
      main: isMain,
      resolve: (specifier: string) => {
        if (/^\.{0,2}\//.test(specifier)) return new URL(specifier, url).href;
        this.#page.usesNative(specifier);
        return native.resolve(url, specifier);
      },
      filename,
      dirname: filename.replace(/[\\/][^\\/]*$/, ""),
    });
  }
}

/** A package's bindings have no getters of their own, so their values must tell. */
function isSameValue(a: Getter, b: Getter): boolean {
  try {
    return Object(a()) === b();
  } catch {
    return false;
  }
}
