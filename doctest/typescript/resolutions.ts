/** Tells the compiler where imports lead. */

import { extname, join } from "node:path";
import type {
  CompilerOptions,
  ModuleResolutionEntry,
} from "typescript-7/proto";
import type { Edge, Files } from "../project/imports/graph.ts";
import type { ImportRules } from "../project/imports/setup.ts";
import { isPath, type Link } from "../project/imports/link.ts";
import type { Answer, Compiler, Params } from "./client.ts";
import { assetTypes } from "./assets.ts";
import { type Externals, isFetched } from "./externals.ts";
import { MEMORY } from "./globals.ts";
import { ENUMS } from "./options.ts";

/**
 * The imports that the compiler would not resolve as the project does, and
 * the files that comments and settings name for their globals.
 */
export async function resolutionsOf(
  { rules, options, edges, imported }: {
    rules: ImportRules;
    imported: Files;
    options: CompilerOptions;
    edges: Edge[];
  },
  externals: Externals,
  fileSystem: Params<"createSnapshot">["fileSystem"],
  compiler: Compiler,
): Promise<
  {
    entries: ModuleResolutionEntry[];
    typeRoots: string[];
    assets: Record<string, string>;
  }
> {
  const { project } = rules.setup;
  let finder: Promise<[Answer<"createSnapshot">, number]> | undefined;

  async function fileOfUrl(url: string, from: string): Promise<string | null> {
    const found = externals.locate(url);
    if ("path" in found) return found.path;
    if ("error" in found) return null;
    const [{ snapshot }, resolver] = await (finder ??= Promise.all([
      compiler.call("createSnapshot", { fileSystem }),
      compiler.call("createModuleResolver", { compilerOptions: options }),
    ]));
    const [own, nearby] = await Promise.all(
      [found.folder ?? from, from].map(async (containingDirectory) => {
        const request = { snapshot, resolver, containingDirectory };
        const { resolvedModule } = await compiler.call("resolveModuleName", {
          ...request,
          moduleName: found.specifier,
        });
        return resolvedModule?.resolvedFileName;
      }),
    );
    // A package with no types of its own may have them in the project's `@types`.
    return !isTyped(own) && isTyped(nearby) ? nearby! : own ?? null;
  }

  /** `null` if there is no such file, and nothing if the compiler is to look. */
  function fileOf(
    link: Link,
    folder: string,
  ): string | null | undefined | Promise<string | null> {
    if (link.is === "missing") return link.types ?? null;
    if (link.is === "external") {
      return link.url && isFetched(link.url)
        ? fileOfUrl(link.url, folder)
        : undefined;
    }
    const file = imported.get(link.path)!;
    const own = project.kind === "deno" && !link.types && file.selfTypes &&
      file.edges.find((e) => e.specifier === file.selfTypes)?.link;
    return link.types ?? (own ? fileOf(own, folder) : link.path);
  }

  const unique = new Map(
    edges.map((edge) => [`${edge.folder}\0${edge.specifier}`, edge]),
  );
  const typeRoots: string[] = [];
  const assets: Record<string, string> = {};
  const entries = await Promise.all([
    ...[...unique.values()].map(async (edge, i) => {
      const asset = assetTypes(edge);
      if (asset) {
        const file = join(MEMORY, `asset-${i}.d.ts`);
        assets[file] = asset;
        return {
          moduleName: edge.specifier,
          containingDirectory: edge.folder,
          file,
        };
      }
      const { specifier, folder, link, typesLink, kind, at } = edge;
      // Node's rules ask for an ending, which source for a bundler leaves out.
      const isGuessed = rules.guessesEndings && link.is === "local" &&
        options.moduleResolution !== ENUMS.bundler && isPath(specifier) &&
        extname(specifier) === "";
      const isCompilers = project.kind === "package" && !isGuessed &&
        !Object.hasOwn(rules.aliases, specifier) &&
        !/\.d\.[cm]?ts$|%/.test(specifier) &&
        !(link.is === "external" && link.url);
      const file = isCompilers
        ? undefined
        : await fileOf(typesLink ?? link, folder);
      if (file && kind === "type" && at === 0) typeRoots.push(file);
      return { moduleName: specifier, containingDirectory: folder, file };
    }),
    ...externals.imports.map(async ({ url, ...entry }) => ({
      ...entry,
      file: await fileOfUrl(url, project.root),
    })),
  ]);
  finder?.then(([{ snapshot }]) => compiler.call("release", { snapshot }))
    .catch(() => {});
  return {
    entries: entries.flatMap(({ file, ...entry }) =>
      file === undefined
        ? []
        : { ...entry, result: { resolvedFileName: file ?? undefined } }
    ),
    typeRoots,
    assets,
  };
}

function isTyped(path?: string): boolean {
  return /ts$/.test(extname(path ?? ""));
}
