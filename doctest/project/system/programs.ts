/** Finds Deno, Node and Bun on this machine. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { UsageError } from "../../core/usage_error.ts";
import { isAtLeast, OLDEST_DENO } from "../../core/version.ts";

/** A program that runs JavaScript. */
export type ProgramName = "deno" | "node" | "bun";

/** Its own file, and not a wrapper, which would not pass signals on. */
export interface Installed {
  path: string;
  version: string;
}

/** The one that the runner itself is on. */
export const OWN_PROGRAM: ProgramName = "Deno" in globalThis
  ? "deno"
  : "Bun" in globalThis
  ? "bun"
  : "node";

const PROGRAMS = {
  deno: {
    title: "Deno",
    oldest: OLDEST_DENO,
    evaluate: ["eval", "--no-config"],
    home: "https://docs.deno.com/runtime/getting_started/installation/",
  },
  node: {
    title: "Node",
    oldest: "20.12",
    evaluate: ["-e"],
    home: "https://nodejs.org/en/download",
  },
  bun: {
    title: "Bun",
    oldest: "1.2",
    evaluate: ["-e"],
    home: "https://bun.sh/docs/installation",
  },
};

/** It gives its name too, since Deno and Bun each have a stand-in for `node`. */
const QUESTION =
  `const name = globalThis.Deno ? "deno" : globalThis.Bun ? "bun" : "node";
console.log(name, process.versions[name], process.execPath)`.replace("\n", "");

/** The program is not on this machine at all, as opposed to being too old. */
export class MissingProgram extends UsageError {}

const found = new Map<ProgramName, Promise<Installed>>();

/** The runner's own, the one on PATH, or the npm package of that name. */
export function findProgram(name: ProgramName): Promise<Installed> {
  if (!found.has(name)) found.set(name, search(name));
  return found.get(name)!;
}

async function search(name: ProgramName): Promise<Installed> {
  const { title, oldest, home } = PROGRAMS[name];
  const advice = `Add it to this project with

  npm install --save-dev ${name}

or put it on PATH: ${home}`;
  let tooOld: string | undefined;
  for await (const one of installations(name)) {
    if (isAtLeast(one.version, oldest)) return one;
    tooOld ??= one.version;
  }
  throw tooOld
    ? new UsageError(
      `Cannot run on ${title} ${tooOld}: install ${oldest} or later.\n${advice}`,
    )
    : new MissingProgram(`Cannot run examples: found no ${title}.\n${advice}`);
}

async function* installations(name: ProgramName): AsyncIterable<Installed> {
  if (name === OWN_PROGRAM) {
    yield { path: process.execPath, version: process.versions[name]! };
  }
  for (const command of commandsFor(name)) {
    const said = await outputOf([...command, ...PROGRAMS[name].evaluate]);
    const [, who, version, path] = /^(\w+) (\d\S+) (.+)/m.exec(said) ?? [];
    if (who === name) yield { path, version };
  }
}

function* commandsFor(name: ProgramName): Generator<string[]> {
  yield [name];
  const places = [join(process.cwd(), "package.json")];
  if (import.meta.url.startsWith("file:")) places.push(import.meta.url);
  const folders = places.flatMap((place) =>
    createRequire(place).resolve.paths(name) ?? []
  );
  for (const folder of new Set(folders)) {
    const script = join(folder, name, "bin.cjs");
    if (OWN_PROGRAM === "node" && existsSync(script)) {
      yield [process.execPath, script];
    } else if (existsSync(join(folder, name))) {
      yield [join(folder, ".bin", name)];
    }
  }
}

/** On Windows, npm's commands are `.cmd` files, which only a shell can start. */
async function outputOf([program, ...args]: string[]): Promise<string> {
  const { default: spawn } = await import("cross-spawn");
  const child = spawn(program, [...args, QUESTION], {
    stdio: ["ignore", "pipe", "ignore"],
    windowsHide: true,
    env: { ...process.env, NO_COLOR: "1", DENO_NO_PACKAGE_JSON: "1" },
  });
  let text = "";
  child.stdout?.setEncoding("utf8").on("data", (part: string) => text += part);
  await new Promise((done) => child.on("close", done).on("error", done));
  return text;
}
