#!/usr/bin/env node
/** The npm package's command for the site. It finds Deno and hands it `cli.ts`. */

import process from "node:process";
import { launch } from "../../doctest/engine.ts";
import { builderScript } from "./builder.ts";

// npm hands its registry on in lower case, and Deno reads it in upper case.
const { npm_config_registry: registry } = process.env;
if (registry) process.env.NPM_CONFIG_REGISTRY ??= registry;

const { script, flags } = builderScript("site/cli.ts");
await launch(script, flags, process.argv.slice(2));
