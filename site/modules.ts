import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The library's entry files, by the specifier that imports each. */
export function libraryModules(library: string): Record<string, string> {
  return Object.fromEntries(
    ["", ...readdirSync(library).sort()]
      .map((name) => [
        name ? `scalinata/${name}` : "scalinata",
        join(library, name, "mod.ts"),
      ])
      .filter(([, file]) => existsSync(file)),
  );
}
