/** Works out the compiler's options for the files in a folder. */

import { dirname, join, resolve } from "node:path";
import type { CompilerOptions, ConfigFileResponse } from "typescript-7/proto";
import { isFile } from "../project/read/files.ts";
import {
  displayPath,
  type Project,
  readJson,
} from "../project/read/project.ts";
import {
  CHECK_OPTIONS,
  DENO_OPTIONS,
} from "../core/program/compiler_defaults.ts";
import { interopOf, isBeforeSix, oldDefaults } from "./old_defaults.ts";
import { type Compiler, messageOf } from "./client.ts";
import type { Setup } from "../project/imports/setup.ts";
import { configChain } from "../project/read/tsconfig.ts";
import { ambientAmong } from "../project/imports/source.ts";
import type { RuntimeName } from "../core/parse/runtimes.ts";
import { importMapPaths } from "../project/imports/for_runtime.ts";
import { covers as globCovers, globOf } from "../project/settings/glob.ts";

/** The numbers that the compiler's API takes for some of the options' values. */
export const ENUMS = {
  commonjs: 1,
  esnext: 99,
  preserve: 200,
  node16: 3,
  bundler: 100,
  es2022: 9,
  es2025: 12,
  react: 2,
  reactJsx: 4,
  reactJsxDev: 5,
} as const;

/** A setup's options, as the compiler's API takes them. */
export function optionsOf({ options }: Setup): CompilerOptions {
  return options as CompilerOptions;
}

/** The setups of one runner. Equal ones are the same object. */
export class Setups {
  readonly #compiler: Compiler;
  readonly #runtime: RuntimeName;
  readonly #setups = new Map<string, Promise<Setup>>();
  readonly #tsconfigs = new Map<string, Promise<ConfigFileResponse>>();

  constructor(compiler: Compiler, runtime: RuntimeName = "deno") {
    this.#runtime = runtime;
    this.#compiler = compiler;
  }

  /** The setup of a file in `folder`, which is in `project`. */
  async of(project: Project, folder: string): Promise<Setup> {
    const nearest = project.tsconfig;
    const covering = nearest && await this.#covering(nearest, folder);
    // An editor would fall back on loose defaults. The project's are closer.
    const tsconfig = covering ??
      (nearest && project.kind === "package"
        ? await this.#withOptions(nearest)
        : undefined);
    const key = [project.kind, project.root, tsconfig].join("\0");
    if (!this.#setups.has(key)) {
      this.#setups.set(key, this.#make(project, tsconfig));
    }
    return await this.#setups.get(key)!;
  }

  /** Options as the API takes them, from their form in JSON. */
  async parse(json: object, folder: string): Promise<CompilerOptions> {
    const { options } = await this.#compiler.retrying(() =>
      this.#compiler.call("parseJsonConfigFileContent", {
        json: { compilerOptions: json, files: [] },
        configDirectory: folder,
      })
    );
    return options;
  }

  /** `tsconfig` or one that it refers to, whichever includes files in `folder`. */
  async #covering(
    tsconfig: string,
    folder: string,
    seen = new Set<string>(),
  ): Promise<string | undefined> {
    if (seen.has(tsconfig)) return;
    seen.add(tsconfig);
    const config = await this.#read(tsconfig);
    if (covers(config, tsconfig, folder)) return tsconfig;
    for (const other of referencesOf(config)) {
      const found = await this.#covering(other, folder, seen);
      if (found) return found;
    }
  }

  /** A `tsconfig` that only lists others stands for the first of them. */
  async #withOptions(tsconfig: string): Promise<string> {
    const config = await this.#read(tsconfig);
    return config.fileNames.length === 0 && referencesOf(config)[0] || tsconfig;
  }

  #read(path: string): Promise<ConfigFileResponse> {
    const read = async () => {
      readJson(path);
      const config = await this.#compiler.retrying(() =>
        this.#compiler.call("parseConfigFile", { file: path })
      );
      const lost = config.errors?.find(({ code }) =>
        [5083, 6053].includes(code)
      );
      if (lost) {
        console.error(
          `warning: ${displayPath(path)}: ${
            messageOf(lost)
          } The options that it ` +
            "extends do not apply. Are the project's packages installed?",
        );
      }
      return config;
    };
    if (!this.#tsconfigs.has(path)) this.#tsconfigs.set(path, read());
    return this.#tsconfigs.get(path)!;
  }

  async #make(project: Project, tsconfig?: string): Promise<Setup> {
    const { kind, root, configs } = project;
    const config = tsconfig ? await this.#read(tsconfig) : undefined;
    const own = Object.assign(
      {},
      ...configs.map((each) => each.compilerOptions).reverse(),
    );
    const { lib, types = [], jsx, jsxImportSourceTypes, ...rest } = own;
    const libs: string[] | undefined = lib?.map((name: string) =>
      name.toLowerCase()
    );
    const isOld = kind === "package" && !!config && isBeforeSix(root);
    const defaults = kind === "package"
      ? config
        ? isOld ? oldDefaults(config.options) : {}
        : { ...DENO_OPTIONS, ...NOT_TSC }
      : { ...DENO_OPTIONS, ...config && DENO_WITH_TSCONFIG };
    const json = {
      ...defaults,
      ...kind === "package" && configs.length > 0 &&
        { paths: importMapPaths(project) },
      ...Object.fromEntries(
        Object.entries(rest).filter(([name]) => !IGNORED_BY_DENO.test(name)),
      ),
      ...jsx && { jsx: jsx === "precompile" ? "react-jsx" : jsx },
      // Those that are packages; the resolver finds the others.
      ...types.length > 0 &&
        { types: types.filter((name: string) => /^[@\w][^:]*$/.test(name)) },
      ...libs && { lib: compilerLibs(libs) },
    };
    const [base, forced] = await Promise.all(
      [json, CHECK_OPTIONS].map((each) => this.parse(each, root)),
    );
    const configFilePath = join(
      root,
      "tsconfig.json",
    ) as CompilerOptions["configFilePath"];
    const merged = { configFilePath, ...base, ...config?.options, ...forced };
    const options = modernised(
      kind === "deno"
        ? { ...merged, ...pick(base, "module", "moduleResolution", "target") }
        : merged,
    );
    if (this.#runtime === "browser") Object.assign(options, inBrowser(options));
    const isDev = options.jsx === ENUMS.reactJsxDev;
    const isWindow = libs?.some((name) =>
      /^deno\.(window|worker|shared)/.test(name)
    );
    return {
      project,
      runtime: this.#runtime,
      options: { ...options },
      ambientFiles: kind === "package" ? ambientAmong(config?.fileNames) : [],
      types,
      interop: kind === "package" && config
        ? interopOf(config.options, isOld)
        : "full",
      denoTypes: (libs ? isWindow : !config) ? "all" : "namespace",
      conditions: options.customConditions ?? [],
      jsx: {
        isAutomatic: isDev || options.jsx === ENUMS.reactJsx,
        source: options.jsxImportSource ?? "react",
        path: isDev ? "/jsx-dev-runtime" : "/jsx-runtime",
        types: jsxImportSourceTypes,
      },
      configFiles: project.tsconfig ? configChain(project.tsconfig) : [],
      searched: kind === "package" && tsconfig
        ? searchedBy(tsconfig, config!.fileNames)
        : [],
    };
  }
}

const NOT_TSC = { noImplicitOverride: false, isolatedModules: false };

const DENO_WITH_TSCONFIG = {
  strict: false,
  noImplicitOverride: false,
  lib: ["esnext", "dom", "dom.iterable", "dom.asynciterable"],
};

const IGNORED_BY_DENO =
  /^(target|module\w*|isolatedModules|allowJs|out\w+|rootDir)$/;

/** With no `lib` at all, the compiler has the DOM already. */
function inBrowser({ lib, customConditions = [] }: CompilerOptions) {
  const dom = ["", ".iterable", ".asynciterable"]
    .map((part) => `lib.dom${part}.d.ts`);
  const others = lib?.filter((name) => !/\.(dom|webworker)\./.test(name));
  return {
    lib: others && [...others, ...dom],
    customConditions: ["browser", ...customConditions],
  };
}

/** Deno's own libraries are not the compiler's, and bring `esnext` with them. */
function compilerLibs(libs: string[]): string[] {
  const others = libs.filter((name) => !/^(deno\.|node$)/.test(name));
  return [
    ...others,
    ...others.length < libs.length ? ["esnext"] : [],
    ...libs.includes("deno.worker") ? ["webworker"] : [],
  ];
}

/** Puts what TypeScript 7 has dropped into the terms that it has. */
function modernised(
  { baseUrl, ...options }: CompilerOptions & {
    baseUrl?: string;
    pathsBasePath?: string;
  },
): CompilerOptions {
  if (baseUrl) {
    const { paths = {} } = options;
    options.paths = { ...paths, "*": [...paths["*"] ?? [], "./*"] };
    options.pathsBasePath = baseUrl;
  }
  if ((options.moduleResolution ?? ENUMS.bundler) < ENUMS.node16) {
    options.moduleResolution = ENUMS.bundler;
    options.module = ENUMS.preserve;
  }
  // Only the files that we ask about are checked, and these would hide errors.
  return { ...options, noCheck: false, composite: false, incremental: false };
}

function pick(options: CompilerOptions, ...names: (keyof CompilerOptions)[]) {
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** One in a submodule that is not checked out is left out. */
function referencesOf({ projectReferences }: ConfigFileResponse): string[] {
  return (projectReferences ?? []).map(({ path }) =>
    path.endsWith(".json") ? resolve(path) : join(path, "tsconfig.json")
  ).filter(isFile);
}

function covers(
  { fileNames, raw }: ConfigFileResponse,
  tsconfig: string,
  folder: string,
): boolean {
  if (fileNames.some((file) => resolve(dirname(file)) === folder)) return true;
  const { files, include = files ? [] : ["."] } = Object(raw);
  const file = join(folder, "example.ts");
  return [include].flat().some((pattern: string) => {
    return globCovers(globOf(pattern, dirname(tsconfig)), file);
  });
}

/** A new file changes the folder that holds it, or else a new folder does. */
function searchedBy(tsconfig: string, files: string[]): string[] {
  const root = dirname(tsconfig);
  const folders = new Set([
    root,
    ...files.map((file) => dirname(resolve(file))),
  ]);
  for (const folder of folders) {
    if (folder.length > root.length) folders.add(dirname(folder));
  }
  return [...files, ...folders];
}
