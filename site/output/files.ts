/** Files of the site, by their path under its folder. */
export type Files = Map<string, string | Uint8Array>;
