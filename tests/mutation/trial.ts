/** Builds the library once with every fault behind a switch, and tries them. */

import { join, relative } from "node:path";
import { build, stop } from "esbuild";
import { read } from "../_sources.ts";
import { finish, root } from "../doctest/_support.ts";
import { type Fault, withSwitches } from "./faults.ts";
import type { Job, Script } from "./job.ts";

export type Outcome = "noticed" | "not noticed" | "not reached";

async function buildHost(folder: string, faults: Fault[]) {
  const byFile = Map.groupBy(faults, ({ file }) => join(root, file));
  const idOf = (fault: Fault) => faults.indexOf(fault);
  await build({
    entryPoints: [join(import.meta.dirname!, "host.ts")],
    outfile: join(folder, "host.js"),
    bundle: true,
    format: "esm",
    platform: "node",
    ignoreAnnotations: true,
    plugins: [{
      name: "faults",
      setup: ({ onLoad }) =>
        onLoad({ filter: /\.ts$/ }, ({ path }) => {
          const code = read(relative(root, path));
          const contents = withSwitches(code, byFile.get(path) ?? [], idOf);
          return { contents, loader: "ts" };
        }),
    }],
  }).finally(stop);
}

/** Sets `folder` up, and gives a function that tries one of `faults`. */
export async function prepare(
  folder: string,
  faults: Fault[],
  scripts: Script[],
): Promise<(fault: Fault) => Promise<Outcome>> {
  await buildHost(folder, faults);
  scripts.forEach((script, i) =>
    Deno.writeTextFileSync(join(folder, `${i}.json`), JSON.stringify(script))
  );
  const run = (job: Job) => {
    // Of processor time, which a busy machine does not use up.
    const seconds = job.fault === undefined ? "unlimited" : "5";
    const deno = [Deno.execPath(), "run", "--no-config", "-R=.", "host.js"];
    const limited = `ulimit -c 0; ulimit -t ${seconds}; exec "$@"`;
    const command = new Deno.Command("sh", {
      args: ["-c", limited, "sh", ...deno, JSON.stringify(job)],
      cwd: folder,
      env: { NO_COLOR: "1" },
      stdout: "piped",
      stderr: "piped",
    });
    return finish(command.spawn());
  };

  const all = scripts.map((_, i) => i);
  const sound = await run({ scripts: all });
  if (sound.code !== 0) {
    throw new Error(`Cannot try faults: with none on,\n${sound.stderr}`);
  }
  const reached = (JSON.parse(sound.stdout) as number[][])
    .map((ids) => new Set(ids));

  return async (fault) => {
    const id = faults.indexOf(fault);
    const own = all.filter((script) => reached[script].has(id));
    if (own.length === 0) return "not reached";
    const { code } = await run({ fault: id, scripts: own });
    return code === 0 ? "not noticed" : "noticed";
  };
}
