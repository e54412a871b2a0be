/** How Node and Bun load what the runner does not serve. */

import { createRequire, isBuiltin } from "node:module";
import type { NativeModules } from "../host/platform.ts";

/** An `import` of a built-in module would load all that its getters give. */
export const require: NodeJS.Require = createRequire(import.meta.url);

const vm: typeof import("node:vm") = require("node:vm");
const { fileURLToPath, pathToFileURL }: typeof import("node:url") = require(
  "node:url",
);

/** Node takes the second argument only under a flag, which the runner passes. */
const resolve: (specifier: string, from: string) => string = import.meta.resolve
  .bind(import.meta);

/** The runtime's own `import` and `require`, as from any file. */
export function nodeModules(): NativeModules {
  let substitute = (_url: string): string | undefined => undefined;
  return {
    evaluate: (code, filename) =>
      vm.runInThisContext(code, {
        filename,
        displayErrors: false,
        importModuleDynamically: vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER,
      }),
    async import(from, specifier, options) {
      const url = resolve(specifier, from);
      return await import(substitute(url) ?? url, options);
    },
    requireOf: createRequire,
    resolve: (from, specifier) => resolve(specifier, from),
    pathOf: fileURLToPath,
    urlOf: (path) => pathToFileURL(path).href,
    builtIn: (specifier) =>
      isBuiltin(specifier) ? require(specifier) : undefined,
    intercept: (given) => void (substitute = given),
  };
}
