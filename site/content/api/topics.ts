/** Lays out an entry's page: its headings, and the items under each. */

import { slug } from "github-slugger";
import { codeSpan } from "../markdown.ts";
import type { Declared, Id, Item } from "./model.ts";

/** A heading of a page, with what it describes. */
export interface Topic {
  /** The page's path. */
  path: string;
  anchor: string;
  /** Markdown, with its `#` signs. */
  heading: string;
  /** Several if a name in a namespace is both a type and a value. */
  items: Item[];
  parent?: Topic;
  children: Topic[];
  /** Whether it is what its page is about, so that a link needs no anchor. */
  isMain: boolean;
}

/** All the topics of one page, in order. */
export function topicsOf(
  path: string,
  exports: Declared[],
  unexported: Declared[],
): Topic[] {
  const topics: Topic[] = [];
  const taken = new Set([slug(titleOf(exports))]);
  function add(title: string, level: number, items: Item[], parent?: Topic) {
    const name = slug(title.replaceAll("`", ""));
    let anchor = name;
    for (let n = 1; anchor === "" || taken.has(anchor); n++) {
      anchor = `${name}-${n}`;
    }
    taken.add(anchor);
    const heading = `${"#".repeat(level)} ${title}`;
    const isMain = level === 2;
    const topic = {
      path,
      anchor,
      heading,
      items,
      parent,
      children: [],
      isMain,
    };
    topics.push(topic);
    parent?.children.push(topic);
    return topic;
  }
  function addMembers(owner: Topic, level: number, way: string): void {
    const members = owner.items.flatMap(({ members }) => members);
    for (const [title, items] of Map.groupBy(members, memberTitle)) {
      addMembers(add(way + title, level, items, owner), 4, `${way}${title} › `);
    }
  }
  const titled = ({ kind, name }: Declared) => `${kind} ${codeSpan(name)}`;
  for (const item of exports.toSorted(byMembers)) {
    addMembers(add(titled(item), 2, [item]), 3, "");
  }
  if (unexported.length > 0) add("Not exported", 2, []);
  for (const item of unexported) {
    addMembers(add(titled(item), 3, [item]), 4, `${codeSpan(item.name)} › `);
  }
  return topics;
}

/** Whether a topic is about a type, and not only a value of its name. */
export function isType({ items }: Topic): boolean {
  return items.some((item) =>
    /class|interface|type|enum/.test((item as Partial<Declared>).kind ?? "")
  );
}

/** The ids that the signatures of some items and of their members name. */
export function mentionedBy(items: Item[]): Id[] {
  return items.flatMap(({ signatures, members }) => [
    ...signatures.flatMap(({ mentions }) => mentions)
      .flatMap(([, { id }]) => id ?? []),
    ...mentionedBy(members),
  ]);
}

/** A page's names, lower case first. */
export function namesOf(exports: Declared[]): string[] {
  return [...new Set(exports.map(({ name }) => name))].sort().reverse();
}

function titleOf(exports: Declared[]): string {
  return namesOf(exports).join(", ");
}

/** The shortest first, so that a function is not hidden under its type's members. */
function byMembers(a: Declared, b: Declared): number {
  const count = ({ kind, members }: Declared) =>
    kind === "function" ? 0 : members.length;
  return count(a) - count(b);
}

function memberTitle({ name, path, isProtected }: Item): string {
  return (isProtected ? "protected " : "") + codeSpan(path ?? name);
}
