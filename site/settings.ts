import { ownFile } from "./settings/paths.ts";

export type { Settings } from "./settings/mod.ts";

/** The repository's folder. */
export const root: string = ownFile(".");
