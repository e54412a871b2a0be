/** What the Lume plugin and the builder's process say to each other. */

import type { Given } from "../settings/options.ts";

/** A file's text, or its bytes in base 64. */
export type Content = string | { base64: string };

/** The builder's files as they now are. */
export interface Edition {
  /** Every file's path on the site. */
  paths: string[];
  /** The files that differ from the last edition's. */
  changed: [path: string, Content][];
  /** The absolute files and folders whose changes matter. */
  watched: string[];
  cache: string;
}

/** Markdown that Lume has rendered. */
export interface Text {
  /** Its absolute file, which need not exist. Its folder does. */
  path: string;
  text: string;
}

/** A fenced block of a `Text`. */
export interface Fence {
  code: string;
  /** Its file and line. */
  place: string;
  /** The HTML to put in its place, which is empty if another card shows it. */
  card?: string;
}

/** What Lume makes of the files in its source. The paths are absolute. */
export interface Places {
  /** Where the plugin's pages are in the Lume site. */
  prefix: string;
  /** The files and folders that `site.ignore()` names. */
  ignored: string[];
  /** Each Markdown page's own `url`, or whether it is published without one. */
  pages: [file: string, url: string | boolean][];
  showsDrafts: boolean;
}

/** The whole site that `scalinata()` adds. */
export interface BookEdition extends Edition {
  /** The pages, with what Lume's other plugins may want to know of each. */
  pages: {
    /** Its address from the plugin's path, before Lume's other plugins move it. */
    route: string;
    /** Its file among `paths`. */
    path: string;
    data: { title: string; description: string; unlisted: boolean };
  }[];
  /** The absolute files of the pages, which Lume must not make its own of. */
  claimed: string[];
}

/** By name, what the plugin can ask for. */
export interface Questions {
  /** Fails unless every example and link holds. */
  build(question: { given: Given; places: Places }): Promise<BookEdition>;
  /** Checks what has changed in the background, and prints what fails. */
  update(question: { given: Given; places: Places }): Promise<BookEdition>;
  /** The last edition, with the pages of these routes at others. */
  move(routes: [from: string, to: string][]): Promise<BookEdition>;
  /** A file as it now is. There must have been an update. */
  read(path: string): Promise<Content | undefined>;
  /** Checks the Lume site's own texts. Unless it `isLive`, all must hold. */
  cards(question: {
    given: Given;
    texts: Text[];
    isLive: boolean;
    /** In an update, the files of Lume's source that have changed. */
    changed?: string[];
  }): Promise<Edition & { fences: Fence[][] }>;
}

export interface Question {
  name: keyof Questions;
  argument: unknown;
}

export interface Answer {
  value?: unknown;
  error?: string;
}
