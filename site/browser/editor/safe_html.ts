const KEPT = /^(P|PRE|CODE|SPAN|BR|EM|STRONG|UL|OL|LI)$/;

/**
 * Rendered Markdown with nothing left in it but text and its formatting. A
 * JSDoc comment may have come in a stranger's link.
 */
export function safeHtml(html: string): string {
  const template = document.createElement("template");
  template.innerHTML = html;
  const safe = document.createElement("div");
  safe.append(...copies(template.content));
  return safe.innerHTML;
}

function copies({ childNodes }: Node): (Node | string)[] {
  return Array.from(childNodes).flatMap((node) => {
    if (node instanceof Text) return [node.data];
    if (!(node instanceof HTMLElement)) return [];
    if (!KEPT.test(node.tagName)) return copies(node);
    const copy = document.createElement(node.tagName);
    if (/^t-\w+$/.test(node.className)) copy.className = node.className;
    copy.append(...copies(node));
    return [copy];
  });
}
