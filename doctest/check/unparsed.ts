/**
 * Gets the compiler's codes for an example that does not parse. Deno's own
 * parser refuses such a module first, and gives no code; but it hands the
 * files of a package to the compiler unread.
 */

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Job } from "../job.ts";
import type { Session } from "../session.ts";
import { parseDiagnostics } from "./diagnostics.ts";

/** The codes, such as `TS1134`, of what is wrong with the job's code. */
export async function syntaxErrorCodes(
  { id, program }: Job,
  session: Session,
): Promise<string[]> {
  const root = join(session.scratch.folder, `unparsed-${id}`);
  const types = `index.${program.syntax}`;
  const files = {
    "deno.json": `{ "nodeModulesDir": "manual" }`,
    "package.json": `{ "dependencies": { "example": "1" } }`,
    "main.ts": `import type {} from "example";`,
    "node_modules/example/package.json": JSON.stringify({
      name: "example",
      version: "1.0.0",
      type: "module",
      types,
    }),
    [`node_modules/example/${types}`]: `${program.code}\nexport {};`,
  };
  Deno.mkdirSync(join(root, "node_modules/example"), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(root, name), text);
  }
  const { stderr } = await session.tool("check", [
    "--all",
    `--config=${join(root, "deno.json")}`,
    pathToFileURL(join(root, "main.ts")).href,
  ]);
  return parseDiagnostics(stderr).flatMap(({ code }) => code ?? []);
}
