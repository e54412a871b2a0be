/** Finds the API page of each of the library's names in a page's text and examples. */

import { dirname } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { identifiersIn } from "../../../doctest/core/parse/names.ts";
import type { ApiLinks } from "../../render/mod.ts";
import type { Settings } from "../../settings/mod.ts";
import type { Book } from "../book.ts";
import { href, type Page } from "../page.ts";
import { itemSummary } from "./entry_page.ts";
import { type Import, importsOf } from "./imports.ts";
import { hashOf } from "./links.ts";
import type { Topic } from "./topics.ts";

/** `name`, `name.member`, `name(…)` or `Name<…>`. */
const NAME =
  /^([\p{ID_Continue}$]+)(?:[.#]([\p{ID_Continue}$]+))?(?:\(.*\)|<.*>)?$/u;

/** The links from a page into the reference. */
export function apiLinks(
  page: Page,
  { reference, pages }: Book,
  { base, project: { modules } }: Settings,
): ApiLinks {
  const pageAddress = (path?: string) =>
    path ? href(base, pages.get(path)!.route) : "";
  const addressOf = (topic?: Topic) =>
    topic && (topic.path !== page.path || !topic.isMain)
      ? pageAddress(topic.path) + hashOf(topic)
      : undefined;
  const imports = new Map(page.examples.map((example): [Example, Import[]] => [
    example,
    importsOf(example, example.folder ?? dirname(page.sourceFile!), modules),
  ]));
  function imported(name: string, all: Import[] = []): Topic[] {
    const found = all.find(({ local }) => local === name);
    const entry = found && reference.entryOf(found);
    const isIt = ({ items: [item] }: Topic) =>
      found!.imported === "default" || item?.name === found!.imported;
    return entry
      ? reference.topicsOn(entry.path).filter((x) => x.isMain && isIt(x))
      : [];
  }
  const listings = [...page.typeLinks ?? []];
  const types = new Set(listings.flatMap(([, links]) => [...links.keys()]));
  const code = [
    ...page.examples.map(({ code }) => code),
    ...listings.map(([code]) => code),
  ];
  const words = new Set(identifiersIn(code.join("\n")));
  const allImports = [...imports.values()].flat();
  return {
    inListing: (code) =>
      new Map(
        [...page.typeLinks?.get(code.trimEnd()) ?? []].map((
          [name, { path, address }],
        ) => [name, pageAddress(path) + address]),
      ),
    inExample({ name, declaration, isImported }, example) {
      const [own] = isImported ? imported(name, imports.get(example)) : [];
      return addressOf(own ?? reference.declaredAt(declaration ?? ""));
    },
    inText(text) {
      const [, name, member] = NAME.exec(text) ?? [];
      if (!name) return undefined;
      const own = imported(name, allImports);
      // The page's code may have a `view` of its own, and `f` is any function.
      const isOther = words.has(name) && !types.has(name) || name.length === 1;
      const topics = own.length > 0 || isOther
        ? own
        : reference.exported(name, page.path);
      const topic = member ? reference.memberOf(topics, member) : topics[0];
      const address = addressOf(topic);
      return address
        ? { address, summary: itemSummary(topic!.items[0]) }
        : undefined;
    },
  };
}
