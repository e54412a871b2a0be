/** Knows where in the reference each name is described. */

import { type Entry, nearestEntry, toEntries } from "./entries.ts";
import type { Import } from "./imports.ts";
import type { Api, Declared, Id } from "./model.ts";
import { isType, mentionedBy, type Topic, topicsOf } from "./topics.ts";

/** The layout of the reference's pages. It holds until the library changes. */
export class Reference {
  readonly api: Api;
  readonly folder: string;
  readonly entries: Entry[];
  /** By the name of each of their exports. */
  readonly byName: Map<string, Entry[]>;
  readonly #topics = new Map<string, Topic[]>();
  /** Each symbol's topics, by their page. */
  readonly #byId = new Map<Id, Map<string, Topic[]>>();
  readonly #byDeclaration = new Map<string, Topic>();
  /** By a file that exports it, and its name there. */
  readonly #byImport = new Map<string, Entry>();

  /** The pages are under `folder`. `modules` are the library's. */
  constructor(api: Api, folder: string, modules: Record<string, string>) {
    this.api = api;
    this.folder = folder;
    this.entries = toEntries(api.exports, folder);
    const named = this.entries
      .flatMap((entry) => entry.names.map((name) => ({ name, entry })));
    this.byName = new Map(
      [...Map.groupBy(named, ({ name }) => name)]
        .map(([name, all]) => [name, all.map(({ entry }) => entry)]),
    );
    for (const [entry, unexported] of explainedOn(this.entries, api)) {
      this.#topics.set(
        entry.path,
        topicsOf(entry.path, entry.exports, unexported),
      );
      for (const { name, isDefault, specifiers, file } of entry.exports) {
        for (const from of [file, ...specifiers.map((x) => modules[x])]) {
          this.#byImport.set(`${from}:${isDefault ? "default" : name}`, entry);
        }
      }
    }
    const { main = [], others = [] } = Object.groupBy(
      [...this.#topics.values()].flat(),
      ({ isMain }) => isMain ? "main" : "others",
    );
    for (const topic of [...main, ...others]) this.#register(topic);
  }

  /** The headings of the page at `path`. */
  topicsOn(path: string): Topic[] {
    return this.#topics.get(path) ?? [];
  }

  /** The topics of a symbol: on the page `from` if it has them. */
  topicsOf(id: Id | undefined, from?: string): Topic[] {
    const byPage = this.#byId.get(id!);
    return byPage?.get(from!) ?? byPage?.values().next().value ?? [];
  }

  /** The topic of the declaration that ends at `file:offset`. */
  declaredAt(place: string): Topic | undefined {
    return this.#byDeclaration.get(place);
  }

  /** The entry of what an example imports. */
  entryOf({ file, imported }: Import): Entry | undefined {
    return this.#byImport.get(`${file}:${imported}`);
  }

  /** The topics of the export called `name`, as seen from the page `from`. */
  exported(name: string, from?: string): Topic[] {
    const entry = nearestEntry(this.byName.get(name), from);
    return this.topicsOn(entry?.path ?? "")
      .filter(({ isMain, items }) => isMain && items[0]?.name === name);
  }

  /** The members of `owners`, their own first, wherever they are described. */
  *membersOf(owners: Topic[]): Generator<Topic> {
    const seen = new Set(owners);
    for (const { children, items, path } of seen) {
      yield* children;
      for (const { id } of items.flatMap(({ shares }) => shares)) {
        const topics = this.topicsOf(id, path);
        // A namespace or a value of the same name has other members.
        const bases = topics.filter(isType);
        (bases.length > 0 ? bases : topics).forEach((topic) => seen.add(topic));
      }
    }
  }

  /** The member `name` of any of `owners`. */
  memberOf(owners: Topic[], name: string): Topic | undefined {
    return this.membersOf(owners).find(({ items }) => items[0].name === name);
  }

  #register(topic: Topic): void {
    for (const { id, declarations } of topic.items) {
      for (const place of declarations) {
        if (!this.#byDeclaration.has(place)) {
          this.#byDeclaration.set(place, topic);
        }
      }
      if (id === undefined) continue;
      const byPage = this.#byId.get(id) ?? new Map<string, Topic[]>();
      byPage.set(topic.path, [...byPage.get(topic.path) ?? [], topic]);
      this.#byId.set(id, byPage);
    }
  }
}

/**
 * What each page explains besides its exports: the unexported types that they
 * name. A type that only such types name is on one page, the first to need it.
 */
function explainedOn(entries: Entry[], api: Api): Map<Entry, Declared[]> {
  const byId = Map.groupBy(api.unexported, ({ id }) => id);
  const named = (items: Declared[]) =>
    mentionedBy(items).filter((id) => byId.has(id));
  const pages = entries
    .map((entry) => ({ entry, ids: new Set(named(entry.exports)) }));
  const placed = new Set(pages.flatMap(({ ids }) => [...ids]));
  return new Map(pages.map(({ entry, ids }) => {
    for (const id of ids) {
      for (const next of named(byId.get(id)!)) {
        if (!placed.has(next)) ids.add(next);
        placed.add(next);
      }
    }
    return [entry, [...ids].flatMap((id) => byId.get(id)!)];
  }));
}
