/** Finds where each link of the pages leads on the site. */

import { realpathSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import type { Settings } from "../settings/mod.ts";
import { isFile, isFolder, isWithin, wayTo } from "../settings/paths.ts";
import { repositoryUrl } from "../settings/repository.ts";
import { linkedDraft, sourcePath } from "./listings.ts";
import { type Draft, href, type Page, usualRoute } from "./page.ts";
import type { Sources } from "./sources.ts";

/** A link's address on the site, and what is wrong with it, if anything. */
export interface Destination {
  address: string;
  fault?: string;
}

/** A file that is there, and is not to be published. */
class Withheld {
  constructor(readonly reason: string) {}
}

const DRAFT = new Withheld("it is a draft, so it is not published");
const LEFT_OUT = new Withheld(
  "it is a draft, has `url: false` or is ignored, so it is not published",
);
const IGNORED = new Withheld(".gitignore lists it, so it is not published");

/** Follows links, and takes into the site the project's files that they name. */
export class Links {
  /** The files that are published as they are, by their path on the site. */
  readonly attachments = new Map<string, string>();
  readonly #settings: Settings;
  readonly #sources: Sources;
  readonly #add: (draft: Draft) => Page;
  /** By the file that a link would name: a generated page's is under `source`. */
  readonly #byFile = new Map<string, Page>();
  readonly #byRoute = new Map<string, Page>();

  /** `add` is called for the page of each linked file that is no page. */
  constructor(
    settings: Settings,
    pages: Iterable<Page>,
    sources: Sources,
    add: (draft: Draft) => Page,
  ) {
    this.#settings = settings;
    this.#sources = sources;
    this.#add = add;
    for (const page of pages) {
      this.#byFile.set(join(settings.source, page.path), page);
      this.#byFile.set(this.#fileOf(page), page);
      this.#byRoute.set(page.route, page);
      const usual = usualRoute(page);
      if (!this.#byRoute.has(usual)) this.#byRoute.set(usual, page);
    }
    for (const file of sources.attachments) {
      this.attachments.set(wayTo(settings.source, file), file);
    }
  }

  /** Follows `target`, as it is written on the page `from`. */
  follow(from: Page, target: string): Destination {
    const { base, isEmbedded, project } = this.#settings;
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return { address: target };
    const [, way, hash] = /^([^?#]*)[^#]*(.*)$/s.exec(target)!;
    if (way === "") return { address: target, fault: anchorFault(from, hash) };
    const path = decode(way);
    const files = this.#candidates(from, path);
    const page = files.map((file) => this.#pageAt(file)).find(Boolean) ??
      this.#routed(from, path);
    const to = page ??
      files.values().map((file) => this.#take(file)).find(Boolean);
    if (to instanceof Withheld) return { address: target, fault: to.reason };
    if (typeof to === "string") return { address: href(base, to) + hash };
    // GitHub's `#L10` names a line of the file.
    const isOfLines = to?.kind === "linked" && /^#L\d+(-L\d+)?$/.test(hash);
    if (to?.kind === "listing" || isOfLines) {
      return { address: href(base, to.route) };
    }
    if (to) {
      const address = href(base, to.route) + hash;
      // A build has a home page in any case, and lists no draft.
      const isDead = to.isUnpublished && to.kind !== "home" &&
        !from.isUnpublished && from.kind !== "contents";
      return { address, fault: isDead ? DRAFT.reason : anchorFault(to, hash) };
    }
    // The site around this one has pages that are not known here.
    if (isEmbedded && path.startsWith("/")) return { address: target };
    const folder = files.find(isFolder);
    const address = folder && repositoryUrl(project, folder, "tree");
    if (address) return { address };
    return {
      address: target,
      fault: folder
        ? "it is a folder with no index page, and the project names no repository"
        : "there is no such file",
    };
  }

  #fileOf({ kind, path, sourceFile }: Page): string {
    return kind !== "api" && sourceFile || join(this.#settings.source, path);
  }

  /** The files that a path may name, from the page's place and from its source's. */
  #candidates(from: Page, path: string): string[] {
    const { source, isEmbedded, project: { root } } = this.#settings;
    const folders = !path.startsWith("/")
      ? [
        this.#fileOf(from),
        ...from.sourceFile ? [realpathSync(from.sourceFile)] : [],
      ].map(dirname)
      : isEmbedded
      ? []
      : [source, root];
    return [...new Set(folders)].map((folder) => resolve(folder, `./${path}`));
  }

  #pageAt(file: string): Page | undefined {
    const isRoot = file === this.#settings.project.root;
    return this.#byFile.get(file) ??
      (isRoot ? this.#byRoute.get("") : undefined) ??
      pageFilesOf(file).map((name) => this.#byFile.get(name)).find(Boolean);
  }

  /** A link may be written for the site, from the page's own address. */
  #routed(from: Page, path: string): Page | undefined {
    const { base, isEmbedded } = this.#settings;
    const address = posix.resolve(base, from.route, path).replace(/\/?$/, "/");
    const isOurs = address.startsWith(base) && !(isEmbedded && path === "/");
    return isOurs ? this.#byRoute.get(address.slice(base.length)) : undefined;
  }

  /** Gives a file's page, or else the path at which it is published. */
  #take(file: string): Page | string | Withheld | undefined {
    const { source, project: { root } } = this.#settings;
    const { drafts, isIgnored } = this.#sources;
    if (drafts.has(file) || pageFilesOf(file).some((x) => drafts.has(x))) {
      return this.#settings.host ? LEFT_OUT : DRAFT;
    }
    const isBeside = isWithin(source, file) && !isWithin(source, root);
    if (!isFile(file) || !isBeside && !isWithin(root, file)) return undefined;
    if (isIgnored(file)) return IGNORED;
    const draft = isBeside ? undefined : linkedDraft(root, file);
    if (draft?.isUnpublished) return DRAFT;
    if (draft) {
      const page = this.#add(draft);
      this.#byFile.set(file, page);
      return page;
    }
    const path = isBeside ? wayTo(source, file) : sourcePath(root, file);
    this.attachments.set(path, file);
    return path;
  }
}

/** A link may leave out a page's ending, or name its folder. */
function pageFilesOf(file: string): string[] {
  const stem = file.replace(/\.html$/, "");
  return isFile(file) ? [] : [`${stem}.md`, join(stem, "index.md")];
}

function anchorFault(page: Page, hash: string): string | undefined {
  const { anchors, headings } = page.document;
  const id = decode(hash.slice(1));
  if (id === "" || id === "top" || anchors.includes(id)) return undefined;
  const ids = headings.map(({ id }) => `#${id}`);
  return `${page.file} has no such heading. It has ${
    ids.slice(0, 20).join(", ") || "none"
  }${ids.length > 20 ? ", …" : ""}`;
}

/** Undoes percent-encoding, unless it is ill-formed. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
