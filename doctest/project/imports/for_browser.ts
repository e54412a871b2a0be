/** A browser loads no package itself, so their files are found as a bundler finds them. */

import enhanced from "enhanced-resolve";
import { isBuiltin } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findUp } from "../read/project.ts";
import type { Closure, Edge, Files, LinkedFile, Site } from "./graph.ts";
import { type Link, splitPackage } from "./link.ts";
import { LOADABLE, type SourceFile, Sources } from "./source.ts";

/** Stands for a module that a package's `browser` field leaves out. */
const EMPTY = resolve("/.scalinata/empty.cjs");

/** Makes a local file of all that a browser must be given. It reads each once. */
export class BrowserLinks {
  readonly #sources = new Sources();
  readonly #resolvers: ((folder: string, request: string) => string | false)[];
  readonly #files: Files = new Map();
  readonly #closures = new WeakMap<Closure, Closure>();

  /** `conditions` are the export conditions that the project adds. */
  constructor(conditions: string[]) {
    this.#resolvers = ["import", "require"].map((how) =>
      enhanced.create.sync({
        conditionNames: ["browser", "module", how, ...conditions],
        aliasFields: ["browser"],
        mainFields: ["browser", ...how === "import" ? ["module"] : [], "main"],
        extensions: [".js", ".mjs", ".json"],
      })
    );
  }

  /** `edge`, with a link that leaves nothing to the runtime. */
  edge(edge: Edge): Edge {
    const { link } = edge;
    const isOwn = link.is !== "external" || /^data:/.test(link.url ?? "");
    return isOwn || edge.kind === "type"
      ? edge
      : { ...edge, link: this.#find(edge, requestOf(edge, link.url)) };
  }

  /** `closure`, with the files of the packages that it leads to. */
  closure(closure: Closure): Closure {
    if (this.#closures.has(closure)) return this.#closures.get(closure)!;
    const edges = closure.edges.map((edge) => this.edge(edge));
    const files: Files = new Map();
    for (const [path, file] of closure.files) {
      if (!this.#files.has(path)) {
        const edges = file.edges.map((edge) => this.edge(edge));
        this.#files.set(path, { ...file, edges });
      }
      files.set(path, this.#files.get(path)!);
    }
    for (const { link } of edges) {
      if (link.is !== "local" || files.has(link.path)) continue;
      files.set(link.path, this.#file(link.path));
      edges.push(...files.get(link.path)!.edges);
    }
    this.#closures.set(closure, { files, edges });
    return this.#closures.get(closure)!;
  }

  #file(path: string): LinkedFile {
    if (!this.#files.has(path)) {
      const file = this.#read(path);
      const edges = file.imports.map((one) => {
        const site = { ...one, folder: dirname(path) };
        return { ...site, link: this.#find(site, one.specifier) };
      });
      this.#files.set(path, { ...file, edges });
    }
    return this.#files.get(path)!;
  }

  #read(path: string): SourceFile {
    const style = /^(.*\.css)\.cjs$/.exec(path)?.[1];
    const file = this.#sources.read(style ?? path, "package");
    if (!style && path !== EMPTY) return file;
    const text = style
      ? 'document.head.appendChild(document.createElement("style"))' +
        `.textContent = ${JSON.stringify(file.text)};`
      : "";
    const url = pathToFileURL(path).href;
    const made = { path, url, text, imports: [], problem: undefined };
    return { ...file, ...made, format: "commonjs" };
  }

  #find({ folder, kind, attribute = "json" }: Site, request: string): Link {
    const missing = (why: string): Link => ({ is: "missing", why, paths: [] });
    if (attribute !== "json") {
      return missing(`the runner gives a browser no ${attribute} import`);
    }
    let path;
    try {
      path = this.#resolvers[+(kind === "require")](folder, request);
    } catch (error) {
      return missing(whyNotFound(request, folder, error as Error));
    }
    if (path === false) return { is: "local", path: EMPTY };
    path = path.replace(/(?<!\0)[?#].*/, "").replaceAll("\0", "");
    if (path.endsWith(".css")) return { is: "local", path: `${path}.cjs` };
    return LOADABLE.test(path)
      ? { is: "local", path }
      : missing(`a browser cannot import ${basename(path)}`);
  }
}

/** What to look for on disk. */
function requestOf({ specifier }: Edge, url = "node:"): string {
  if (url.startsWith("file:")) return fileURLToPath(url);
  if (url.startsWith("npm:")) return splitPackage(url).join("");
  // A package may stand in for one of Node's modules.
  return url.startsWith("node:") ? specifier : url;
}

function whyNotFound(request: string, folder: string, error: Error): string {
  if (isBuiltin(request)) return "it is Node's, and a browser does not have it";
  const [name] = splitPackage(request);
  const isThere = /^[./#]/.test(request) ||
    findUp(folder, `node_modules/${name}`);
  return isThere
    ? error.message
    : "for a browser, a package must be installed in node_modules";
}
