import { all, around, make, one } from "./dom.ts";

const NAME = "[data-type], a[data-summary]";

/** Types, and links to the API reference, on hover, focus and tap. */
export function startTooltips(holder: HTMLElement = one("main")): void {
  const tooltip = make("div", {
    className: "tooltip",
    id: "site-tooltip",
    role: "tooltip",
    hidden: true,
  });
  holder.append(tooltip);
  let owner: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(name?: HTMLElement | null): void {
    clearTimeout(timer);
    owner?.removeAttribute("aria-describedby");
    owner = name ?? undefined;
    tooltip.hidden = !name;
    if (!name) return;
    tooltip.replaceChildren(...contentOf(name));
    name.setAttribute("aria-describedby", tooltip.id);
    place(tooltip, name.getBoundingClientRect());
  }

  document.addEventListener("pointerover", (event) => {
    if (event.pointerType === "touch") return;
    clearTimeout(timer);
    if (around(event, ".tooltip") || event.buttons) return;
    const name = around(event, NAME);
    if (!name && owner === document.activeElement) return;
    // The pause lets the pointer cross other names, or reach the tooltip.
    timer = setTimeout(() => show(name), 150);
  });
  for (const type of ["focusin", "click"]) {
    document.addEventListener(type, (event) => {
      if (!around(event, ".tooltip")) show(around(event, NAME));
    });
  }
  document.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape") show();
    if (key !== "Enter" || !(target as Element).matches("[data-type]")) return;
    show(target as HTMLElement);
    tooltip.querySelector("a")?.click();
  });
  all(".source pre").forEach(rove);
}

/** An example has its names' tooltips in a template. A link in the text has its own. */
function contentOf(name: HTMLElement): Node[] {
  if (name instanceof HTMLAnchorElement) {
    const link = make("a", { href: name.href, textContent: "API reference" });
    const words = make("p", { textContent: `${name.dataset.summary} ` });
    words.append(link);
    return [words];
  }
  const types = one<HTMLTemplateElement>("template", name.closest(".block")!);
  const type = types.content.children[Number(name.dataset.type)];
  return Array.from(type.cloneNode(true).childNodes);
}

/** Under the name if there is room, and never past the window's edge. */
function place(tooltip: HTMLElement, name: DOMRect): void {
  tooltip.style.left = "0";
  const { width, height } = tooltip.getBoundingClientRect();
  const last = document.documentElement.clientWidth - width - 8;
  const isUnder = name.bottom + height + 12 < innerHeight ||
    name.top < height + 70;
  const top = isUnder ? name.bottom + 4 : name.top - height - 4;
  tooltip.style.left = `${scrollX + Math.max(8, Math.min(name.left, last))}px`;
  tooltip.style.top = `${scrollY + top}px`;
}

/** Tab stops at one name of a block, and the arrow keys go to the others. */
function rove(block: HTMLElement): void {
  const names = all(NAME, block);
  names.forEach((name, i) => name.tabIndex = i === 0 ? 0 : -1);
  block.addEventListener("keydown", (event) => {
    const i = names.indexOf(event.target as HTMLElement);
    const next = names[
      { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: names.length - 1 }[
        event.key
      ] ?? -1
    ];
    if (i < 0 || !next || event.altKey || event.metaKey) return;
    event.preventDefault();
    names.forEach((name) => name.tabIndex = name === next ? 0 : -1);
    next.focus();
  });
}
