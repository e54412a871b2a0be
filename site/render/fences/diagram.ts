import { escape } from "../code/html.ts";
import { CONFIGS } from "./diagram_config.ts";

/** A diagram's HTML, or why there is none, at a line of its source. */
export type Drawing = { html: string } | { line: number; problem: string };

/** Below this part of its width a diagram is hard to read, so it scrolls. */
const SMALLEST_SCALE = 0.66;

/** Draws a Mermaid diagram in each theme. CSS shows one of the two. */
export async function drawDiagram(
  source: string,
  id: string,
): Promise<Drawing> {
  const { render, MermaidError } = await import("mermaid");
  try {
    let pictures = "";
    for (const [name, config] of Object.entries(CONFIGS)) {
      const { svg, width } = await render(`${id}-${name}`, source, {
        config,
      });
      pictures += `<div class="when-${name}" style="min-width:${
        Math.round(width * SMALLEST_SCALE)
      }px"${name === "dark" ? " data-pagefind-ignore" : ""}>${
        named(withoutClasses(svg))
      }</div>`;
    }
    return {
      html: `<figure class="diagram"><div tabindex="0">${pictures}</div>${
        /<desc[ >]/.test(pictures) ? "" : asText(source)
      }</figure>`,
    };
  } catch (error) {
    if (!(error instanceof MermaidError)) throw error;
    return { line: Math.max(1, error.line), problem: error.shortMessage };
  }
}

/** Mermaid's class names, such as `note`, would pick up the site's styles. */
function withoutClasses(svg: string): string {
  if (svg.includes("<style")) return svg;
  return svg.replace(
    /<[^>]*>/g,
    (tag) => tag.replace(/ (class|data-[\w-]+)="[^"]*"/g, ""),
  );
}

/** A picture needs a name, and only `accTitle` gives it one. */
function named(svg: string): string {
  return /^<svg[^>]* aria-label/.test(svg)
    ? svg
    : svg.replace("<svg", '<svg aria-label="Diagram"');
}

/** Without `accDescr`, the source is the best description that there is. */
function asText(source: string): string {
  return "<details data-pagefind-ignore><summary>Diagram as text</summary>" +
    `<pre>${escape(source.trimEnd())}</pre></details>`;
}
