import { doctest } from "scalinata/doctest";

const places = ["README.md", "docs", "lib", "doctest"];

doctest(places.map((path) => new URL(`../${path}`, import.meta.url)), {
  jsdoc: true,
});
