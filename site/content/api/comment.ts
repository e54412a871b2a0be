import type { Comment } from "./model.ts";

/** The relative link to an export's page, if it has one. */
export type LinkTo = (name: string) => string | undefined;

const labels: Record<string, string> = {
  return: "Returns",
  returns: "Returns",
  throws: "Throws",
  see: "See",
  deprecated: "Deprecated",
};

/** A comment's first sentence, on one line and without links. */
export function summary({ doc = "" }: Comment): string {
  const [paragraph] = withLinks(doc, () => undefined).split("\n\n");
  const line = paragraph.replaceAll("\n", " ");
  return /^(?:`[^`]*`|[^`])*?\.(?= [^a-z]|$)/.exec(line)?.[0] ?? line;
}

/** A comment's text and tags, examples aside, as blocks of Markdown. */
export function explanation(
  { doc = "", tags = [] }: Comment,
  linkTo: LinkTo,
): string[] {
  const items = tags.flatMap(({ kind, name, doc }) => {
    const label = name ? `\`${name}\`` : labels[kind];
    return label && doc ? `- ${label}: ${doc.replaceAll("\n", " ")}` : [];
  });
  return [doc, items.join("\n")].map((text) => withLinks(text, linkTo));
}

/** A comment's examples, as blocks of Markdown. */
export function examples({ tags = [] }: Comment): string[] {
  return tags.flatMap(({ kind, doc = "" }) => kind === "example" ? doc : []);
}

function withLinks(text: string, linkTo: LinkTo): string {
  return text.replace(
    /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g,
    (_, name: string, words: string) => {
      const target = linkTo(name.split(/[.#]/)[0]);
      const label = words || `\`${name}\``;
      return target ? `[${label}](${target})` : label;
    },
  );
}
