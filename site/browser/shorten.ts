/** The start of a text that is too long to show, and how much is left out. */
export function shorten(text: string, characters = 2000, lines = 30): string {
  const start = text.slice(0, characters).split("\n", lines).join("\n");
  const rest = (text.length - start.length).toLocaleString("en");
  return start === text ? text : `${start}… (${rest} more characters)`;
}
