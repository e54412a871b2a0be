/** Writes the modules that a process runs, and chooses Deno's flags for it. */

import { isBuiltin } from "node:module";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Reach } from "../check/reach.ts";
import type { Job } from "../job.ts";
import { HEAP_MB } from "../limits.ts";
import { instrument, type Instrumented } from "../rewrite/instrument.ts";
import type { Session } from "../session.ts";
import { renewalFlags } from "./renewal.ts";

/** A job, rewritten and on disk. */
export interface Script {
  job: Job;
  module: Instrumented;
  /** The name of its file. */
  name: string;
  url: string;
  /** Whether it imports more than local files and built-in modules. */
  external: boolean;
  reach: Reach;
}

/** The package ships this code as JavaScript. */
const HOST = new URL(`./host/mod${extname(import.meta.url)}`, import.meta.url);

/** Stores that Deno keeps on disk from one process to the next. */
const STORAGE = /\b(localStorage|caches|openKv)\b/;

/** Rewrites a job, as a module that takes itself for its page. */
export function writeScript(job: Job, reach: Reach, session: Session): Script {
  const { id, page: { path }, program } = job;
  const prelude = /\bimport\s*\.\s*meta\b/.test(program.code)
    ? metaPrelude(path)
    : "";
  const module = instrument(program, { prelude });
  const name = `run-${id}.${program.syntax}`;
  const url = session.scratch.write(name, module.code, dirname(path));
  return { job, module, name, url, external: reach.external, reach };
}

/** Code that gives a module the `import.meta` of the page at `path`. */
function metaPrelude(path: string): string {
  const meta = {
    main: true,
    url: pathToFileURL(path).href,
    filename: path,
    dirname: dirname(path),
  };
  return `({}).constructor.assign(import.meta, ${JSON.stringify(meta)});`;
}

/** Whether a job leaves traces that a shared process would not notice. */
export function needsOwnProcess({ program: { code } }: Job): boolean {
  return STORAGE.test(code) || /\bunref\b/.test(code);
}

/** The main module of a process that runs `scripts`, in order. */
export function entryFor(scripts: Script[]): string {
  const reached = scripts.flatMap(({ reach }) => [...reach.modules]);
  const builtIns = [...new Set(reached)]
    .filter((name) => name.startsWith("node:") && isBuiltin(name));
  const names = builtIns.map((_, i) => `builtIn${i}`);
  // A literal specifier needs no permission, and fails only when it is used.
  const imports = scripts.map(({ url }) => `() => import("${url}")`);
  return [
    `import { host } from "${HOST}";`,
    ...builtIns.map((name, i) => `import ${names[i]} from "${name}";`),
    `host([${imports.join(",\n")}], [${names.join(", ")}]);`,
  ].join("\n");
}

/**
 * The arguments of that process. It takes its main module from standard input,
 * so that it looks for `deno.json` from the working directory.
 */
export function commandFor(scripts: Script[], session: Session): string[] {
  return [
    "run",
    "--quiet",
    "--no-prompt",
    "--no-code-cache",
    `--v8-flags=--max-old-space-size=${HEAP_MB},--stack-trace-limit=50`,
    // Setting up a project's packages takes longer than most pages do.
    ...scripts.some(({ external }) => external)
      ? session.lockFlags
      : ["--no-npm", "--no-lock", "--node-modules-dir=none"],
    ...renewalFlags(scripts, session),
    // Storage belongs to an origin, so a new origin has none.
    ...STORAGE.test(scripts[0].job.program.code)
      ? [`--location=https://${crypto.randomUUID()}.invalid/`]
      : [],
    ...session.options.denoFlags ?? [],
    "-",
  ];
}
