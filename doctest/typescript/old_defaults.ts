/** What a `tsconfig.json` meant before TypeScript 6, where it names no value. */

import { join } from "node:path";
import type { CompilerOptions } from "typescript-7/proto";
import type { Setup } from "../project/imports/setup.ts";
import { isFile } from "../project/read/files.ts";
import { findUp, readJson } from "../project/read/project.ts";

/** By the number of a value of `module`, the target that it implies. */
const NODE_TARGETS: Record<number, string> = {
  100: "es2022",
  101: "es2022",
  102: "es2023",
  199: "esnext",
};

const [PRESERVE, BUNDLER] = [200, 100];

/** Whether the project in `root` has, or asks for, such a version. */
export function isBeforeSix(root: string): boolean {
  const installed = findUp(root, join("node_modules/typescript/package.json"));
  const manifest = join(root, "package.json");
  const { dependencies, devDependencies } = isFile(manifest) &&
    readJson(manifest);
  const version = installed
    ? readJson(installed).version
    : (devDependencies?.typescript ?? dependencies?.typescript);
  return parseInt(/\d+/.exec(version ?? "")?.[0] ?? "") < 6;
}

/** That version's defaults for a project with these options, as JSON spells them. */
export function oldDefaults({ module = 0, target }: CompilerOptions): object {
  // TypeScript 7 has no ES5, so the next target stands in, with the older libraries.
  const es5 = { target: "es2015", lib: ["es5", "dom", "scripthost"] };
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    ...target
      ? {}
      : module in NODE_TARGETS
      ? { target: NODE_TARGETS[module] }
      : es5,
  };
}

/** How much of `esModuleInterop` a project with these options has. */
export function interopOf(
  options: CompilerOptions,
  isOld: boolean,
): Setup["interop"] {
  const { module = 0, moduleResolution } = options;
  const {
    esModuleInterop = !isOld || module in NODE_TARGETS || module === PRESERVE,
    allowSyntheticDefaultImports = moduleResolution === BUNDLER,
  } = options as Record<string, unknown>;
  return esModuleInterop
    ? "full"
    : allowSyntheticDefaultImports
    ? "defaults"
    : "none";
}
