/** Loads files into the compiler, over the disk, and asks about them. */

import type { CompilerOptions, DiagnosticResponse } from "typescript-7/proto";
import type { Diagnostic } from "../core/claims/types.ts";
import type { Edge, Files } from "../project/imports/graph.ts";
import type { ImportRules } from "../project/imports/setup.ts";
import type { DenoTool } from "../project/system/deno.ts";
import {
  type Answer,
  type Compiler,
  messageOf,
  type Method,
  type Params,
} from "./client.ts";
import { type Externals, fetchExternals, isFetched } from "./externals.ts";
import { declarationsOf } from "./globals.ts";
import { isOfNamespaceImport } from "./check/interop.ts";
import { resolutionsOf } from "./resolutions.ts";
import type { RuntimeName } from "../core/parse/runtimes.ts";

/** One request about a snapshot's program. */
export type Ask = <M extends Method>(
  method: M,
  params: Omit<Params<M>, "snapshot" | "project">,
) => Promise<Answer<M>>;

/** What one program of the compiler is made of. */
export interface Contents {
  rules: ImportRules;
  options: CompilerOptions;
  /** By path, the files that exist only in memory. Each is a root. */
  files: Record<string, string>;
  /** More roots, which come before those. */
  roots: string[];
  /** The imports of all of them, and of what they import. */
  edges: Edge[];
  /** The local files that those lead to. */
  imported: Files;
}

/** A loaded program. Disposing of it frees the compiler's memory. */
export interface Snapshot extends Disposable {
  ask: Ask;
  /** For each file, its syntax errors, or else its other errors. */
  errors(paths: string[]): Promise<Map<string, Diagnostic[]>>;
  /** Why an import of a URL failed, if it did. */
  whyNot(url: string): string | undefined;
}

/** Makes the snapshots of one runner. */
export class Snapshots {
  readonly #compiler: Compiler;
  readonly #deno: DenoTool;
  readonly #runtime: RuntimeName;
  readonly #externals = new Map<string, Promise<Externals>>();
  #declarations?: Promise<Record<string, string>>;
  #base?: { id: Promise<number>; starts: number };
  /** The last one, which keeps the files that it parsed in the compiler's cache. */
  #kept?: () => void;

  constructor(
    compiler: Compiler,
    deno: DenoTool,
    runtime: RuntimeName = "deno",
  ) {
    this.#runtime = runtime;
    this.#compiler = compiler;
    this.#deno = deno;
  }

  /** Loads `contents`. */
  async load(contents: Contents): Promise<Snapshot> {
    const compiler = this.#compiler;
    const { rules, options, files, roots, imported } = contents;
    // The compiler reads a file from the disk as UTF-8.
    const decoded = Object.fromEntries(
      [...imported.values()].filter(({ encoding }) => encoding !== "utf-8")
        .map(({ path, text }) => [path, text]),
    );
    const [base, externals] = await Promise.all([
      this.base(),
      this.#externalsOf(contents),
    ]);
    const layer = (more: Record<string, string>) => ({
      kind: "snapshot" as const,
      snapshot: base,
      files: {},
      fileSystem: {
        kind: "layer" as const,
        files: { ...externals.files, ...more },
        symlinks: externals.symlinks,
      },
    });
    const { entries, typeRoots, assets } = await resolutionsOf(
      contents,
      externals,
      layer({}),
      compiler,
    );
    const resolver = await compiler.call("createModuleResolver", {
      compilerOptions: options,
      moduleResolutions: { fallback: "resolve", entries },
    });
    const { snapshot, projects: [{ handle }] } = await compiler.call(
      "createSnapshot",
      {
        fileSystem: layer({ ...decoded, ...assets, ...files }),
        createPrograms: [{
          rootFiles: [...roots, ...typeRoots, ...Object.keys(files)],
          compilerOptions: options,
          options: { moduleResolver: resolver },
        }],
      },
    );
    const ask: Ask = (method, params) =>
      compiler.call(method, { ...params, snapshot, project: handle } as never);
    const { kind, tsconfig } = rules.setup.project;
    const ignored = kind === "deno" || !tsconfig ? IGNORED_BY_DENO : [];
    const counts = (error: DiagnosticResponse) =>
      error.category === 1 && !ignored.includes(error.code) &&
      (rules.setup.interop === "full" || !isOfNamespaceImport(error));
    const { starts } = compiler;
    return {
      ask,
      errors: (paths) => errorsOf(paths, ask, counts),
      whyNot(url) {
        const found = isFetched(url) && externals.locate(url);
        return found && "error" in found ? found.error : undefined;
      },
      [Symbol.dispose]: () => {
        this.#kept?.();
        this.#kept = () => {
          if (compiler.starts !== starts) return;
          compiler.call("release", { snapshot }).catch(() => {});
          compiler.call("releaseModuleResolver", { resolver }).catch(() => {});
        };
      },
    };
  }

  /** By path, the files that declare the runtime's globals, and are not on disk. */
  denoDeclarations(): Promise<Record<string, string>> {
    return this.#declarations ??= declarationsOf(this.#runtime, this.#deno);
  }

  /** A snapshot with no program, which holds those declarations for the others. */
  async base(): Promise<number> {
    const compiler = this.#compiler;
    const [files] = await Promise.all([
      this.denoDeclarations(),
      compiler.call("initialize", null),
    ]);
    if (this.#base?.starts !== compiler.starts) {
      const id = compiler
        .call("createSnapshot", { fileSystem: { kind: "layer", files } })
        .then(({ snapshot }) => snapshot);
      this.#base = { id, starts: compiler.starts };
    }
    return await this.#base.id;
  }

  #externalsOf(
    { rules: { setup: { project } }, edges }: Contents,
  ): Promise<Externals> {
    const urls = edges.flatMap(({ link, typesLink }) => [link, typesLink])
      .flatMap((link) => link?.is === "external" && link.url || [])
      .filter(isFetched);
    const sorted = [...new Set(urls)].sort();
    const key = [project.root, ...sorted].join("\n");
    if (!this.#externals.has(key)) {
      this.#externals.set(
        key,
        fetchExternals(sorted, project, this.#deno),
      );
    }
    return this.#externals.get(key)!;
  }
}

/**
 * Deno does not count these: a package with no types, a file of types that is
 * no module, and the names of libraries and of types that only Deno knows.
 */
const IGNORED_BY_DENO = [7016, 2306, 2688, 2726, 2727, 2846, 5097, 2877];

async function errorsOf(
  paths: string[],
  ask: Ask,
  counts: (error: DiagnosticResponse) => boolean,
): Promise<Map<string, Diagnostic[]>> {
  const [syntactic, semantic] = await Promise.all(
    (["getSyntacticDiagnostics", "getSemanticDiagnostics"] as const).map((
      method,
    ) => Promise.all(paths.map((path) => ask(method, { files: [path] })))),
  );
  return new Map(paths.map((path, i) => [
    path,
    (syntactic[i]?.length ? syntactic[i] : semantic[i] ?? [])
      .filter(counts)
      .map((each) => ({
        code: each.code,
        message: messageOf(each),
        start: each.pos,
      })),
  ]));
}
