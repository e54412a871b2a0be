/** Times the builds of the site's benchmarks. */

import { build } from "../tests/site/_scratch.ts";

/** Nanoseconds since a reading of `performance.now()`. */
export function since(start: number): number {
  return (performance.now() - start) * 1e6;
}

/** Times our `build` command, which must succeed. */
export async function timeBuild(
  flags: string[],
  cwd?: string,
): Promise<number> {
  const begun = performance.now();
  const { code, said } = await build(flags, cwd);
  if (code === 0) return since(begun);
  throw new Error(`Cannot time a build that fails:\n${said}`);
}

/** Times another program, which must succeed. */
export async function timeCommand(
  [program, ...args]: string[],
  cwd: string,
): Promise<number> {
  const begun = performance.now();
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
  }).output();
  if (success) return since(begun);
  const words = [stdout, stderr].map((x) => new TextDecoder().decode(x));
  throw new Error(
    `Cannot run ${program} ${args.join(" ")}:\n${words.join("")}`,
  );
}
