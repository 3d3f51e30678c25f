import type { Item } from "../messages";

export type Direction = "ArrowUp" | "ArrowDown" | "ArrowLeft" | "ArrowRight";

/** One picture from the server, with its items. */
export class Scene {
  readonly svg: SVGSVGElement;
  private readonly elements = new Map<Item, SVGGraphicsElement>();
  private readonly byId: Map<string, Item>;

  constructor(
    text: string,
    readonly items: readonly Item[],
  ) {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
    this.byId = new Map(items.map((item) => [item.id, item]));
    const root = document.adoptNode(parsed.documentElement);
    if (!(root instanceof SVGSVGElement)) throw new Error("The picture is not SVG.");
    this.svg = root;
    // The title of the whole would show as a hint wherever the pointer rests.
    root.querySelector(":scope > title")?.remove();
    for (const element of root.querySelectorAll<SVGGraphicsElement>("g.box")) {
      const item = this.byId.get(element.id);
      if (item === undefined) continue;
      element.classList.add("item");
      element.dataset.key = item.key;
      element.dataset.kind = item.kind;
      element.setAttribute("role", "button");
      this.elements.set(item, element);
    }
  }

  find(key: string | undefined): Item | undefined {
    return this.items.find((item) => item.key === key);
  }

  element(item: Item | undefined): SVGGraphicsElement | undefined {
    return item && this.elements.get(item);
  }

  itemAt(target: EventTarget | null): Item | undefined {
    const id = target instanceof Element ? target.closest(".item")?.id : undefined;
    return this.byId.get(id ?? "");
  }

  /** Marks one item, and the arrows that start or end at it. */
  highlight(item: Item | undefined): void {
    for (const old of this.svg.querySelectorAll(".selected, .lit")) {
      old.classList.remove("selected", "lit");
    }
    if (item === undefined) return;
    this.element(item)?.classList.add("selected");
    const arrows = `.arrow[data-from="${item.id}"], .arrow[data-to="${item.id}"]`;
    for (const arrow of this.svg.querySelectorAll(arrows)) arrow.classList.add("lit");
  }

  parent(item: Item): Item | undefined {
    const edge = this.svg.querySelector<SVGElement>(`.edge[data-to="${item.id}"]`);
    return this.byId.get(edge?.dataset.from ?? "");
  }

  firstChild(item: Item): Item | undefined {
    const edge = this.svg.querySelector<SVGElement>(`.edge[data-from="${item.id}"]`);
    return this.byId.get(edge?.dataset.to ?? "");
  }

  /** The parent or first child, or else the nearest item that lies in that direction. */
  neighbour(item: Item, direction: Direction): Item | undefined {
    const vertical = direction === "ArrowUp" || direction === "ArrowDown";
    const sign = direction === "ArrowUp" || direction === "ArrowLeft" ? -1 : 1;
    const relative = sign < 0 ? this.parent(item) : this.firstChild(item);
    if (vertical && relative) return relative;
    const from = this.centre(item);
    let best: { item: Item; distance: number } | undefined;
    for (const other of this.items) {
      const to = this.centre(other);
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const [along, across] = vertical ? [sign * dy, dx] : [sign * dx, dy];
      // Sideways, anything on the same level comes first.
      const distance = along + Math.abs(across) * (vertical ? 1 : 1000);
      if (along > 2 && distance < (best?.distance ?? Infinity)) best = { item: other, distance };
    }
    return best?.item;
  }

  private centre(item: Item): { x: number; y: number } {
    const box = this.element(item)?.getBBox() ?? new DOMRect();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
}
