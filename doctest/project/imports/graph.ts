/** Follows imports through a project's local files. */

import { basename, dirname } from "node:path";
import { mapWithPauses } from "../pause.ts";
import type { Import } from "../../core/program/scan.ts";
import { aliasLink } from "./alias.ts";
import { isPath, type Link, type Request, type Resolver } from "./link.ts";
import type { ImportRules } from "./setup.ts";
import type { SourceFile, Sources } from "./source.ts";

/** An import, with where it leads. */
export interface Edge extends Import {
  folder: string;
  link: Link;
  /** Where its `@ts-types` comment leads. */
  typesLink?: Link;
}

/** A local file, with where its imports lead. */
export interface LinkedFile extends SourceFile {
  edges: Edge[];
}

/** Local files, by path. */
export type Files = Map<string, LinkedFile>;

/** Everything that some imports lead to. */
export interface Closure {
  files: Files;
  /** The first imports, and then those of the files. */
  edges: Edge[];
}

/** An import that is yet to be resolved. */
export type Site = Import & { folder: string };

/** The local files that examples with the same rules have reached so far. */
export class ImportGraph {
  readonly rules: ImportRules;
  readonly #resolver: Resolver;
  readonly #sources: Sources;
  readonly #links = new Map<string, Link>();
  readonly #sites = new Map<SourceFile, Site[]>();
  readonly #linked = new Map<SourceFile, LinkedFile>();
  readonly #closures = new Map<string, Closure>();

  constructor(rules: ImportRules, resolver: Resolver, sources: Sources) {
    this.rules = rules;
    this.#resolver = resolver;
    this.#sources = sources;
  }

  /** Whether a new file, or a change of packages, could send an import elsewhere. */
  get mayBeOutdated(): boolean {
    return [...this.#links].some(([key, link]) =>
      link.is === "local"
        ? !isExact(key.split("\0")[1], link.path, this.rules)
        : link.is === "missing" || !link.url
    );
  }

  /** The local file at `path`. */
  file(path: string): SourceFile {
    return this.#sources.read(path, this.rules.setup.project.kind);
  }

  /** Resolves `sites` and all that they lead to, a level at a time. */
  async explore(sites: Site[]): Promise<void> {
    const seen = new Set<SourceFile>();
    while (sites.length > 0) {
      const wanted = new Map(
        sites.flatMap(requestsOf).map((request) => [keyOf(request), request]),
      );
      const unknown = [...wanted].filter(([key]) => !this.#links.has(key));
      const links = await this.#resolve(unknown.map(([, request]) => request));
      unknown.forEach(([key], i) => this.#links.set(key, links[i]));
      const found = await mapWithPauses(
        wanted.keys(),
        (key) =>
          this.#filesOf(this.#links.get(key)).flatMap((file) => {
            if (seen.has(file) || this.#linked.has(file)) return [];
            seen.add(file);
            return this.#sitesOf(file);
          }),
      );
      sites = found.flat();
    }
  }

  /** A site that has been explored, with where it leads. */
  edge(site: Site): Edge {
    const [link, typesLink] = requestsOf(site)
      .map((request) => this.#links.get(keyOf(request))!);
    return { ...site, link, typesLink };
  }

  /** A file that has been explored. */
  #link(file: SourceFile): LinkedFile {
    if (!this.#linked.has(file)) {
      const edges = this.#sitesOf(file).map((site) => this.edge(site));
      this.#linked.set(file, { ...file, edges });
    }
    return this.#linked.get(file)!;
  }

  /** All that explored `edges` lead to. Equal ones share the result. */
  closure(edges: Edge[]): Closure {
    const key = edges.flatMap(requestsOf).map(keyOf).join("\n");
    if (!this.#closures.has(key)) {
      const closure: Closure = { files: new Map(), edges: [...edges] };
      for (const { link, typesLink } of closure.edges) {
        for (const file of [link, typesLink].flatMap((l) => this.#filesOf(l))) {
          if (closure.files.has(file.path)) continue;
          closure.files.set(file.path, this.#link(file));
          closure.edges.push(...this.#link(file).edges);
        }
      }
      this.#closures.set(key, closure);
    }
    return this.#closures.get(key)!;
  }

  /** The files at `paths` with all that they import, and all that `sites` lead to. */
  async closureOf(paths: string[], sites: Site[] = []): Promise<Closure> {
    const own = paths.map((path) => this.file(path));
    const all = [...sites, ...own.flatMap((file) => this.#sitesOf(file))];
    await this.explore(all);
    const { files, edges } = this.closure(all.map((site) => this.edge(site)));
    const first = own.map((file) => [file.path, this.#link(file)] as const);
    return { files: new Map([...first, ...files]), edges };
  }

  /** What JSX in `code` imports without saying so. */
  jsxSites(code: string, folder: string): Site[] {
    const { jsx } = this.rules.setup;
    const named = /@jsxImportSource\s+([^\s*]+)/.exec(code)?.[1];
    if (!named && !jsx.isAutomatic) return [];
    const specifier = (named ?? jsx.source) + jsx.path;
    const types = !named && jsx.types ? jsx.types + jsx.path : undefined;
    return [{ specifier, types, folder, at: 0, kind: "dynamic" }];
  }

  #sitesOf(file: SourceFile): Site[] {
    if (!this.#sites.has(file)) {
      const { path, text, imports, references, selfTypes } = file;
      const folder = dirname(path);
      const isDenos = this.rules.setup.project.kind === "deno";
      const comments = isDenos
        ? [...references, ...selfTypes ? [selfTypes] : []]
        : [];
      this.#sites.set(file, [
        ...imports.map((each) => ({ ...each, folder })),
        ...comments.map((specifier) => typeSite(specifier, folder)),
        ...path.endsWith("x") ? this.jsxSites(text, folder) : [],
      ]);
    }
    return this.#sites.get(file)!;
  }

  #filesOf(link?: Link): SourceFile[] {
    const paths = link?.is === "local"
      ? [link.path, link.types]
      : [link?.types];
    return paths.flatMap((path) => path ? [this.file(path)] : []);
  }

  async #resolve(requests: Request[]): Promise<Link[]> {
    const isAlias = ({ specifier }: Request) =>
      Object.hasOwn(this.rules.aliases, specifier);
    const others = requests.filter((request) => !isAlias(request));
    const links = others.length > 0 ? await this.#resolver(others) : [];
    let next = 0;
    return requests.map((request) =>
      isAlias(request)
        ? aliasLink(request.specifier, this.rules.aliases[request.specifier])
        : links[next++]
    );
  }
}

/** An import of types alone, which no statement makes. */
export function typeSite(specifier: string, folder: string): Site {
  return { specifier, folder, at: 0, kind: "type" };
}

/** Whether it took no search to find that `specifier` means `path`. */
function isExact(specifier: string, path: string, rules: ImportRules): boolean {
  if (!/tsx?$/.test(path)) return false;
  return isPath(specifier)
    ? basename(specifier) === basename(path)
    : rules.setup.project.kind === "deno";
}

function requestsOf({ folder, specifier, kind, types }: Site): Request[] {
  const request = { folder, specifier, byRequire: kind === "require" };
  return types
    ? [request, { folder, specifier: types, byRequire: false }]
    : [request];
}

function keyOf({ folder, specifier, byRequire }: Request): string {
  return `${folder}\0${specifier}${byRequire ? "\0" : ""}`;
}
