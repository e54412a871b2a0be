import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isWithin } from "./settings/paths.ts";
import { type Project, readProject } from "./settings/project.ts";
import { SiteError } from "./site_error.ts";

/** The repository's folder. */
export const root: string = resolve(import.meta.dirname!, "..");

/** What to build, where to put it, and where it will be served. */
export interface Settings {
  project: Project;
  /** The site's name. */
  title: string;
  /** The folder of Markdown pages. */
  source: string;
  /** The JSON file that lists the pages in reading order. */
  contents: string;
  /** The folder whose `mod.ts` the API reference describes. */
  library: string;
  output: string;
  cache: string;
  /** Where the site is public, without a path. Absent while it is not. */
  origin?: string;
  /** The path of the home page, with a slash at each end. */
  base: string;
  port: number;
}

const flags = {
  source: { type: "string", default: join(root, "docs") },
  contents: { type: "string", default: join(root, "site/contents.json") },
  library: { type: "string", default: join(root, "lib") },
  output: { type: "string", default: join(root, "_site") },
  cache: { type: "string", default: join(root, ".cache/site") },
  url: { type: "string" },
  base: { type: "string" },
  port: { type: "string", default: "3000" },
} as const;

/** Reads the settings from flags, then `SITE_URL` and `BASE_PATH`. */
export function readSettings(
  args: string[],
  env: Record<string, string | undefined> = Deno.env.toObject(),
): Settings {
  const given = parseFlags(args);
  const address = given.url ?? env.SITE_URL;
  const url = address ? parseUrl(address) : undefined;
  return {
    project: readProject(root, { library: resolve(given.library) }),
    title: "Scalinata",
    source: resolve(given.source),
    contents: resolve(given.contents),
    library: resolve(given.library),
    output: parseOutput(resolve(given.output), resolve(given.source)),
    cache: resolve(given.cache),
    origin: url?.origin,
    base: parseBase(given.base ?? (env.BASE_PATH || url?.pathname) ?? "/"),
    port: parsePort(given.port),
  };
}

export { isWithin, wayTo } from "./settings/paths.ts";

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: flags }).values;
  } catch (error) {
    const names = Object.keys(flags).map((name) => `--${name}`).join(", ");
    throw new SiteError(
      `Cannot read the settings: ${(error as Error).message}\nFlags: ${names}`,
    );
  }
}

function parseUrl(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text);
  throw new SiteError(
    `Cannot use "${text}" as the site's URL: it must start with https:// or http://`,
  );
}

function parseBase(text: string): string {
  const parts = text.split("/").filter(Boolean);
  if (parts.every((part) => /^(?!\.+$)[\w.~%-]+$/.test(part))) {
    return ["", ...parts, ""].join("/");
  }
  throw new SiteError(
    `Cannot use "${text}" as the base path: write it as in /scalinata/`,
  );
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new SiteError(`Cannot listen on "${text}": a port is from 0 to 65535`);
}

/** A build replaces the whole folder, so it must hold nothing of value. */
function parseOutput(output: string, source: string): string {
  const isReplaceable = !existsSync(output) || basename(output) === "_site" ||
    Deno.statSync(output).isDirectory && readdirSync(output).length === 0 ||
    ["llms.txt", "pagefind"].every((name) => existsSync(join(output, name)));
  if (isReplaceable && !isWithin(output, source)) return output;
  throw new SiteError(
    `Cannot write the site to ${output}: it holds files that are not from an earlier build. Choose an empty folder`,
  );
}
