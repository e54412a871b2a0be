/** Asks the compiler about the names and errors of one example. */

import { dirname, resolve } from "node:path";
import { SymbolFlags, TypeFlags } from "../enums.ts";
import type { Annotations, Remark } from "../../project/checker.ts";
import { messageOf } from "../client.ts";
import type { Ask } from "../snapshot.ts";
import type { Program } from "../../core/program/mod.ts";
import { typedFiles } from "../../core/program/typed.ts";
import type { Declarations } from "./declarations.ts";
import { describe, type Found } from "./describe.ts";
import { namesIn } from "./names.ts";

/** A file of an example, as the compiler has loaded it. */
interface Loaded {
  program: Program;
  file: string;
  ask: Ask;
  /** Shared by all examples. */
  declarations: Declarations;
}

/** Asks about the example's own file, and those that `@filename` starts. */
export async function annotate(loaded: Loaded): Promise<Annotations> {
  const { program, file } = loaded;
  const parts = typedFiles(program).map(({ name }) => ({
    ...loaded,
    file: name ? resolve(dirname(file), name) : file,
  }));
  const [hovers, errors] = await Promise.all([
    Promise.all(parts.map(findHovers)),
    Promise.all(program.expectedErrors ? parts.map(findErrors) : []),
  ]);
  return { hovers: hovers.flat(), errors: errors.flat() };
}

/** The type and summary of each name in the example's own code. */
async function findHovers(
  { program: { code, ownStart }, file, ask, declarations }: Loaded,
): Promise<Remark[]> {
  const tree = await ask("getSourceFile", { file });
  if (!tree) return [];
  const names = namesIn(code, tree.data)
    .filter(({ start, end }) => start >= ownStart && end <= code.length);
  const locations = names.map(({ location }) => location);
  const [symbols, types] = await Promise.all([
    ask("getSymbolsAtLocations", { locations }),
    ask("getTypeAtLocations", { locations }),
  ]);
  const once = memo();
  const hovers = names.map(async (name, i) => {
    const text = code.slice(name.start, name.end);
    const [written, type] = [symbols[i], types[i]];
    const symbol = written && written.flags & SymbolFlags.Alias
      ? await once(
        `alias ${written.reference.id}`,
        () => ask("getAliasedSymbol", { symbol: written.reference }),
      )
      : written;
    if (isUnknown(type, symbol) || text === "undefined") return [];
    const found: Found = { ...name, text, symbol, type };
    const id = symbol?.reference.id;
    const [shown, docs, declaration] = await Promise.all([
      once(
        `text ${text} ${id} ${type.id} ${name.call} ${name.isType}`,
        () => describe(ask, found),
      ),
      symbol && once(
        `docs ${id}`,
        () => ask("getDocumentationComment", { symbol: symbol.reference }),
      ),
      declarations.placeOf(symbol?.declarations?.[0], file, ask),
    ]);
    return {
      start: name.start - ownStart,
      end: name.end - ownStart,
      text: tidy(shown),
      docs: summaryOf(docs ?? "", symbol?.declarations?.length),
      declaration,
      isImported: symbol !== written || undefined,
    };
  });
  return (await Promise.all(hovers)).flat();
}

/** Whether the compiler has only taken the name for `any`, for want of its type. */
function isUnknown(type: Found["type"], symbol: Found["symbol"]): boolean {
  if (!(type.flags & TypeFlags.Any)) return false;
  if (!symbol?.declarations) return true;
  // The name of a type has no value, and so no type, where it is imported.
  return type.intrinsicName !== "any" && !(symbol.flags & SymbolFlags.Type);
}

/** The first paragraph of the first declaration's comment. */
function summaryOf(docs: string, declarations = 1): string | undefined {
  // The comments of overloads come joined by a plain line break.
  const end = declarations > 1 ? /\n\s*\n|(?<=\.)\n/ : /\n\s*\n/;
  return docs.split(end)[0] || undefined;
}

/** The compiler's errors in the example's own code. */
async function findErrors(
  { program: { ownStart }, file, ask }: Loaded,
): Promise<Remark[]> {
  const found = await Promise.all([
    ask("getSyntacticDiagnostics", { files: [file] }),
    ask("getSemanticDiagnostics", { files: [file] }),
  ]);
  return found.flatMap((errors) => errors ?? [])
    .filter(({ pos }) => pos >= ownStart)
    .sort((a, b) => a.pos - b.pos)
    .map((error) => ({
      start: error.pos - ownStart,
      end: error.end - ownStart,
      text: `TS${error.code}: ${withoutPaths(messageOf(error))}`,
    }));
}

function tidy(type: string): string {
  return withoutPaths(type)
    .replace(/^( {4})+/gm, (indent) => " ".repeat(indent.length / 2));
}

/** The folders of the machine that builds the site are not for its readers. */
function withoutPaths(text: string): string {
  return text.replace(/(?<=import\(")(?:[a-z]:)?\/[^"]*\//gi, "");
}

/** Does the work for each key once. */
function memo(): <T>(key: string, work: () => T) => T {
  const results = new Map<string, unknown>();
  return <T>(key: string, work: () => T) => {
    if (!results.has(key)) results.set(key, work());
    return results.get(key) as T;
  };
}
