import type { CardData, ExampleData } from "../../render/example/data.ts";

const known = new WeakMap<HTMLElement, ExampleData>();

/** A card's example, joined to those of the cards that it continues. */
export function dataOf(card: HTMLElement): ExampleData {
  if (known.has(card)) return known.get(card)!;
  const { continues, ...data }: CardData = JSON.parse(card.dataset.example!);
  if (continues) {
    const { source, program = source.code } = dataOf(
      document.getElementById(continues.id)!,
    );
    data.source.previous = source;
    data.program = program.slice(0, continues.shared) +
      (data.program ?? data.source.code);
  }
  known.set(card, data);
  return data;
}
