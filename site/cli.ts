/** The site's command, as a script for Deno. */

import { command } from "./commands/mod.ts";

Deno.exit(await command(Deno.args));
