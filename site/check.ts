import { join } from "node:path";
import { shown } from "./content/read.ts";
import { root, type Settings } from "./settings.ts";
import { SiteError } from "./site_error.ts";

/** The example runner, called on pages or folders. */
export function doctest(
  paths: string[],
  { flags = [], signal }: { flags?: string[]; signal?: AbortSignal } = {},
): Deno.Command {
  const cli = join(root, "doctest/cli.ts");
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", cli, "--jsdoc", ...flags, ...paths.map(shown)],
    cwd: root,
    stdin: "null",
    signal,
  });
}

/** Runs every example of the book and the library, and throws if one fails. */
export async function checkExamples(
  { source, library }: Settings,
): Promise<void> {
  const { success } = await doctest([source, library]).spawn().status;
  if (success) return;
  throw new SiteError(
    "Cannot build the site: an example failed. The last build is untouched",
  );
}
