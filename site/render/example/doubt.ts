import type { Example } from "../../../doctest/core/parse/mod.ts";

/** Why an example cannot be shown as checked. Only `known` reaches a build. */
export interface Doubt {
  kind: "known" | "failed" | "pending" | "typed" | "unchecked";
  why?: string;
}

/** An example, with what the check has found against it. */
export type Judged = Example & { doubt?: Doubt };
