import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTwoslasher } from "twoslash";
import ts from "typescript";
import type { Settings } from "../../settings.ts";
import type { Annotations, Program } from "./types.ts";

/** Asks the compiler about several programs at once. */
export type Annotate = (programs: Program[]) => Annotations[];

/** Starts one language service, with Deno's globals and the library in it. */
export async function createAnnotate(
  settings: Pick<Settings, "project" | "cache">,
): Promise<Annotate> {
  const globals = join(settings.cache, "deno.d.ts");
  mkdirSync(settings.cache, { recursive: true });
  writeFileSync(
    globals,
    (await new Deno.Command(Deno.execPath(), { args: ["types"] }).output())
      .stdout,
  );
  const twoslash = createTwoslasher({
    vfsRoot: settings.project.root,
    compilerOptions: {
      lib: ["lib.esnext.d.ts"],
      types: [globals],
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowImportingTsExtensions: true,
      noImplicitOverride: true,
      noEmit: true,
      paths: Object.fromEntries(
        Object.entries(settings.project.modules)
          .map(([name, file]) => [name, [file]]),
      ),
    },
    handbookOptions: { keepNotations: true, noErrorValidation: true },
  });

  return (programs) => {
    let text = "";
    const starts = programs.map(({ code, extension }, i) => {
      text += `// @filename: example-${i}.${extension}\n`;
      const start = text.length;
      text += `${disarm(code)}\n`;
      return start;
    });
    const placeOf = (offset: number) => {
      const i = starts.findLastIndex((start) => start <= offset);
      return { i, start: offset - starts[i] };
    };
    const { hovers, errors } = twoslash(text, "ts", {
      // Diagnostics rebuild the program for each file, which is the slow part.
      handbookOptions: { noErrors: !programs.some((p) => p.mustFail) },
      shouldGetHoverInfo(_, offset) {
        const { i, start } = placeOf(offset);
        return start >= programs[i].from;
      },
    });
    const results = programs.map((): Annotations => ({
      hovers: [],
      errors: [],
    }));
    const own = (node: { start: number; length: number }) => {
      const { i, start: offset } = placeOf(node.start);
      const start = offset - programs[i].from;
      return [results[i], { start, end: start + node.length }] as const;
    };
    for (const hover of hovers) {
      const [result, range] = own(hover);
      const text = tidy(hover.text);
      // That is all the compiler can say of a name that it cannot find.
      if (text === "any") continue;
      result.hovers.push({
        ...range,
        text,
        docs: hover.docs?.split("\n\n")[0],
      });
    }
    for (const error of errors) {
      const [result, range] = own(error);
      if (range.start < 0) continue;
      result.errors.push({ ...range, text: `TS${error.code}: ${error.text}` });
    }
    return results;
  };
}

/**
 * Hides Twoslash's own notations from it, since the runner's parser says what
 * a comment means, and turns `npm:` specifiers into bare ones. No offset moves.
 */
function disarm(code: string): string {
  return code
    .replace(/^([ \t]*\/\/[ \t]*)(?:\^|-|@(?!ts-))/gm, "$1 ")
    .replace(
      /"npm:(@?[^@"]+)[^"]*"/g,
      (specifier, name) => `"${name}"`.padEnd(specifier.length),
    );
}

function tidy(type: string): string {
  return type
    .replace(/\n(import|export) .*$/, "")
    .replace(/^\((alias|method|property|parameter)\) /gm, "")
    .replace(/^( {4})+/gm, (indent) => " ".repeat(indent.length / 2));
}
