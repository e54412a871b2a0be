/** Starts the programs in `jvm/`, and reads what they report. */

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { UsageError } from "../doctest/core/usage_error.ts";
import { CACHE, type Scala } from "./install.ts";

/** What a program says of a tab. Line 1 is the tab's opening fence. */
export interface Event {
  kind:
    | "syntax"
    | "failed"
    | "claim"
    | "compiled"
    | "started"
    | "reached"
    | "stopped"
    | "finished";
  tab: number;
  line: number;
  text: string;
}

/** Runs one of the programs in `folder`, which is also on its class path. */
export async function runProgram(
  scala: Scala,
  folder: string,
  name: "compileTabs" | "runTabs",
  args: number[],
): Promise<Event[]> {
  const classPath = [await compiledChecker(scala)];
  if (name === "runTabs") classPath.push(folder);
  const { success, stdout, stderr } = await java(scala, folder, classPath, [
    `scalinata.${name}`,
    ...args.map(String),
  ]);
  const events = [...stdout.matchAll(/^([a-z]+) (\d+) (\d+) (\S*)$/gm)]
    .map(([, kind, tab, line, text]) => ({
      kind: kind as Event["kind"],
      tab: Number(tab),
      line: Number(line),
      text: decodeURIComponent(text.replaceAll("+", " ")),
    }));
  // Once a tab has started, the exit code is that tab's doing.
  if (!success && !events.some(({ kind }) => kind === "started")) {
    throw new Error(`Cannot check the Scala tabs:\n${stderr}`);
  }
  return events;
}

/** The folder of the programs' classes, compiled when their source changes. */
async function compiledChecker(scala: Scala): Promise<string> {
  const folder = join(import.meta.dirname!, "jvm");
  const sources = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  const hash = createHash("sha256");
  for (const name of sources) {
    hash.update(Deno.readFileSync(join(folder, name)));
  }
  const classes = join(CACHE, `checker-${hash.digest("hex").slice(0, 16)}`);
  if (existsSync(classes)) return classes;

  Deno.mkdirSync(CACHE, { recursive: true });
  const draft = Deno.makeTempDirSync({ dir: CACHE });
  try {
    const { success, stdout, stderr } = await java(scala, folder, [], [
      "dotty.tools.dotc.Main",
      "-usejavacp",
      "-color:never",
      ...["-d", draft, ...sources],
    ]);
    if (!success) {
      throw new Error(`Cannot compile the checker:\n${stdout}${stderr}`);
    }
    // Another run may have finished first.
    if (!existsSync(classes)) Deno.renameSync(draft, classes);
  } finally {
    if (existsSync(draft)) Deno.removeSync(draft, { recursive: true });
  }
  return classes;
}

async function java(
  scala: Scala,
  cwd: string,
  classPath: string[],
  args: string[],
): Promise<{ success: boolean; stdout: string; stderr: string }> {
  const command = new Deno.Command(scala.java, {
    cwd,
    args: [
      // The optimising compiler costs more than it saves in so short a run.
      "-XX:TieredStopAtLevel=1",
      "-XX:+UseSerialGC",
      "-Xss4m",
      "-Xmx1g",
      "-Dfile.encoding=UTF-8",
      "-Duser.language=en",
      "-Duser.country=US",
      "-Duser.timezone=UTC",
      ...["-cp", [join(scala.lib, "*"), ...classPath].join(delimiter)],
      ...args,
    ],
    stdin: "null",
  });
  try {
    const { success, stdout, stderr } = await command.output();
    const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
    return { success, stdout: text(stdout), stderr: text(stderr) };
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new UsageError(`Cannot start Scala: ${scala.java} was not found`);
  }
}
