/** Resolves imports as `tsc` and `tsx` do, by asking the compiler. */

import { join, normalize, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Setup } from "../project/imports/setup.ts";
import { isFile } from "../project/read/files.ts";
import { candidatesOf, findUp } from "../project/read/project.ts";
import type { Compiler } from "./client.ts";
import { PLUG_N_PLAY } from "../core/usage_error.ts";
import { ENUMS, optionsOf } from "./options.ts";
import {
  builtInLink,
  fileLink,
  isInstalled,
  isPath,
  type Link,
  type Request,
  type Resolver,
  splitPackage,
} from "../project/imports/link.ts";
import { DECLARATIONS } from "../project/imports/source.ts";

/** The export conditions that pick a project's own files on each runtime. */
const CONDITIONS = {
  deno: ["node"],
  node: ["node"],
  bun: ["bun", "node"],
  browser: ["browser"],
};

/** A resolver for a project that has this setup. */
export function packageResolver(
  setup: Setup,
  compiler: Compiler,
): Resolver {
  const options = optionsOf(setup);
  // `tsx` takes a path with no ending whatever the project's `module` is.
  const forTypes = {
    ...options,
    module: ENUMS.preserve,
    moduleResolution: ENUMS.bundler,
  };
  const forCode = {
    ...forTypes,
    noDtsResolution: true,
    customConditions: [
      ...CONDITIONS[setup.runtime],
      ...options.customConditions ?? [],
    ],
  };

  async function resolveAll(requests: Request[]): Promise<Link[]> {
    const [code, types] = await Promise.all(
      [forCode, forTypes].map((compilerOptions) =>
        compiler.call("createModuleResolver", { compilerOptions })
      ),
    );
    async function find(resolver: number, request: Request) {
      const { resolvedModule } = await compiler.call("resolveModuleName", {
        resolver,
        moduleName: request.specifier,
        containingDirectory: request.folder,
        resolutionMode: request.byRequire ? ENUMS.commonjs : ENUMS.esnext,
      });
      const path = resolvedModule?.resolvedFileName;
      return path ? normalize(path) : undefined;
    }
    const links = await Promise.all(requests.map(async (request) => {
      const link = plainLink(request);
      if (link) return link;
      const path = await find(code, request);
      if (path && isInstalled(path)) return { is: "external" } as const;
      const own = path
        ? fileLink(path, pathToFileURL(path).href)
        : missing(request);
      if (path && /\.[cm]?tsx?$/.test(path)) return own;
      const typed = await find(types, request);
      return typed && DECLARATIONS.test(typed) && !isInstalled(typed)
        ? { ...own, types: typed }
        : own;
    }));
    for (const resolver of [code, types]) {
      compiler.call("releaseModuleResolver", { resolver }).catch(() => {});
    }
    return links;
  }
  return (requests) => compiler.retrying(() => resolveAll(requests));
}

/** The link of a specifier that takes no searching. */
function plainLink({ folder, specifier }: Request): Link | undefined {
  const isUrl = /^[a-z][a-z\d+.-]+:/i.test(specifier);
  if (/^https?:/i.test(specifier)) {
    const why = "in a package.json project, nothing is fetched from the web";
    return { is: "missing", why, paths: [] };
  }
  if (isUrl && !specifier.startsWith("file:")) {
    return { is: "external", url: specifier };
  }
  if (!isUrl && !isPath(specifier)) return builtInLink(specifier);
  try {
    const url = new URL(specifier, pathToFileURL(join(folder, "example.mjs")));
    const path = fileURLToPath(url);
    // For `./a.js`, a file `a.ts` comes first, and `a.d.ts` has the types.
    const isPlain = url.search || url.hash || !/\.[cm]?jsx?$/.test(path);
    if (isPlain && isFile(path)) {
      return fileLink(path, url.href, url.search + url.hash);
    }
  } catch {
    // It is no valid URL, but may be a valid path.
  }
}

function missing({ folder, specifier }: Request): Link {
  if (isPath(specifier)) {
    const paths = candidatesOf(resolve(folder, specifier));
    return { is: "missing", why: "there is no such file", paths };
  }
  const [name] = splitPackage(specifier);
  // Deno will know what to make of it.
  if (findUp(folder, join("node_modules", name))) return { is: "external" };
  const why = findUp(folder, ".pnp.cjs") ?? findUp(folder, ".pnp.js")
    ? PLUG_N_PLAY
    : specifier.startsWith("#")
    ? "no file of the package's imports matches it"
    : `${name} is not installed, or its files have not been built`;
  return { is: "missing", why, paths: [] };
}
