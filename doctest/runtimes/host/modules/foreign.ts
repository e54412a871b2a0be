/** What the runtime loads itself: a package, or a built-in or remote module. */

import type { Module } from "../work.ts";
import {
  bindingOfExports,
  type Getter,
  Instance,
  namesOfExports,
  type Page,
} from "./instance.ts";

/** `require` cannot load it, though `import` may. */
const ONLY_FOR_IMPORT = /^ERR_(REQUIRE_\w+|PACKAGE_PATH_NOT_EXPORTED)$/;

/** The specifier may have left out an ending, or an `index.js`. */
const NOT_A_FILE = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/;

/** One import of it. The runtime sees that all of them get one instance. */
export class Foreign extends Instance {
  readonly module = undefined;
  readonly waits = true;
  readonly #from: Module;
  readonly #specifier: string;
  readonly #attributes?: object;
  readonly #page: Page;
  /** A real namespace, or else what `require` gave. */
  #loaded: { namespace: Record<string, unknown> } | { exports: unknown } = {
    namespace: {},
  };

  constructor(
    from: Module,
    specifier: string,
    page: Page,
    attributes?: object,
  ) {
    super();
    this.#from = from;
    this.#specifier = specifier;
    this.#page = page;
    this.#attributes = attributes;
  }

  binding(name: string): Getter | undefined {
    const loaded = this.#loaded;
    if ("exports" in loaded) {
      return bindingOfExports(loaded.exports, name, true);
    }
    return name in loaded.namespace ? () => loaded.namespace[name] : undefined;
  }

  names(): string[] {
    const loaded = this.#loaded;
    return "exports" in loaded
      ? namesOfExports(loaded.exports)
      : Object.keys(loaded.namespace);
  }

  exports(): unknown {
    const loaded = this.#loaded;
    return "exports" in loaded ? loaded.exports : loaded.namespace;
  }

  override namespace(): object {
    const loaded = this.#loaded;
    return "exports" in loaded ? super.namespace(true) : loaded.namespace;
  }

  protected evaluate(): Promise<unknown> | void {
    const [{ native }, specifier] = [this.#page, this.#specifier];
    const { url, importsByRequire } = this.#from;
    this.#page.usesNative(specifier);
    const isPackage = /^[@#\w][^:]*$/.test(specifier) && !this.#attributes &&
      !native.builtIn(specifier);
    if (isPackage && importsByRequire) {
      try {
        return void (this.#loaded = {
          exports: native.requireOf(url)(specifier),
        });
      } catch (error) {
        if (!ONLY_FOR_IMPORT.test(Object(error).code)) throw error;
      }
    }
    return this.#import(isPackage).then((namespace) => {
      this.#loaded = { namespace: namespace as Record<string, unknown> };
    });
  }

  async #import(isPackage: boolean): Promise<object> {
    const [{ native }, specifier] = [this.#page, this.#specifier];
    const { url, isLenient } = this.#from;
    const isBareJson = isLenient && isPackage && specifier.endsWith(".json");
    const attributes = isBareJson ? { type: "json" } : this.#attributes;
    const options = attributes && { with: attributes };
    try {
      return await native.import(url, specifier, options);
    } catch (error) {
      const mayLackEnding = isLenient && isPackage &&
        NOT_A_FILE.test(Object(error).code);
      const ending = mayLackEnding && this.#ending();
      if (!ending) throw error;
      // What was not found may have been one of the package's own imports.
      return await native.import(url, specifier + ending, options).catch(
        (other) => {
          throw `${Object(other).code} ${other}`.includes(
              "PACKAGE_PATH_NOT_EXPORTED",
            )
            ? error
            : other;
        },
      );
    }
  }

  /** What `require` would add to the specifier, as `tsx` does for an import. */
  #ending(): string | undefined {
    const last = this.#specifier.split("/").at(-1)!;
    try {
      const path = this.#page.native.requireOf(this.#from.url)
        .resolve(this.#specifier).replaceAll("\\", "/");
      const at = path.lastIndexOf(`/${last}`);
      return at < 0 ? undefined : path.slice(at + last.length + 1);
    } catch {
      return undefined;
    }
  }
}
