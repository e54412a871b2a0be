import type { MermaidConfig } from "mermaid";

/** Tighter than Mermaid's defaults, so that more diagrams fit a phone. */
const compact: MermaidConfig = {
  flowchart: { nodeSpacing: 24, rankSpacing: 36, minNodeWidth: 40 },
  gantt: { useWidth: 760 },
  state: { minNodeWidth: 40 },
  xyChart: { width: 480, height: 280 },
  sequence: {
    mirrorActors: false,
    width: 80,
    height: 36,
    actorMargin: 24,
    diagramMarginX: 8,
  },
};

/** For slices, bars, branches and participants, in turn. */
const HUES = ["#d9734a", "#5b93d1", "#86a83c", "#d1a038", "#a877c4", "#3aa99a"];

/** Colours of the site's style sheets. */
interface Palette {
  page: string;
  stone: string;
  raised: string;
  line: string;
  muted: string;
  ink: string;
}

function configOf(
  theme: MermaidConfig["theme"],
  { page, stone, raised, line, muted, ink }: Palette,
): MermaidConfig {
  return {
    ...compact,
    theme,
    // A theme of the diagram's own would be unreadable on one of the two pages.
    secure: ["theme"],
    securityLevel: "strict",
    themeVariables: {
      background: page,
      mainBkg: raised,
      nodeBorder: muted,
      lineColor: muted,
      primaryTextColor: ink,
      clusterBkg: stone,
      clusterBorder: line,
      edgeLabelBackground: page,
      actorBkg: raised,
      actorBorder: muted,
      actorLineColor: line,
      signalColor: muted,
      noteBkgColor: stone,
      noteBorderColor: line,
      noteTextColor: ink,
      // Mermaid has twelve places for each.
      borderColorArray: [...HUES, ...HUES],
      bkgColorArray: Array(12).fill(stone),
      xyChart: { plotColorPalette: HUES.join() },
      strokeWidth: 1.5,
      dropShadow: "none",
    },
  };
}

/** Mermaid's settings for each of the site's themes. */
export const CONFIGS: Record<"light" | "dark", MermaidConfig> = {
  light: configOf("default", {
    page: "#fffdf9",
    stone: "#f8f4ec",
    raised: "#ffffff",
    line: "#cfc3ae",
    muted: "#6a6054",
    ink: "#211c17",
  }),
  dark: configOf("dark", {
    page: "#181614",
    stone: "#201d1a",
    raised: "#2a2622",
    line: "#564e44",
    muted: "#a99f91",
    ink: "#f4eee4",
  }),
};
