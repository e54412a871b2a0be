#!/usr/bin/env node
/** The npm package's command for the site. It finds Deno and hands it `cli.ts`. */

import process from "node:process";
import { launch } from "../../doctest/launch.ts";
import { builderScript } from "./builder.ts";

const { script, flags } = builderScript("site/cli.ts");
launch(script, flags, process.argv.slice(2));
