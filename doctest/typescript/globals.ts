/** The declarations of Deno and Node, as files that a check can load. */

import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { findUp } from "../project/read/project.ts";
import type { Setup } from "../project/imports/setup.ts";
import { packageFolder } from "../project/system/own_packages.ts";
import { denoSaid, type DenoTool } from "../project/system/deno.ts";
import { UsageError } from "../core/usage_error.ts";

/** The folder of the files that a check has in memory and no page is beside. */
export const MEMORY: string = resolve("/.scalinata");

const DENO_FILES = {
  all: join(MEMORY, "deno.d.ts"),
  namespace: join(MEMORY, "deno.ns.d.ts"),
};

/** By path, all that `deno types` prints, and the `Deno` namespace alone. */
export async function denoDeclarations(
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
  { denoTypes, project, ambientFiles }: Setup,
): string[] {
  const node = findUp(project.root, "node_modules/@types/node/index.d.ts") ??
    join(packageFolder("node-types"), "index.d.ts");
  return [DENO_FILES[denoTypes], realpathSync(node), ...ambientFiles];
}
