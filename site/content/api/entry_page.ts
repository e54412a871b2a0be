/** The page of one entry of the API reference. */

import { join } from "node:path";
import { slug } from "github-slugger";
import { markdownText } from "../../render/mod.ts";
import type { Settings } from "../../settings/mod.ts";
import { displayPath, isWithin, wayTo } from "../../settings/paths.ts";
import { codeSpan } from "../markdown.ts";
import { type Draft, encodePath } from "../page.ts";
import { joinBlocks, type Placed } from "./blocks.ts";
import { summary, type Surroundings } from "./comment.ts";
import type { Entry } from "./entries.ts";
import { hashOf, linkTo, namedTopic, typeTopic } from "./links.ts";
import type { Export, Item } from "./model.ts";
import type { Reference } from "./reference.ts";
import { listingsOf, sharedMembers, topicBlocks } from "./topic_blocks.ts";
import type { Topic } from "./topics.ts";
import { lessonExample, lessonLinks, type Use } from "./uses.ts";

/** What an entry's page is made from, besides the entry. */
export interface Context {
  settings: Settings;
  reference: Reference;
  /** The written pages' examples, by the entry that they use. */
  uses: Map<Entry, Use[]>;
  /** The examples that the runner found in a source file. */
  examplesIn(file: string): Placed[];
  /** Whether a file is kept off the site, as a build's output may be. */
  isIgnored(file: string): boolean;
}

/** Describes an entry, and links it to its source and the pages that use it. */
export function entryDraft(entry: Entry, context: Context): Draft {
  const { settings: { source, project }, reference } = context;
  const { path, title, names, exports } = entry;
  const topics = reference.topicsOn(path);
  const uses = context.uses.get(entry) ?? [];
  const files = [...new Set(exports.map(({ file }) => file))]
    .filter((file) => !/(^|\/)node_modules\//.test(wayTo(project.root, file)));
  const home = files[0] ?? project.modules[exports[0].specifiers[0]];
  const links = files.filter((file) =>
    isWithin(project.root, file) && !context.isIgnored(file)
  )
    .map((file) =>
      `[${markdownText(displayPath(project.root, file))}](${
        encodePath(wayTo(join(source, path, ".."), file))
      })`
    );
  const blocksOf = (topic: Topic) => [
    ...topicBlocks(topic, reference, surroundings(topic, context)),
    unlinkedLine(topic, reference),
  ];
  const end = topics.findIndex(({ items }) => items.length === 0);
  const own = end < 0 ? topics : topics.slice(0, end);
  return {
    path,
    file: displayPath(project.root, home),
    sourceFile: home,
    kind: "api",
    title,
    description: summaryOf(entry).replaceAll("`", ""),
    linkAnchors: new Map(
      own.flatMap((topic) => sharedMembers(topic, reference))
        .map(({ name, target }) => [target, slug(name)]),
    ),
    typeLinks: typeLinks(topics, reference),
    ...joinBlocks([
      `# ${names.map(codeSpan).join(", ")}`,
      ...lessonLinks(entry, uses),
      importLine(exports, project.name),
      links.length > 0 ? `**Source:** ${links.join(" · ")}` : "",
      ...own.flatMap(blocksOf),
      ...lessonExample(entry, uses),
      ...topics.slice(own.length).flatMap(blocksOf),
    ]),
  };
}

/** What the comments under a topic, or on a page that has none, can refer to. */
export function surroundings(
  here: Topic | Pick<Topic, "path">,
  { reference, examplesIn }: Context,
): Surroundings {
  return {
    examplesIn,
    linkTo(name, { links }) {
      const topic = namedTopic(name, reference, here, links);
      return topic && linkTo(topic, here.path);
    },
  };
}

/** The first sentence of the entry's first comment. */
export function summaryOf({ exports, names }: Entry): string {
  return exports.filter(({ name }) => name === names[0]).map(itemSummary)
    .find(Boolean) ?? "";
}

/** The first sentence of an item's first comment. */
export function itemSummary({ comment, signatures }: Item): string {
  const [first, ...others] = signatures.map(({ comment }) => comment);
  return [first, comment, ...others].map(summary).find(Boolean) ?? "";
}

/** Says how to import what is not a named export of the main module. */
function importLine(exports: Export[], main: string): string {
  const ways = exports.flatMap(({ specifiers: [specifier], isDefault }) =>
    isDefault
      ? `the default export of ${codeSpan(specifier)}`
      : specifier === main
      ? []
      : codeSpan(specifier)
  );
  return ways.length > 0 ? `**From:** ${[...new Set(ways)].join(" · ")}` : "";
}

function typeLinks(
  topics: Topic[],
  reference: Reference,
): Draft["typeLinks"] {
  return new Map(
    topics.flatMap((here) =>
      here.items.flatMap(listingsOf).map(({ code, mentions }) => {
        const links = mentions.flatMap(([name, mention]) => {
          const to = typeTopic(mention, reference, here.path);
          const isHere = to?.path === here.path;
          const link = !to
            ? mention.address && { address: mention.address }
            : isHere
            ? to !== here && { address: `#${encodePath(to.anchor)}` }
            : { path: to.path, address: hashOf(to) };
          return link ? [[name, link] as const] : [];
        });
        return [code, new Map(links)];
      })
    ),
  );
}

/** Says where the types are from that a topic's signatures cannot link to. */
function unlinkedLine({ items, path }: Topic, reference: Reference): string {
  const unlinked = new Map(
    items.flatMap(({ signatures }) => signatures)
      .flatMap(({ mentions }) => mentions)
      .filter(([, type]) => !type.address && !typeTopic(type, reference, path)),
  );
  return [...Map.groupBy(unlinked, ([, { origin }]) => origin)]
    .map(([origin, all]) => {
      const names = LIST.format(all.map(([name]) => codeSpan(name)));
      const what = origin ? `from ${origin}` : "internal to the library";
      return `${names} ${all.length > 1 ? "are" : "is"} ${what}.`;
    }).join(" ");
}

const LIST = new Intl.ListFormat("en-GB");
