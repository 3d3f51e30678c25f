import type { Item, Position, Range } from "../messages";

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

export function contains(range: Range, position: Position): boolean {
  return compare(range.start, position) <= 0 && compare(position, range.end) <= 0;
}

/** The items with the innermost range that holds the position, in their order. */
export function innermost(items: readonly Item[], position: Position): Item[] {
  let best: Range | undefined;
  let found: Item[] = [];
  for (const item of items) {
    const { range } = item;
    if (range === undefined || !contains(range, position)) continue;
    const order = best ? compare(best.start, range.start) || compare(range.end, best.end) : -1;
    if (order < 0) [best, found] = [range, []];
    if (order <= 0) found.push(item);
  }
  return found;
}
