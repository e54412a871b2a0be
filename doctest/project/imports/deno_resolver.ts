/** Resolves imports as Deno does, by asking a Deno that is in the project. */

import { join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile } from "../read/files.ts";
import { candidatesOf, type Project } from "../read/project.ts";
import { denoSaid, type DenoTool } from "../system/deno.ts";
import { type Processes, readTail } from "../system/processes.ts";
import { UsageError } from "../../core/usage_error.ts";
import {
  fileLink,
  isInstalled,
  isPath,
  type Link,
  type Request,
  type Resolver,
  typedTwin,
} from "./link.ts";
import { listedNpmUrl, mappedNpmUrl } from "./npm_url.ts";

/**
 * Answers each line of `[referrer, specifier]` pairs with a line of results.
 * `import.meta.resolve` goes by its module's URL, so a hook makes up a module
 * at each referrer.
 */
const SERVER = `
import { registerHooks } from "node:module";
registerHooks({
  load: () => ({ source: "export default import.meta", shortCircuit: true }),
});
const metas = new Map();
let rest = "";
for await (const text of Deno.stdin.readable.pipeThrough(new TextDecoderStream())) {
  const lines = (rest + text).split("\\n");
  rest = lines.pop();
  for (const line of lines) {
    const results = [];
    for (const [referrer, specifier] of JSON.parse(line)) {
      try {
        if (!metas.has(referrer)) metas.set(referrer, (await import(referrer)).default);
        results.push({ url: metas.get(referrer).resolve(specifier) });
      } catch (error) {
        results.push({ error: error.message });
      }
    }
    console.log(JSON.stringify(results));
  }
}`;

type Resolved = { url?: string; error?: string };

/** A resolver whose process starts when an import first needs it. */
export function denoResolver(
  project: Project,
  guessesEndings: boolean,
  deno: DenoTool,
  processes: Processes,
): Resolver {
  // A library for Node may have a `deno.json` only to be published on JSR.
  const isSloppy = guessesEndings ||
    project.configs.some(({ unstable }) =>
      unstable.includes("sloppy-imports")
    ) || deno.importFlags().includes("--unstable-sloppy-imports");
  const { nodeModulesDir = "manual" } = project.configs.at(-1) ?? {};
  let server: ReturnType<typeof start> | undefined;

  async function start() {
    const child = processes.spawn([
      await deno.path(),
      "eval",
      "--quiet",
      "--ext=js",
      "--no-lock",
      ...deno.configFlags(project),
      // In any other mode it would install the project's packages first.
      "--node-modules-dir=manual",
      SERVER,
    ], { cwd: project.root });
    const waiting: PromiseWithResolvers<Resolved[]>[] = [];
    const ended = Promise.all([
      readTail(child.stderr),
      (async () => {
        let rest = "";
        for await (const text of child.stdout.setEncoding("utf8")) {
          const lines = (rest + text).split("\n");
          rest = lines.pop()!;
          for (const line of lines) waiting.shift()!.resolve(JSON.parse(line));
        }
      })(),
    ]).then(([stderr]): never => {
      processes.throwIfOver();
      throw new UsageError(
        `Deno cannot read the project in ${project.root}: ${denoSaid(stderr)}`,
      );
    });
    ended.catch(() => {});
    return (pairs: string[][]) => {
      waiting.push(Promise.withResolvers());
      child.stdin.write(`${JSON.stringify(pairs)}\n`);
      return Promise.race([waiting.at(-1)!.promise, ended]);
    };
  }

  function linkOf({ url, error }: Resolved, request: Request): Link {
    const { specifier } = request;
    const isPackage = !isPath(specifier) &&
      (!url || url.includes("/node_modules/"));
    const npmUrl = isPackage && (mappedNpmUrl(request) ??
      (nodeModulesDir !== "manual" && listedNpmUrl(request)));
    if (npmUrl) return { is: "external", url: npmUrl };
    if (!url) {
      const why = error!.replace(/ from ["']file:.*?["']/, "");
      return { is: "missing", why, paths: [] };
    }
    if (!url.startsWith("file:")) return { is: "external", url };
    const { search, hash, pathname } = new URL(url);
    // A stray % is a character of the name.
    const path = fileURLToPath(
      `file://${pathname.replace(/%(?![\da-f]{2})/gi, "%25")}`,
    );
    const paths = isSloppy ? candidatesOf(path) : [path];
    const found = paths.find(isFile);
    if (found) {
      // A package's JavaScript has the types that lie beside it.
      const file = isPath(specifier) ? found : typedTwin(found);
      return fileLink(file, url, search + hash);
    }
    if (isInstalled(path)) return { is: "external", url };
    const meant = candidatesOf(path).find(isFile);
    const why = meant
      ? `Deno needs the file's whole name, ${meant.split(sep).at(-1)}`
      : "there is no such file";
    return { is: "missing", why, paths };
  }

  const referrerOf = ({ folder }: Request) =>
    pathToFileURL(join(folder, "example.mjs")).href;
  const remapsPaths = project.configs.some((config) => config.remapsPaths);

  return async (requests) => {
    const asked = requests.filter(({ specifier }) =>
      remapsPaths || !isPath(specifier)
    );
    const pairs = asked.map((one) => [referrerOf(one), one.specifier]);
    const answers = asked.length > 0
      ? await (await (server ??= start()))(pairs)
      : [];
    const answerOf = new Map(asked.map((request, i) => [request, answers[i]]));
    return requests.map((request) => {
      try {
        const url = () => new URL(request.specifier, referrerOf(request)).href;
        return linkOf(
          answerOf.get(request) ?? { url: url() },
          request,
        );
      } catch (error) {
        return { is: "missing", why: (error as Error).message, paths: [] };
      }
    });
  };
}
