/** The only script that a page loads before the reader asks for more. */

/// <reference lib="dom" />

import { startActions } from "./actions.ts";
import { startNavigation } from "./navigation.ts";
import { startSearch } from "./search.ts";
import { startTabs } from "./tabs.ts";
import { startTheme } from "./theme.ts";
import { startTooltips } from "./tooltips.ts";

startTheme();
startTabs();
startNavigation();
startSearch();
startTooltips();
startActions();
