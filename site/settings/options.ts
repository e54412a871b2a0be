/** What a project and a caller can say about a site. */

/** A group of pages in the sidebar. */
export interface Section {
  title: string;
  /** A section with a summary is also a step on the home page. */
  summary?: string;
  /** In reading order. A folder, written `name/`, stands for its other pages. */
  pages: string[];
}

/** What a project may say about its site. Paths are from the project's root. */
export interface SiteOptions {
  /** The site's name. Default: the package's. */
  title?: string;
  /** The home page's description. Default: the package's. */
  description?: string;
  /** An image for the header and the browser's tab. */
  logo?: string;
  /** A CSS colour, or one for each theme. */
  accent?: string | { light: string; dark: string };
  /** Style sheets that come after the site's own. */
  css?: string | string[];
  /** The sidebar's sections, or a JSON file of them. Default: the folders. */
  navigation?: string | Section[];
  /** What the header calls the written pages. Default: `Docs`. */
  label?: string;
  /** The pages' language. Default: `en`. */
  lang?: string;
  /** The home page's public address. */
  url?: string;
  /** The folder of pages. Default: `docs`. */
  source?: string;
  /** The folder of layouts that replace the site's own. Default: `_includes`. */
  includes?: string;
  /** The folder that the library's entry points are in. Default: any. */
  library?: string;
  /** Source files by subpath, such as `.`. Default: the package's `exports`. */
  entries?: Record<string, string>;
  /** Default: the package's. */
  repository?: string;
  /** The branch that "Edit this page" leads to. Default: the origin's. */
  branch?: string;
  /** Whether there is a playground. Default: if there is a library. */
  playground?: boolean;
  /** Whether the API index marks the exports that have a checked example. */
  markExamples?: boolean;
  /** Languages whose fences another tool checks. */
  checkedLanguages?: string[];
  /** For each address that a page has left, the one to go to: `{ "old/": "new/" }`. */
  redirects?: Record<string, string>;
  /** What a broken link is. Default: `warning` with `loose`, or else `error`. */
  brokenLinks?: "error" | "warning";
}

/** A site that takes these pages in. It is asked each time that they are read. */
export interface Host {
  /** Whether the Markdown at this absolute path is a page. */
  publishes(file: string): boolean;
  /** Where a page goes that would be at `route`. It may start with `../`. */
  routeOf(route: string, file?: string): string;
}

/** What a caller sets, over the settings file. Paths are absolute. */
export interface Given {
  /** The folder to look for the project from. Default: the working one. */
  cwd?: string;
  /** Keys of the settings file. They are checked as those are. */
  site?: SiteOptions;
  source?: string;
  contents?: string;
  library?: string;
  output?: string;
  cache?: string;
  url?: string;
  base?: string;
  port?: string;
  loose?: boolean;
  /** The runtimes for the examples, with commas between them. */
  runtime?: string;
  baseline?: string;
  /** Whether a build lists its failures in the baseline, and so excuses them. */
  writeBaseline?: boolean;
  /** Whether the report of the examples leaves nothing out. */
  verbose?: boolean;
  /** Deno's own flags for the examples, such as `--allow-read`. */
  denoFlags?: string[];
  /** Whether drafts are pages too. */
  showsDrafts?: boolean;
  /** Whether the site is part of a larger one, which its links may lead into. */
  isEmbedded?: boolean;
  host?: Host;
}
