/** The names that an `import` can take from CommonJS or JSON. */

import type { Files, LinkedFile } from "../../project/imports/graph.ts";

/** Found as Node finds them. `code` is the file's JavaScript. */
export async function exportNames(
  file: LinkedFile,
  code: string,
  files: Files,
  seen: Set<LinkedFile> = new Set(),
): Promise<string[] | undefined> {
  if (file.format === "module" || seen.has(file)) return;
  seen.add(file);
  try {
    if (file.format === "json") {
      const value = JSON.parse(code);
      return Array.isArray(value) ? [] : Object.keys(value ?? {});
    }
    const { parse, init } = await import("cjs-module-lexer");
    await init();
    const { exports, reexports } = parse(code);
    const passed = file.edges.flatMap(({ specifier, link }) =>
      link.is === "local" && reexports.includes(specifier)
        ? files.get(link.path)!
        : []
    );
    const more = await Promise.all(
      passed.map((other) => exportNames(other, other.text, files, seen)),
    );
    return [...new Set([...exports, ...more.flatMap((names) => names ?? [])])];
  } catch {
    // Loading it will say what is wrong with it.
    return [];
  }
}
