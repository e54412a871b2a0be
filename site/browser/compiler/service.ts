/** TypeScript's language service, on one example and the site's declarations. */

import type TS from "typescript";
import {
  type Declarations,
  DENO_GLOBALS,
  type Pack,
} from "../../output/library/manifest.ts";
import { jsxOf } from "../../render/example/jsx.ts";
import { download, downloadIndex } from "./download.ts";
import type { Text } from "./questions.ts";

/** Declares each module that has no types, so that all it exports is `any`. */
const UNTYPED = "/globals/untyped.d.ts";

export class Service {
  readonly ts: typeof TS;
  readonly language: TS.LanguageService;
  /** The name of the example's file. */
  file = "";
  readonly #index: Declarations;
  readonly #files: Pack;
  readonly #globals: string[];
  /** The globals of an example that uses a document, once one has. */
  #domGlobals?: string[];
  readonly #packs = new Set<string>();
  #example: Text = { text: "", ending: "" };
  #version = 0;
  /** The files that declare more globals for the example. */
  #references: string[] = [];

  private constructor(ts: typeof TS, index: Declarations, globals: Pack) {
    this.ts = ts;
    this.#index = index;
    const untyped = Object.keys(index.modules)
      .filter((key) => !index.modules[key])
      .map((key) => `declare module ${JSON.stringify(key)};`);
    this.#files = { ...globals, [UNTYPED]: { text: untyped.join("\n") } };
    this.#globals = Object.keys(this.#files);
    this.language = ts.createLanguageService(this.#host());
  }

  /** Downloads the compiler and the global declarations. */
  static async load(): Promise<Service> {
    const index = await downloadIndex();
    const [ts, globals] = await Promise.all([
      download(index.compiler, importDefault),
      download<Pack>(index.globals, (response) => response.json()),
    ]);
    return new Service(ts, index, globals);
  }

  /** The specifiers that an example can import. */
  get modules(): string[] {
    return Object.keys(this.#index.modules).filter((key) => key[0] !== ".");
  }

  /** Makes `example` the one that is asked about, and fetches what it imports. */
  async open(
    { text, ending, options, paths, usesDocument }: Text,
  ): Promise<void> {
    const example = { text, ending, options, paths, usesDocument };
    if (JSON.stringify(example) === JSON.stringify(this.#example)) return;
    if (usesDocument) this.#domGlobals ??= await this.#fetchDom();
    const references = [...this.#index.ambient];
    const specifiers = this.ts.preProcessFile(text).importedFiles
      .map(({ fileName }) => fileName);
    const { runtime } = jsxOf(text, this.#index.options);
    if (runtime && ending.endsWith("x")) specifiers.push(runtime);
    const needed = new Set([
      ...references,
      ...specifiers.flatMap((name) => this.#moduleOf(name, example) ?? []),
    ]);
    for (const path of needed) {
      await this.#fetchPack(path.split("/")[1]);
      const { imports = {}, references: own = [] } = this.#files[path];
      for (const next of [...Object.values(imports), ...own]) needed.add(next);
      references.push(...own);
    }
    this.#references = references;
    this.#example = example;
    this.file = `/example.${ending}`;
    this.#version++;
  }

  async #fetchDom(): Promise<string[]> {
    const dom = await download<Pack>(this.#index.dom, (pack) => pack.json());
    Object.assign(this.#files, dom);
    return [...this.#globals, ...Object.keys(dom)]
      .filter((path) => path !== DENO_GLOBALS);
  }

  async #fetchPack(name: string): Promise<void> {
    if (this.#packs.has(name)) return;
    const file = this.#index.packs[name];
    Object.assign(this.#files, await download(file, (pack) => pack.json()));
    this.#packs.add(name);
  }

  #moduleOf(specifier: string, { paths }: Text): string | undefined {
    const own = <T>(table: Record<string, T>, key: string) =>
      Object.hasOwn(table, key) ? table[key] : undefined;
    const key = own(paths ?? {}, specifier) ?? specifier;
    return own(this.#index.modules, key) ?? undefined;
  }

  #options(): TS.CompilerOptions {
    const { ts } = this;
    const own = ts.convertCompilerOptionsFromJson(this.#example.options, "/");
    return {
      ...this.#index.options as TS.CompilerOptions,
      ...own.options,
      // The build has gathered the globals, and followed the imports.
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noLib: true,
      lib: undefined,
      types: [],
    };
  }

  #host(): TS.LanguageServiceHost {
    const { ts } = this;
    const read = (path: string) =>
      path === this.file ? this.#example.text : this.#files[path]?.text;
    return {
      getCompilationSettings: () => this.#options(),
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [
        ...this.#example.usesDocument ? this.#domGlobals! : this.#globals,
        ...this.#references,
        this.file,
      ],
      getScriptVersion: (path) => String(path === this.file && this.#version),
      getScriptSnapshot(path) {
        const text = read(path);
        return text === undefined ? text : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/globals/lib.d.ts",
      useCaseSensitiveFileNames: () => true,
      readFile: read,
      fileExists: (path) => read(path) !== undefined,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) => {
          const path = from === this.file
            ? this.#moduleOf(text, this.#example)
            : this.#files[from].imports?.[text];
          const extension = /(\.d)?\.\w+$/.exec(path ?? "")?.[0]!;
          return {
            resolvedModule: path
              ? { resolvedFileName: path, extension }
              : undefined,
          };
        }),
    };
  }
}

async function importDefault(response: Response): Promise<typeof TS> {
  const blob = new Blob([await response.blob()], { type: "text/javascript" });
  const address = URL.createObjectURL(blob);
  try {
    return (await import(address)).default;
  } finally {
    URL.revokeObjectURL(address);
  }
}
