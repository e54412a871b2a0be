/** The Deno that resolves and runs examples, and its flags for a project. */

import { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { exists, type Project } from "../read/project.ts";
import { UsageError } from "../../core/usage_error.ts";
import { isAtLeast } from "../../core/version.ts";
import type { Processes } from "./processes.ts";
import { executable, IS_WINDOWS } from "./os.ts";
import { findProgram, type Installed } from "./programs.ts";

/** The first Deno with module hooks. */
const WITH_HOOKS = "2.8";

/** The one to fetch, where the runner's own is older. */
const FETCHED = "2.9.6";

/** Calls of Deno on the examples' behalf. */
export class DenoTool {
  readonly #processes: Processes;
  readonly #userFlags: readonly string[];
  readonly #locks = new Map<string, string>();
  #installed?: Promise<Installed>;

  constructor(processes: Processes, userFlags: readonly string[]) {
    this.#processes = processes;
    this.#userFlags = userFlags;
  }

  /** The Deno to use. Throws if the machine has none. */
  installed(): Promise<Installed> {
    return this.#installed ??= findProgram("deno").then((found) =>
      isAtLeast(found.version, WITH_HOOKS)
        ? found
        : fetchDeno(found, this.#processes)
    );
  }

  /** Its file. */
  async path(): Promise<string> {
    return (await this.installed()).path;
  }

  /** Runs one of Deno's tools to its end. */
  async output(args: string[], cwd?: string): ReturnType<Processes["output"]> {
    return await this.#processes.output([await this.path(), ...args], { cwd });
  }

  /** The flags that put Deno in `project`, wherever it is started. */
  configFlags({ kind, configs }: Project): string[] {
    if (configs.length > 0) return [`--config=${configs[0].path}`];
    return kind === "package"
      ? ["--no-config", "--node-modules-dir=manual"]
      : ["--no-config"];
  }

  /** The flags that keep to the project's lock file, and never write to it. */
  lockFlags({ configs }: Project): string[] {
    const lock = configs.at(-1)?.lock;
    if (!lock || !exists(lock)) return ["--no-lock"];
    if (!this.#locks.has(lock)) {
      const folder = this.#processes.temporaryFolder();
      const copy = join(folder, `${this.#locks.size}.lock`);
      writeFileSync(copy, readFileSync(lock));
      this.#locks.set(lock, copy);
    }
    return [`--lock=${this.#locks.get(lock)}`, "--frozen=false"];
  }

  /** Those of the user's flags that bear on what may be imported. */
  importFlags(): string[] {
    const all = this.#userFlags.some((flag) => /^(-A|--allow-all)$/.test(flag));
    return [
      ...this.#userFlags.filter((flag) =>
        /^(--(allow|deny)-import|-I|--unstable-)/.test(flag)
      ),
      ...all ? ["--allow-import"] : [],
    ];
  }
}

/**
 * Has Deno put the binary of the npm package `deno` in its own cache, where it
 * stays. The project's packages are left as they are.
 */
async function fetchDeno(
  old: Installed,
  processes: Processes,
): Promise<Installed> {
  const { platform, arch } = process;
  const isMusl = typeof Deno !== "undefined" && Deno.build.env === "musl";
  const name = `@deno/${platform}-${arch}` +
    (platform === "linux" ? isMusl ? "-musl" : "-glibc" : "");
  const manifest = `npm:${name}@${FETCHED}/package.json`;
  const locate = `
    import "${manifest}" with { type: "json" };
    import { fileURLToPath } from "node:url";
    console.log(fileURLToPath(import.meta.resolve("${manifest}")));`;
  // An older Deno does not read the certificates that Node and npm are given.
  const authority = process.env.DENO_CERT ??
    process.env.NODE_EXTRA_CA_CERTS;
  const { success, stdout, stderr } = await processes.output([
    old.path,
    "eval",
    "--no-config",
    "--no-lock",
    "--node-modules-dir=none",
    locate,
  ], { env: authority ? { DENO_CERT: authority } : {} });
  const path = join(
    stdout.trim(),
    "..",
    executable("deno"),
  );
  if (!success || !exists(path)) {
    throw new UsageError(
      `Cannot fetch Deno ${FETCHED}, which the examples need in place of ` +
        `${old.version}: ${denoSaid(stderr)}. ` +
        `Install Deno ${WITH_HOOKS} or later`,
    );
  }
  if (!IS_WINDOWS && !(statSync(path).mode & 0o100)) chmodSync(path, 0o755);
  return { path, version: FETCHED };
}

/** The error in what Deno wrote to standard error, without its stack. */
export function denoSaid(stderr: string): string {
  return stderr.slice(Math.max(0, stderr.search(/^error: /m)))
    .replace(/^error: /, "").replace(/\n\s+at .*/g, "").trim();
}
