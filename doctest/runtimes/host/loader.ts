/**
 * Serves examples, and the local modules that they import, through module
 * hooks. A query in the URL gives each page instances of its own.
 */

import { createRequire, registerHooks } from "node:module";
import { HEADER_LINES, HOST, MAIN, type Module, type Work } from "./work.ts";

const { stringify, parse } = JSON;
const { hasOwn } = Object;
const { fileURLToPath } = process.getBuiltinModule("node:url");
const evaluate = globalThis.eval;

/** What the host needs of the loader, and what served code calls. */
export interface Loader {
  /** Imports and runs an example. */
  load(example: Work["examples"][number]): Promise<unknown>;
  /** Notes the place of a top-level `await`. */
  awaits<T>(line: number, column: number, value: T): T;
  /** The last such place in the current example, as a line of a stack. */
  stackOfAwait(): string;
  /** Whether a module was loaded that the next page would share. */
  hasShared(): boolean;
  /** Gives a module the `import.meta` of its real file. */
  fixMeta(meta: ImportMeta): void;
  /** The variables of CommonJS for the module at `url`, and its way to run. */
  commonJs(url: string, imported: Record<string, unknown>): CommonJs;
}

interface CommonJs {
  require: (specifier: string) => unknown;
  module: { exports: unknown };
  exports: unknown;
  __filename: string;
  __dirname: string;
  run(): unknown;
}

/** Registers the hooks. */
export function serveModules(
  { modules, takesBareJson, takesShortcuts }: Work,
): Loader {
  let instance = 0;
  let current = "";
  let waiting: [line: number, column: number] | undefined;
  let hasShared = false;
  const hasLoaded = new Set<string>();
  const shortcuts = new Map<string, string>();
  const required = new Map<string, { exports: unknown }>();
  const namespaces = new Map<string, unknown>();
  const keyOf = (url = "") => url.split("?", 1)[0];
  const urlOf = (key: string, suffix = "") =>
    `${key}?page=${instance}${suffix && `&${encodeURIComponent(suffix)}`}`;
  const linkOf = (from: string, specifier: string) => {
    const links = modules[keyOf(from)]?.links ?? {};
    const link = hasOwn(links, specifier) ? links[specifier] : undefined;
    if (link && "error" in link) throw new TypeError(link.error);
    return link;
  };

  registerHooks({
    resolve(specifier, context, next) {
      if (context.conditions.includes("require")) {
        return next(specifier, context);
      }
      const link = linkOf(context.parentURL ?? "", specifier);
      if (link?.shortcut && hasLoaded.has(link.key)) {
        const url = `${urlOf(link.key)}&shortcut=${shortcuts.size}`;
        shortcuts.set(url, link.shortcut);
        return { url, shortCircuit: true };
      }
      if (link) {
        return { url: urlOf(link.key, link.suffix), shortCircuit: true };
      }
      if (hasOwn(modules, keyOf(specifier))) {
        const url = specifier.includes("?") ? specifier : urlOf(specifier);
        return { url, shortCircuit: true };
      }
      // A specifier that was computed may lead to one of ours all the same.
      const { url } = next(specifier, context);
      if (url && hasOwn(modules, url)) {
        return { url: urlOf(url), shortCircuit: true };
      }
      hasShared ||= !url?.startsWith("node:");
      // `next` hides Deno's errors. With no URL, Deno resolves it again itself.
      return { url: undefined!, shortCircuit: true };
    },
    load(url, context, next) {
      if (context.conditions.includes("require")) return next(url, context);
      if (shortcuts.has(url)) {
        return {
          source: shortcuts.get(url),
          format: "module",
          shortCircuit: true,
        };
      }
      const module = url.includes("?page=") ? modules[keyOf(url)] : undefined;
      const { type } = context.importAttributes;
      // With no source, Deno loads it as it would without us.
      if (!module) {
        return url.startsWith("node:")
          ? next(url, context)
          : { format: undefined, shortCircuit: true };
      }
      const source = type ? module.code : sourceOf(module);
      return { source, format: type, shortCircuit: true };
    },
  });

  function sourceOf(module: Module): string {
    const { format, code, names = [], variables } = module;
    if (format === "json" && !takesBareJson) {
      throw new TypeError(
        `Cannot import ${module.url} without with { type: "json" }`,
      );
    }
    const imports = format === "module" && !variables
      ? []
      : requiredModules(module);
    const table = imports.map((key, i) => `${stringify(key)}: __import${i}`);
    const header = imports
      .map((key, i) => `import * as __import${i} from ${stringify(key)};`).join(
        "",
      );
    const commonJs = `${HOST}.commonJs(import.meta.url, { ${table} })`;
    if (format === "module") {
      return header +
        (variables ? `const { ${variables} } = ${commonJs};` : "") +
        (/\bimport\s*\.\s*meta\b/.test(code)
          ? `${HOST}.fixMeta(import.meta);`
          : "") +
        `\n${code}`;
    }
    const bindings = names.filter((name) => name !== "default").map((name, i) =>
      `const _${i} = all[${stringify(name)}]; export { _${i} as ${
        stringify(name)
      } };`
    );
    return `${header}const all = ${commonJs}.run(); export default all;${
      bindings.join("")
    }`;
  }

  /** `require` cannot wait, so the ES modules that it may ask for load first. */
  function requiredModules(module: Module): string[] {
    const reached = new Set([module]);
    const keys = new Set<string>();
    for (const owner of reached) {
      for (const link of Object.values(owner.links)) {
        if ("error" in link || modules[link.key] === module) continue;
        if (!link.isRequired && owner.format === "module") continue;
        if (modules[link.key].format === "module") keys.add(link.key);
        else reached.add(modules[link.key]);
      }
    }
    return [...keys];
  }

  function commonJs(url: string): CommonJs {
    const { format, code, url: real, isMain } = modules[keyOf(url)];
    const __filename = fileURLToPath(real);
    const __dirname = __filename.replace(/[\\/][^\\/]*$/, "");
    const native = createRequire(__filename);
    const module = { exports: {} };
    const require = Object.assign(
      (specifier: string) => {
        const link = linkOf(url, specifier);
        if (!link) {
          hasShared ||= !process.getBuiltinModule(specifier);
          return native(specifier);
        }
        const target = urlOf(link.key);
        return namespaces.get(target) ?? commonJs(target).run();
      },
      native,
      isMain ? { main: module } : {},
    );

    function run(): unknown {
      if (required.has(url)) return required.get(url)!.exports;
      required.set(url, module);
      try {
        if (format === "json") return module.exports = parse(code);
        const body = evaluate(
          "(function (exports, require, module, __filename, __dirname) {\n" +
            `${code}\n})\n//# sourceURL=${url}`,
        );
        const { exports } = module;
        body.call(exports, exports, require, module, __filename, __dirname);
        return module.exports;
      } catch (error) {
        required.delete(url);
        throw error;
      }
    }
    return {
      require,
      module,
      exports: module.exports,
      __filename,
      __dirname,
      run,
    };
  }

  return {
    async load(example) {
      instance = example.instance;
      [current, waiting] = [urlOf(example.key), undefined];
      const { [MAIN]: main } = await import(current);
      for (
        const link of takesShortcuts
          ? Object.values(modules[example.key].links)
          : []
      ) {
        if ("key" in link && link.shortcut) hasLoaded.add(link.key);
      }
      await main?.();
    },
    awaits(line, column, value) {
      waiting = [line + HEADER_LINES, column];
      return value;
    },
    stackOfAwait: () => waiting ? `    at ${current}:${waiting.join(":")}` : "",
    hasShared: () => hasShared,
    fixMeta(meta) {
      const { url, isMain = false } = modules[keyOf(meta.url)];
      const suffix = decodeURIComponent(meta.url.split("&")[1] ?? "");
      const filename = fileURLToPath(url);
      const dirname = filename.replace(/[\\/][^\\/]*$/, "");
      Object.assign(meta, {
        url: url + suffix,
        filename,
        dirname,
        main: isMain,
      });
    },
    commonJs(url, imported) {
      for (const key in imported) namespaces.set(urlOf(key), imported[key]);
      return commonJs(url);
    },
  };
}
