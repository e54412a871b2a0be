/** The declarations of each runtime, as files that a check can load. */

import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { findUp } from "../project/read/project.ts";
import type { Setup } from "../project/imports/setup.ts";
import { packageFolder } from "../project/system/own_packages.ts";
import { denoSaid, type DenoTool } from "../project/system/deno.ts";
import { UsageError } from "../core/usage_error.ts";
import type { RuntimeName } from "../core/parse/runtimes.ts";

/** The folder of the files that a check has in memory and no page is beside. */
export const MEMORY: string = resolve("/.scalinata");

const DENO_FILES = {
  all: join(MEMORY, "deno.d.ts"),
  namespace: join(MEMORY, "deno.ns.d.ts"),
};

const BUN_FILE = join(MEMORY, "bun.d.ts");

/** For a project that has not installed Bun's own, which are large. */
const UNTYPED_BUN = `declare var Bun: any;
declare module "bun";
declare module "bun:*";
interface ImportMeta { dir: string; file: string; path: string; env: any }`;

/** By path, the files of a runtime's globals that are only in memory. */
export async function declarationsOf(
  runtime: RuntimeName,
  deno: DenoTool,
): Promise<Record<string, string>> {
  return runtime === "deno"
    ? await denoDeclarations(deno)
    : { [BUN_FILE]: UNTYPED_BUN };
}

/** By path, all that `deno types` prints, and the `Deno` namespace alone. */
async function denoDeclarations(
  deno: DenoTool,
): Promise<Record<string, string>> {
  const { success, stdout, stderr } = await deno.output(
    ["types"],
    MEMORY + "/..",
  );
  if (!success) throw new UsageError(`deno types failed: ${denoSaid(stderr)}`);
  // The project's options choose the libraries. Comments are most of the text.
  const text = stdout.replace(/^\/\/\/.*|^[ \t]*\/\*\*[^]*?\*\//gm, "");
  const namespace =
    /^(declare namespace Deno|interface ImportMeta) \{[^]*?^\}/gm;
  return {
    // Node's declarations leave the web's globals alone when they find this one.
    [DENO_FILES.all]: `${text}\ndeclare var onmessage: never;`,
    [DENO_FILES.namespace]: text.match(namespace)!.join("\n"),
  };
}

/** The files that declare the globals of a setup's examples. */
export function globalFiles(
  { runtime, denoTypes, project, ambientFiles }: Setup,
): string[] {
  if (runtime === "browser") return ambientFiles;
  const node = findUp(project.root, "node_modules/@types/node/index.d.ts") ??
    join(packageFolder("node-types"), "index.d.ts");
  const own = runtime === "deno"
    ? [DENO_FILES[denoTypes]]
    : runtime === "bun"
    ? [bunTypes(project.root)]
    : [];
  return [...own, realpathSync(node), ...ambientFiles];
}

function bunTypes(root: string): string {
  const installed = findUp(root, "node_modules/@types/bun/index.d.ts") ??
    findUp(root, "node_modules/bun-types/index.d.ts");
  return installed ? realpathSync(installed) : BUN_FILE;
}
