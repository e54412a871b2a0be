/** The Markdown under one heading of the reference. */

import { codeSpan, listing } from "../markdown.ts";
import type { Block } from "./blocks.ts";
import { examples, explanation, type Surroundings } from "./comment.ts";
import { linkTo } from "./links.ts";
import type { Comment, Item, Signature } from "./model.ts";
import type { Reference } from "./reference.ts";
import type { Topic } from "./topics.ts";

/** A topic's heading, signatures, comments and examples. */
export function topicBlocks(
  topic: Topic,
  reference: Reference,
  around: Surroundings,
): Block[] {
  const { heading, items } = topic;
  return [
    heading,
    items.length === 0
      ? "The signatures above name these. They cannot be imported."
      : "",
    ...items.flatMap((item) => itemBlocks(item, around)),
    sharesLine(topic, reference),
  ];
}

/**
 * An item's signatures as they are listed. An overload with no words of its own
 * shares a block with the one before, unless that would seem to deprecate it.
 */
export function listingsOf({ signatures }: Item): Signature[] {
  const runs: Signature[][] = [];
  const explained = new Set(
    signatures.filter(({ comment }) => comment.length > 0).map(({ code }) =>
      code
    ),
  );
  for (const signature of signatures) {
    const { code, comment, fields } = signature;
    // An interface may be declared twice, and a union's member is in each case.
    if (comment.length + fields.length === 0 && explained.has(code)) continue;
    const before = runs.at(-1)?.[0].comment;
    const joins = before && (wordsOf(comment) === wordsOf(before) ||
      wordsOf(comment) === "" && !before.some(({ kind }) => STATUS.test(kind)));
    if (joins) runs.at(-1)!.push(signature);
    else runs.push([signature]);
  }
  return runs.map((run) => ({
    code: [...new Set(run.map(({ code }) => code))].join("\n"),
    comment: run[0].comment,
    mentions: run.flatMap(({ mentions }) => mentions),
    fields: distinct(
      run.flatMap(({ fields }) => fields),
      ({ name, comment }) => name + wordsOf(comment),
    ),
  }));
}

/** The tags that are true only of the overload that has them. */
const STATUS = /^(deprecated|since|experimental|alpha|beta)$/;

function itemBlocks(item: Item, around: Surroundings): Block[] {
  const listings = listingsOf(item);
  const own = item.signatures.flatMap(({ comment }) => comment);
  const repeated = new Set(own.map((tag) => `${tag.kind} ${tag.text}`));
  const general = item.comment
    .filter((tag) => !repeated.has(`${tag.kind} ${tag.text}`));
  // Under one of several blocks, it would seem to be about that one.
  const isAbove = listings.length > 1;
  return [
    ...isAbove ? explanation(general, [], around) : [],
    ...listings.flatMap(({ code, comment, fields }) => [
      listing(code),
      ...explanation(
        isAbove ? comment : [...general, ...comment],
        fields,
        around,
      ),
    ]),
    ...examples(
      distinct(
        [...own, ...general],
        ({ file, line, kind }) => kind + file + line,
      ),
      around,
    ),
  ];
}

/** The members that an export has from others, each with a link to its place. */
export function sharedMembers(
  topic: Topic,
  reference: Reference,
): { name: string; target: string }[] {
  if (!topic.isMain) return [];
  const members = [...reference.membersOf([topic])]
    // A constructor or a static member is its class's alone.
    .filter(({ parent, items }) => parent === topic || !items[0].isClassSide);
  return distinct(members, ({ items }) => items[0].name)
    .filter(({ parent }) => parent !== topic)
    .map((member) => ({
      name: member.items[0].name,
      target: linkTo(member, topic.path)!,
    }));
}

function sharesLine(topic: Topic, reference: Reference): string {
  const { items, path, isMain } = topic;
  const shares = distinct(items.flatMap(({ shares }) => shares), (x) => x.id);
  const owners = shares.flatMap(({ id, name }) => {
    const owner = reference.topicsOf(id, path).find(({ children, items }) =>
      children.length > 0 || items.some(({ shares }) => shares.length > 0)
    );
    const target = owner && (linkTo(owner, path) ?? `#${owner.anchor}`);
    return target ? `[${codeSpan(name)}](${target})` : [];
  }).join(" and ");
  if (!owners) return "";
  if (!isMain) return `See ${owners} for its members.`;
  const members = sharedMembers(topic, reference)
    .map(({ name, target }) => `[${codeSpan(name)}](${target})`).join(", ");
  return `It has the members of ${owners}${members && `: ${members}`}.`;
}

function wordsOf(comment: Comment): string {
  return comment.filter(({ kind }) => kind !== "example")
    .map(({ kind, name, text }) => `${kind} ${name} ${text}`).join("\n");
}

function distinct<T>(all: T[], keyOf: (one: T) => unknown): T[] {
  return [...Map.groupBy(all, keyOf).values()].map(([first]) => first);
}
