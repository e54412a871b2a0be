import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe finds wrong with the page as it is now. */
export async function violations(tab: Page): Promise<string[]> {
  await tab.evaluate(axe.source);
  const results = await tab.evaluate<axe.AxeResults>(
    'axe.run({ resultTypes: ["violations"], iframes: false })',
  );
  return results.violations.map(({ id, nodes: [node] }) =>
    `${tab.url()}: ${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`
  );
}
