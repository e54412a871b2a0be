/** Hands modules to `deno check`. */

import type { Session } from "../session.ts";
import { type Diagnostic, parseDiagnostics } from "./diagnostics.ts";

/** A module to be checked. */
export interface Module {
  /** Its file's name, unique in the run. */
  name: string;
  code: string;
  /** The folder that it is taken to be in. */
  folder: string;
}

/**
 * A check ends before V8's top tier pays for itself, and before a full
 * collection does. A larger young generation costs more in page faults than it
 * saves in collections.
 */
const SHORT_LIVED = "--v8-flags=" + [
  "--no-turbofan",
  "--min-semi-space-size=16",
  "--max-semi-space-size=16",
  "--initial-old-space-size=512",
].join();

/** Checks `modules` as one program. Only a clean check gives no diagnostic. */
export async function compile(
  modules: Module[],
  session: Session,
  signal?: AbortSignal,
): Promise<Diagnostic[]> {
  const { scratch } = session;
  // Deno takes the compiler options from the folder of the root module.
  const roots = [...Map.groupBy(modules, ({ folder }) => folder)]
    .map(([folder, group]) => {
      const imports = group.map(({ name, code }) =>
        `import "${scratch.write(name, code, folder)}";\n`
      );
      return scratch.write(
        `root-${group[0].name}.ts`,
        imports.join(""),
        folder,
      );
    });
  const { success, stderr } = await session
    .tool("check", [SHORT_LIVED, ...roots], signal);
  return success ? [] : parseDiagnostics(stderr);
}
