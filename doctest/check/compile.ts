/** Hands modules to `deno check`. */

import type { Session } from "../session.ts";
import { bundlesOf, type Parts } from "./bundle.ts";
import { type Diagnostic, parseDiagnostics } from "./diagnostics.ts";
import { mayMislead } from "./said_once.ts";

/** A module to be checked. */
export interface Module {
  /** Its file's name, unique in the run. */
  name: string;
  code: string;
  /** The folder that it is taken to be in. */
  folder: string;
  /** Present if it may be checked in a bundle. */
  parts?: Parts;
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

/**
 * Deno keeps each module's diagnostics under the name of the root, until that
 * root is checked without it. This one fails, so that Deno never skips it.
 */
const FORGET = "export const forgotten: never = 0;";

/** Checks `modules` together. Only a clean check gives no diagnostic. */
export async function compile(
  modules: Module[],
  session: Session,
  signal?: AbortSignal,
): Promise<Diagnostic[]> {
  const check = (files: Module[]) => denoCheck(files, session, signal);
  const bundles = bundlesOf(modules);
  if (bundles.length === 0) return await check(modules);
  const bundled = new Set(bundles.flatMap(({ members }) => members));
  const single = modules.filter((module) => !bundled.has(module));
  const first = await check([...bundles, ...single]);
  // A bundle is not clean if the compiler never ran, or may have kept quiet.
  if (first.some(({ code }) => !code) || mayMislead(first)) {
    return await check(modules);
  }

  const byName = new Map(bundles.map((bundle) => [bundle.name, bundle]));
  const byBundle = Map.groupBy(
    first,
    ({ at }) => byName.get(session.scratch.nameOf(at?.url ?? "") ?? ""),
  );
  const suspects = [...byBundle.keys()]
    .flatMap((bundle) => bundle?.members ?? []);
  if (suspects.length === 0) return first;
  const all = [...byBundle.get(undefined) ?? [], ...await check(suspects)];
  // Both checks report what is wrong in a module that both reach.
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

async function denoCheck(
  modules: Module[],
  session: Session,
  signal?: AbortSignal,
): Promise<Diagnostic[]> {
  const { scratch } = session;
  // Deno takes the compiler options from the folder of the root module.
  const groups = [...Map.groupBy(modules, ({ folder }) => folder)];
  function checkRoots(codeOf: (group: Module[]) => string) {
    const roots = groups.map(([folder, group]) =>
      scratch.write(`root-${group[0].name}.ts`, codeOf(group), folder)
    );
    return session.tool("check", [SHORT_LIVED, ...roots], signal);
  }
  const { success, stderr } = await checkRoots((group) =>
    group.map(({ name, code, folder }) =>
      `import "${scratch.write(name, code, folder)}";\n`
    ).join("")
  );
  const diagnostics = success ? [] : parseDiagnostics(stderr);
  if (mayMislead(diagnostics)) await checkRoots(() => FORGET);
  return diagnostics;
}
