/** Finds where the names in a comment or a signature lead. */

import { posix } from "node:path";
import { encodePath } from "../page.ts";
import type { Id, Mention } from "./model.ts";
import type { Reference } from "./reference.ts";
import { isType, type Topic } from "./topics.ts";

/** The relative link from one page to another. */
export function way(from: string, to: string): string {
  return encodePath(posix.relative(posix.dirname(from), to));
}

/** The anchor that a link to a topic needs, with its `#`. */
export function hashOf({ isMain, anchor }: Topic): string {
  return isMain ? "" : `#${encodePath(anchor)}`;
}

/** The link from the page `from` to a topic. Nothing for the page itself. */
export function linkTo(topic: Topic, from: string): string | undefined {
  const page = topic.path === from ? "" : way(from, topic.path);
  return page + hashOf(topic) || undefined;
}

/** The topic of a type that a signature on the page `from` names. */
export function typeTopic(
  { id }: Mention,
  reference: Reference,
  from: string,
): Topic | undefined {
  const topics = reference.topicsOf(id, from);
  return topics.find(isType) ?? topics[0];
}

/**
 * The topic of a name such as `Counter.add` or `Counter#add`, as a comment
 * under `here` means it. `known` is what the compiler says of its first part.
 */
export function namedTopic(
  path: string,
  reference: Reference,
  here: Pick<Topic, "path"> | Topic,
  known: Record<string, Id> = {},
): Topic | undefined {
  const [first, ...rest] = path.replace(/[(<].*/, "")
    .split(/[.#~]/).filter((name) => name !== "prototype");
  const around: Topic[] = [];
  let at = "items" in here ? here : undefined;
  for (; at; at = at.parent) around.push(at);
  const near = (name: string) =>
    around.map((topic) => reference.memberOf([topic], name)).find(Boolean);
  const isRelative = first === "" || first === "this";
  const id = Object.hasOwn(known, first) ? known[first] : undefined;
  let topics = [
    isRelative ? [near(rest.shift()!) ?? []].flat() : [],
    reference.topicsOf(id, here.path),
    [near(first) ?? []].flat(),
    reference.exported(first, here.path),
  ].find((found) => found.length > 0) ?? [];
  for (const name of rest) {
    const member = reference.memberOf(topics, name);
    // A member that has no heading is somewhere under its owner's.
    if (!member) break;
    topics = [member];
  }
  return topics[0];
}
