/** The runtimes on this machine, for tests that are written once for all. */

import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { findChromium } from "../../../doctest/runtimes/browser/find.ts";
import { project, testPages } from "../_support.ts";

const PATH = Deno.env.get("PATH")!;

export interface Target {
  /** For the names of tests. */
  title: string;
  name: string;
  /** What makes the command use it. */
  args: string[];
  env: Record<string, string>;
  /** Its file. */
  path: string;
}

export function onPath(program: string) {
  const endings = Deno.build.os === "windows" ? [".exe", ".cmd"] : [""];
  return PATH.split(delimiter)
    .flatMap((folder) => endings.map((end) => join(folder, program + end)))
    .find(existsSync);
}

/** One that is missing is skipped, unless `ALL_RUNTIMES` is set, as it is in CI. */
function target(title: string, name: string, path?: string): Target[] {
  if (!path) {
    if (Deno.env.get("ALL_RUNTIMES")) throw new Error(`Found no ${title}`);
    console.warn(`Skipping the tests on ${title}: found none`);
    return [];
  }
  const env = { PATH: dirname(path) + delimiter + PATH };
  return [{ title, name, path, args: [`--runtime=${name}`], env }];
}

/** The Node on PATH, which in CI is 20, and the one that `CURRENT_NODE` names. */
export const NODES = [
  ...target("Node", "node", onPath("node")),
  ...target("a current Node", "node", Deno.env.get("CURRENT_NODE")),
];

export const [DENO] = target("Deno", "deno", Deno.execPath());

export const BROWSERS = target("Chromium", "browser", chromium());

function chromium() {
  try {
    return findChromium();
  } catch {
    return undefined;
  }
}

export const TARGETS = [
  DENO,
  ...NODES,
  ...target("Bun", "bun", onPath("bun")),
  ...BROWSERS,
];

/** Those that have `process` and the `node:` modules. */
export const SERVERS = TARGETS.filter(({ name }) => name !== "browser");

/** Whether the runtimes of these names are all here. */
export function has(...names: string[]) {
  return names.every((name) => TARGETS.some((one) => one.name === name));
}

/** `testPages` on each target, in a project of ES modules. */
export function testPagesOn(
  targets: Target[],
  pages: Parameters<typeof testPages>[0],
  { files = {}, args = [] as string[] } = {},
) {
  for (const { title, args: own, env } of targets) {
    testPages(
      Object.fromEntries(
        Object.entries(pages).map((
          [name, page],
        ) => [`on ${title}, ${name}`, page]),
      ),
      {
        files: { "package.json": '{ "type": "module" }', ...files },
        args: [...own, ...args],
        env,
      },
    );
  }
}

/** A project of ES modules, whose command finds `target`. */
export function projectOn({ env }: Target, files: Record<string, string>) {
  return project({ "package.json": '{ "type": "module" }', ...files }, env);
}
