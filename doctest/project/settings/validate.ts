/** Checks settings against a Valibot schema, and words what is wrong. */

import * as v from "valibot";
import { nearest } from "../../core/nearest.ts";

/** What is wrong with a value. */
export interface Mistake {
  /** The keys and indices that lead to it. */
  path: (string | number)[];
  /** What to do about it, such as "give true or false". */
  advice: string;
  /** A sentence that names the place too. */
  message: string;
  isUnknownKey: boolean;
}

/** The first thing that keeps `value` from fitting `schema`. */
export function firstMistake(
  schema: v.GenericSchema,
  value: unknown,
  above: Mistake["path"] = [],
): Mistake | undefined {
  const { issues } = v.safeParse(schema, value, { abortPipeEarly: true });
  if (!issues) return;
  // A misspelt key also leaves the right one missing: name the cause.
  const issue = issues.find(isUnknownKey) ?? issues[0];
  const own = issue.path?.map(({ key }) => key as string | number) ?? [];
  const path = [...above, ...own];
  const name = JSON.stringify(
    path.map((key) => typeof key === "number" ? `[${key}]` : `.${key}`)
      .join("").slice(1),
  );
  const advice = issue.message;
  const message = isUnknownKey(issue)
    ? `${name} is not a setting. ${advice}`
    : `${name}: ${advice}`;
  return { path, advice, message, isUnknownKey: isUnknownKey(issue) };
}

function isUnknownKey({ type, expected }: v.BaseIssue<unknown>): boolean {
  return type === "strict_object" && expected === "never";
}

/** Any object but an array, which Valibot's own schemas take for one. */
export function anyObject(advice = "give an object"): v.GenericSchema<object> {
  return v.custom(
    (value) => typeof value === "object" && !!value && !Array.isArray(value),
    advice,
  );
}

/**
 * An object with no keys but those of `entries`. The advice for another key is
 * the nearest of them, unless `adviceFor` has better.
 */
export function section<Entries extends v.ObjectEntries>(
  entries: Entries,
  adviceFor: (key: string) => string | undefined = () => undefined,
): v.GenericSchema<v.InferInput<v.StrictObjectSchema<Entries, undefined>>> {
  const strict = v.strictObject(entries, (issue) => {
    if (!isUnknownKey(issue)) return "it must be given";
    const key = String(issue.input);
    return adviceFor(key) ??
      `Did you mean "${nearest(key, Object.keys(entries))}"?`;
  });
  return v.pipe(anyObject() as v.GenericSchema, strict as never) as never;
}

/** An optional key, with what an editor shows of it. */
export function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
  byDefault?: unknown,
): v.OptionalSchema<v.GenericSchema<v.InferInput<Schema>>, undefined> {
  const shown = byDefault === undefined ? {} : { default: byDefault };
  return v.optional(v.pipe(schema, v.metadata({ description, ...shown })));
}

/** A check that JSON Schema cannot state. `adviceFor` says what is wrong. */
export function rule<T>(
  adviceFor: (value: T) => string | undefined,
): v.RawCheckAction<T> {
  return v.rawCheck(({ dataset, addIssue }) => {
    const message = dataset.typed && adviceFor(dataset.value);
    if (message) addIssue({ message });
  });
}
