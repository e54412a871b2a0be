import { choose, one } from "./dom.ts";

/** The dark theme's switch. Until it is used, the system decides. */
export function startTheme(): void {
  const button = one(".theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => {
    const { theme } = document.documentElement.dataset;
    return theme ? theme === "dark" : system.matches;
  };
  const show = () => button.ariaPressed = String(isDark());
  button.addEventListener("click", () => {
    choose("theme", isDark() ? "light" : "dark");
    show();
  });
  system.addEventListener("change", show);
  show();
}
