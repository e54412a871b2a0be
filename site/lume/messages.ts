/** What the Lume plugin and the builder's process say to each other. */

import type { Given } from "../settings/options.ts";

/** A file's text, or its bytes in base 64. */
export type Content = string | { base64: string };

/** The site as it now is. */
export interface Edition {
  /** Every file's path on the site. */
  paths: string[];
  /** The files that differ from the last edition's. */
  changed: [path: string, Content][];
  /** What Lume's other plugins may want to know of each page, by its path. */
  pages: [
    path: string,
    { title: string; description: string; unlisted: boolean },
  ][];
  /** The absolute files of the pages, which Lume must not make its own of. */
  claimed: string[];
  /** The absolute files and folders whose changes matter. */
  watched: string[];
  cache: string;
}

/** By name, what the plugin can ask for. */
export interface Questions {
  /** Fails unless every example and link holds. */
  build(given: Given): Promise<Edition>;
  /** Checks what has changed in the background, and prints what fails. */
  update(given: Given): Promise<Edition>;
  /** A file as it now is. There must have been an update. */
  read(path: string): Promise<Content | undefined>;
}

export interface Question {
  name: keyof Questions;
  argument: unknown;
}

export interface Answer {
  value?: unknown;
  error?: string;
}
