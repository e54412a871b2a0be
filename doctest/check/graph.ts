/** Asks Deno what the examples' imports lead to. */

import { dirname } from "node:path";
import type { Job } from "../job.ts";
import type { Session } from "../session.ts";
import { explorer, merge, type Reach } from "./reach.ts";

type Import = [folder: string, specifier: string];

/** Finds the reach of each job, with one call of Deno if all goes well. */
export async function findReach(
  jobs: Job[],
  session: Session,
): Promise<Map<Job, Reach>> {
  const importsOf = (job: Job): string[] =>
    job.specifiers.map((specifier) =>
      JSON.stringify([dirname(job.page.path), specifier])
    );
  const found = new Map<string, Reach>();
  let files = 0;

  async function resolve(keys: string[]): Promise<void> {
    const { scratch } = session;
    const urls = keys.map((key) => {
      const [folder, specifier]: Import = JSON.parse(key);
      const code = `import ${JSON.stringify(specifier)};`;
      return scratch.write(`import-${files++}.ts`, code, folder);
    });
    const code = urls.map((url) => `import "${url}";`).join("\n");
    const entry = scratch.write(`import-${files++}.ts`, code, Deno.cwd());
    const { success, stdout } = await session.tool("info", ["--json", entry]);
    if (success) {
      const reachOf = explorer(JSON.parse(stdout));
      keys.forEach((key, i) => found.set(key, reachOf(urls[i])));
    } else if (keys.length === 1) {
      // The check or the run will say why; until then it is kept apart.
      const ambient = new Set(keys);
      const unknown = { modules: new Set<string>(), imports: [] };
      found.set(keys[0], { ...unknown, ambient, external: true });
    } else {
      await resolve(keys.slice(0, keys.length >> 1));
      await resolve(keys.slice(keys.length >> 1));
    }
  }

  const keys = [...new Set(jobs.flatMap(importsOf))];
  if (keys.length > 0) await resolve(keys);
  const merged = new Map<string, Reach>();
  return new Map(jobs.map((job) => {
    const keys = importsOf(job);
    const id = keys.join();
    if (!merged.has(id)) {
      merged.set(
        id,
        merge(keys.map((key) => found.get(key)!)),
      );
    }
    return [job, merged.get(id)!];
  }));
}
