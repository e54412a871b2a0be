/** A window loads nothing itself: the runner serves all that it can have. */

import type { NativeModules } from "../../host/platform.ts";

const { eval: evaluate, URL, decodeURIComponent } = globalThis;

const UNSEEN = "a browser has only the modules that the page's text leads to";

export function windowModules(): NativeModules {
  let substitute: (url: string) => string | undefined = () => undefined;
  const refuse = (specifier: string): never => {
    throw new TypeError(`Cannot import "${specifier}": ${UNSEEN}`);
  };
  return {
    evaluate: (code, url) => evaluate(`${code}\n//# sourceURL=${url}`),
    import(from, specifier) {
      const url = /^(data|blob):/.test(specifier)
        ? specifier
        : substitute(new URL(specifier, from).href) ?? refuse(specifier);
      return evaluate("(url) => import(url)")(url);
    },
    requireOf: () =>
      Object.assign((name: string) => refuse(name), {
        resolve: refuse,
      }) as never,
    resolve: (_, specifier) => refuse(specifier),
    pathOf: (url) => decodeURIComponent(new URL(url).pathname),
    urlOf: (path) => new URL(path, "file:///").href,
    builtIn: () => undefined,
    intercept: (given) => void (substitute = given),
  };
}
