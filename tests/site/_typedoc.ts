/** Sets the reference beside TypeDoc's reading of the same library. */

import { posix } from "node:path";
import {
  Application,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import ts from "typescript";
import type { Export } from "../../site/content/api/model.ts";
import { readApi } from "../../site/content/api/read/exports.ts";
import { type Book, loadBook } from "../../site/content/book.ts";
import { readSources } from "../../site/content/sources.ts";
import { readSettings } from "../../site/settings/mod.ts";

/** The settings and the pages of the project in `cwd`. No example is run. */
export function referenceOf(cwd: string) {
  const settings = readSettings({ cwd });
  const api = readApi(settings.project, settings.library);
  return { settings, book: loadBook(settings, readSources(settings), api) };
}

const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "");

/**
 * Counts the passages of the comments that TypeDoc finds, and lists those that
 * are neither on their export's page nor on one that it sends the reader to
 * for its members or its unexported types.
 */
export async function compareWithTypeDoc(
  { settings, book }: ReturnType<typeof referenceOf>,
) {
  const { modules, declarations } = settings.project;
  const files = [...new Set(Object.values({ ...modules, ...declarations }))];
  const app = await Application.bootstrap({
    entryPoints: files,
    alwaysCreateEntryPointModule: true,
    skipErrorChecking: true,
    disableSources: true,
    excludeInternal: true,
    excludeExternals: true,
    externalPattern: [
      `${settings.project.root}/node_modules/**`,
      "**/lib.*.d.ts",
    ],
    readme: "none",
    logLevel: "None",
  }, []);
  app.options.setCompilerOptions(files, {
    strict: true,
    allowJs: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts"],
    types: [],
  }, []);
  const project = (await app.convert())!;
  const texts = new Map(
    [...book.pages].map(([path, { body }]) => [path, letters(body)]),
  );
  const missing = new Set<string>();
  let count = 0;
  for (const reflection of Object.values(project.reflections)) {
    const pages = [...pagesOf(reflection, book)];
    for (const passage of passagesOf(reflection)) {
      count++;
      if (pages.some((path) => texts.get(path)!.includes(letters(passage)))) {
        continue;
      }
      missing.add(`${reflection.getFullName()}: ${passage.trim()}`);
    }
  }
  return { count, missing: [...missing] };
}

function passagesOf(reflection: Reflection) {
  const { comment, type } = reflection as DeclarationReflection;
  const parts = [
    ...comment?.summary ?? [],
    ...(comment?.blockTags ?? []).flatMap(({ content }) => content),
    ...type?.type === "union" && type.elementSummaries?.flat() || [],
  ];
  // TypeDoc puts a fence around an example that has none.
  return parts.filter(({ kind }) => kind !== "inline-tag")
    .flatMap(({ text }) => text.replace(/^```\w*/gm, "").split(/\n\s*\n/))
    .filter(letters);
}

function pagesOf(reflection: Reflection, { reference, pages }: Book) {
  let top = reflection;
  while (top.parent && !top.parent.kindOf(ReflectionKind.Module)) {
    top = top.parent;
  }
  if (top.isProject()) return [`${reference.folder}/index.md`];
  const isIt = ({ name, isDefault }: Export) =>
    top.name === "export=" || top.name === (isDefault ? "default" : name);
  const found = new Set(
    reference.entries.filter(({ exports }) => exports.some(isIt)).map((
      { path },
    ) => path),
  );
  for (const path of found) {
    const { body, typeLinks } = pages.get(path)!;
    const lines = body.match(
      /^(It has the members of|See \[.* members\.$).*/gm,
    );
    for (const [, to] of `${lines}`.matchAll(/\]\(([^)#]+)/g)) {
      found.add(posix.join(posix.dirname(path), decodeURIComponent(to)));
    }
    for (const links of typeLinks!.values()) {
      for (const { path, address } of links.values()) {
        // Only what is not exported has an anchor and no page of its own.
        if (path && address) found.add(path);
      }
    }
  }
  return found;
}
