import { siteUrl } from "./dom.ts";

/** A page that matches, at its best section. */
export interface Hit {
  url: string;
  title: string;
  /** Plain text and matched words, in turns. */
  excerpt: string[];
}

interface Result {
  meta: { title: string };
  sub_results: {
    url: string;
    title: string;
    excerpt: string;
    locations: number[];
  }[];
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Result> }[] }>;
}

const MOST_HITS = 10;

/** Searches the site. The first call loads Pagefind. */
export async function find(query: string): Promise<Hit[]> {
  const pagefind: Pagefind = await import(siteUrl("pagefind/pagefind.js"));
  const { results } = await pagefind.search(query);
  return Promise.all(
    results.slice(0, MOST_HITS).map(async ({ data }) => toHit(await data())),
  );
}

function toHit({ meta, sub_results }: Result): Hit {
  const { url, title, excerpt } = sub_results
    .reduce((a, b) => b.locations.length > a.locations.length ? b : a);
  const isApi = url.startsWith(new URL(siteUrl("api/")).pathname);
  // A section such as "function unlift" adds nothing to its page's title.
  const section = !title.endsWith(meta.title) && title;
  return {
    url,
    title: [isApi && "API", meta.title, section].filter(Boolean).join(" › "),
    excerpt: excerpt.split(/<\/?mark>/).map((html) =>
      new DOMParser().parseFromString(`<body>${html}`, "text/html").body
        .textContent!
    ),
  };
}
