/** Writes the JSON Schemas that editors read, from the rules that the commands apply. */

import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import type { GenericSchema } from "valibot";
import { SETTINGS } from "../doctest/project/settings/schema.ts";
import { siteSchema } from "../site/settings/schema.ts";

/** What JSON Schema cannot state is left out, such as whether a file exists. */
function convert(schema: GenericSchema, heading: object): object {
  const { $schema, ...rest } = toJsonSchema(schema, {
    typeMode: "output",
    ignoreActions: ["raw_check", "check"],
    overrideSchema: ({ valibotSchema }) =>
      valibotSchema.type === "custom" && !("pipe" in valibotSchema)
        ? { type: "object" }
        : undefined,
  });
  return { $schema, ...heading, ...rest };
}

/** Each schema, by its file's path from the project's root. */
export const SCHEMAS: Record<string, object> = {
  "schema.json": convert(SETTINGS, {
    title: "scalinata.json",
    description:
      "Settings for checking a project's examples, and for its site. Paths are relative to this file. Flags win over it.",
    allowComments: true,
    allowTrailingCommas: true,
  }),
  "site/settings/schema.json": convert(siteSchema("."), {
    description: "The site's settings. Paths are from the project's root.",
  }),
};

if (import.meta.main) {
  for (const [path, schema] of Object.entries(SCHEMAS)) {
    const file = new URL(`../${path}`, import.meta.url);
    writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`);
  }
}
