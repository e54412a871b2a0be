/** An instance of a local CommonJS or JSON file. */

import type { Module } from "../work.ts";
import {
  bindingOfExports,
  type Getter,
  Instance,
  namesOfExports,
  type Page,
} from "./instance.ts";

const { parse } = JSON;

/** What Node puts in scope of a file. */
interface Variables {
  exports: unknown;
  require: (specifier: string) => unknown;
  module: { exports: unknown };
  __filename: string;
  __dirname: string;
}

/** Runs as in Node, with the page's own instances behind its `require`. */
export class CommonJs extends Instance {
  readonly module: Module;
  readonly waits = false;
  readonly #page: Page;
  #own: { exports: unknown } = { exports: {} };

  constructor(module: Module, page: Page) {
    super();
    this.module = module;
    this.#page = page;
  }

  binding(name: string, byRequire: boolean): Getter | undefined {
    const { names, isBundled } = this.module;
    if (isBundled && name !== "default") byRequire = true;
    return bindingOfExports(this.exports(), name, byRequire, names);
  }

  names(byRequire: boolean): string[] {
    return byRequire || this.module.isBundled
      ? namesOfExports(this.exports())
      : [...new Set(["default", ...this.module.names ?? []])];
  }

  exports(): unknown {
    return this.#own.exports;
  }

  protected evaluate(): void {
    const [page, { module: file }] = [this.#page, this];
    if (file.format === "json") {
      return void (this.#own.exports = parse(file.code));
    }
    const { exports, require, module, __filename, __dirname } =
      commonJsVariables(file, page);
    const loader = {
      import: (specifier: unknown, options?: object) =>
        page.import(file, specifier, options),
    };
    this.#own = module;
    page.compiled(file)
      .call(exports, loader, exports, require, module, __filename, __dirname);
  }
}

/** The variables of CommonJS for `file`, which an ES module may use too. */
export function commonJsVariables(file: Module, page: Page): Variables {
  const __filename = page.native.pathOf(file.url);
  const __dirname = __filename.replace(/[\\/][^\\/]*$/, "");
  const exports = {};
  const module = { id: __filename, filename: __filename, exports };
  const own = (specifier: string) => page.require(file, specifier);
  const require = new Proxy(own, {
    get(_, key) {
      if (key === "main" && file.isMain) return module;
      if (key in own) return Reflect.get(own, key);
      page.usesNative("");
      return Reflect.get(page.native.requireOf(file.url), key);
    },
  });
  Object.defineProperty(module, "require", { value: require });
  return { exports, require, module, __filename, __dirname };
}
