import type { ThemeRegistration } from "shiki";

/** The kinds of token, each with its TextMate scopes. CSS colours them. */
const scopes = {
  plain: [
    "keyword.operator",
    "storage.type.function.arrow",
    "meta.template.expression",
    "string.unquoted.argument",
    "support.type.property-name",
  ],
  comment: ["comment", "comment storage", "comment entity.name.type"],
  keyword: [
    "keyword",
    "storage",
    "keyword.operator.new",
    "keyword.operator.expression",
    "variable.language",
    "punctuation.definition.template-expression",
    "markup.heading",
    "entity.name.tag",
  ],
  string: ["string"],
  constant: ["constant", "entity.other.attribute-name"],
  function: ["entity.name.function", "support.function", "entity.name.command"],
  type: [
    "entity.name.type",
    "entity.name.class",
    "entity.other.inherited-class",
    "support.type",
    "support.class",
  ],
  inserted: ["markup.inserted"],
  deleted: ["markup.deleted"],
};

/** Stand-in colours, by which Shiki tells the kind of a token. */
export const kindOfColour: ReadonlyMap<string, string> = new Map(
  Object.keys(scopes).map((kind, i) => [`#00000${i}`, kind]),
);

export const theme: ThemeRegistration = {
  name: "kinds",
  fg: "#000000",
  settings: Object.values(scopes).map((scope, i) => ({
    scope,
    settings: { foreground: `#00000${i}` },
  })),
};
