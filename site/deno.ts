import { stripVTControlCharacters } from "node:util";
import { root } from "./settings.ts";
import { SiteError } from "./site_error.ts";

/** What a subcommand of the running Deno prints. There may be none on PATH. */
export async function denoOutput(...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args,
    cwd: root,
  }).output();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  const reason = stripVTControlCharacters(decoder.decode(stderr));
  throw new SiteError(`Cannot run deno ${args.join(" ")}:\n${reason}`);
}
