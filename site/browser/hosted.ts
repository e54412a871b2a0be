/** The script for examples in another site's pages, where each has a wrapper. */

/// <reference lib="dom" />

import { startActions } from "./actions.ts";
import { confineTo, make } from "./dom.ts";
import { startTooltips } from "./tooltips.ts";

confineTo(".scalinata");
const { documentElement: html } = document;
html.dataset.scripted = "";

// A tooltip is placed from the page's corner, which the body's may not be.
startTooltips(html.appendChild(make("div", { className: "scalinata" })));
startActions();
