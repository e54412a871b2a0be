/** The book as a Lume site: `deno task lume`. */

import lume from "lume/mod.ts";
import scalinata from "scalinata/lume";

const site = lume({ src: "docs" });

site.use(scalinata());

export default site;
