/** How Deno loads what the runner does not serve. */

import type { NativeModules } from "../host/platform.ts";
import type { Internals } from "./internals.ts";

type Importer = (specifier: string, options?: object) => Promise<object>;

const { URL } = globalThis;
const isWindows = Deno.build.os === "windows";

/** `resolve` is the main module's `import.meta.resolve`. */
export function denoModules(
  { core }: Internals,
  resolve: (specifier: string) => string,
): NativeModules {
  // Node's modules take time to load, and most pages need none.
  let getBuiltIn: typeof process.getBuiltinModule | undefined;
  const builtIns = () => getBuiltIn ??= process.getBuiltinModule;

  function evaluate(code: string, url: string): unknown {
    const [value, failure] = core.evalContext(code, url);
    if (failure) throw failure.thrown;
    return value;
  }

  const requireOf = (from: string) =>
    builtIns()("node:module").createRequire(from);

  return {
    evaluate,
    requireOf,
    import: (from, specifier, options) =>
      (evaluate("(s, o) => import(s, o)", from) as Importer)(
        specifier,
        options,
      ),
    resolve(from, specifier) {
      try {
        return resolve(specifier);
      } catch (error) {
        // A package may be installed nearer to the file than to the main module.
        try {
          return this.urlOf(requireOf(from).resolve(specifier));
        } catch {
          throw error;
        }
      }
    },
    pathOf: (url) =>
      isWindows
        ? builtIns()("node:url").fileURLToPath(url)
        : decodeURIComponent(new URL(url).pathname),
    urlOf: (path) => builtIns()("node:url").pathToFileURL(path).href,
    builtIn: (specifier) => builtIns()(specifier),
    intercept(substitute) {
      builtIns()("node:module").registerHooks({
        resolve(specifier, context, next) {
          const found = next(specifier, context);
          if (context.conditions.includes("require")) return found;
          // `next` hides Deno's errors. With no URL, Deno resolves it again itself.
          return { url: substitute(found.url)!, shortCircuit: true };
        },
      });
    },
  };
}
