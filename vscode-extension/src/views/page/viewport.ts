import { append } from "./dom";

const margin = 16;
/** Labels are still legible at this scale. */
const legible = 0.8;

/** Shows a picture that can be dragged and zoomed. */
export class Viewport {
  readonly element: HTMLElement;
  /** Whether what lies far down comes in at the bottom, with what leads to it above. */
  keepsEndInSight = false;
  /** Thin bars along two edges, which tell how much of the picture is out of sight. */
  private readonly bars: { x: HTMLElement; y: HTMLElement };
  private picture: SVGSVGElement | undefined;
  private x = 0;
  private y = 0;
  private scale = 1;
  /** Once the user has chosen what to see, a new picture no longer moves it. */
  private adjusted = false;
  private dragged = false;

  constructor(
    parent: Element,
    readonly centred: boolean,
  ) {
    this.element = append(parent, "main", { tabindex: "0", role: "application" });
    const bar = (axis: string) => append(this.element, "div", { class: `bar ${axis}` });
    this.bars = { x: bar("x"), y: bar("y") };
    this.element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    this.element.addEventListener("pointerdown", (event) => this.drag(event));
    // The click that ends a drag chooses nothing.
    const swallow = (event: Event): void => {
      if (this.dragged) event.stopImmediatePropagation();
    };
    this.element.addEventListener("click", swallow, { capture: true });
    new ResizeObserver(() => this.settle()).observe(this.element);
  }

  /** Replaces the picture. In a centred one, what `keep` finds takes the place of `before`. */
  show(picture: SVGSVGElement, before: Element | undefined, keep: () => Element | undefined): void {
    const from = before?.getBoundingClientRect();
    this.picture?.remove();
    this.element.prepend(picture);
    this.picture = picture;
    this.apply();
    const to = keep()?.getBoundingClientRect();
    if (from && to && this.centred) {
      this.x += (from.left + from.right - to.left - to.right) / 2;
      this.y += from.top - to.top;
      this.apply();
    }
    this.settle();
  }

  /** Shows all of the picture, however small that makes it. */
  fit(): void {
    this.place(Math.min(1, this.scaleToFit()));
    this.adjusted = this.scale < legible;
  }

  /** Forgets the user's panning, for a picture of something else. */
  release(): void {
    this.adjusted = false;
  }

  pan(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    this.adjusted = true;
    this.apply();
  }

  /** About a point of the viewport, by default its middle. */
  zoom(factor: number, x = this.element.clientWidth / 2, y = this.element.clientHeight / 2): void {
    const least = Math.min(0.1, this.scaleToFit());
    const ratio = Math.min(Math.max(this.scale * factor, least), 4) / this.scale;
    this.scale *= ratio;
    this.pan((x - this.x) * (1 - ratio), (y - this.y) * (1 - ratio));
  }

  /** Pans so that an element is in sight, with some room round it, if it is not. */
  bringIntoView(element: Element): void {
    const box = element.getBoundingClientRect();
    const view = this.element.getBoundingClientRect();
    if (box.left < view.left || box.right > view.right) {
      this.x += (view.left + view.right - box.left - box.right) / 2;
    }
    const below = box.bottom + margin - view.bottom;
    if (this.keepsEndInSight) {
      const end = this.y + this.size().height * this.scale - view.height;
      // What follows it comes in too, as far as that leaves it in the lower half.
      const shift = Math.max(below, Math.min(end, below + view.height / 2));
      if (box.top < view.top || shift > 0) this.y = Math.min(0, this.y - shift);
    } else if (box.top < view.top || below > view.height / 2) {
      this.y += view.top + 2 * margin - box.top;
    } else if (below > 0) {
      this.y -= below;
    }
    this.apply();
  }

  private settle(): void {
    if (this.adjusted || this.element.clientWidth === 0) return;
    // Text keeps its size and scrolls. A drawing may shrink a little to be seen whole.
    this.place(this.centred ? Math.min(1, Math.max(this.scaleToFit(), legible)) : 1);
    const anchor = this.element.querySelector(".selected") ?? this.element.querySelector(".item");
    if (anchor && (this.centred || this.keepsEndInSight)) this.bringIntoView(anchor);
  }

  private size(): { width: number; height: number } {
    return this.picture?.viewBox.baseVal ?? { width: 1, height: 1 };
  }

  private scaleToFit(): number {
    const { width, height } = this.size();
    return Math.min(this.element.clientWidth / width, this.element.clientHeight / height);
  }

  private place(scale: number): void {
    this.scale = scale;
    const spare = this.element.clientWidth - this.size().width * scale;
    this.x = this.centred ? Math.max(0, spare / 2) : 0;
    this.y = 0;
    this.apply();
  }

  private apply(): void {
    // Some of the picture always stays in sight.
    const { width, height } = this.size();
    const keep = (offset: number, length: number, room: number): number =>
      Math.min(Math.max(offset, 3 * margin - length * this.scale), Math.max(0, room - 3 * margin));
    this.x = keep(this.x, width, this.element.clientWidth);
    this.y = keep(this.y, height, this.element.clientHeight);
    setBar(this.bars.x, this.x, width * this.scale, this.element.clientWidth);
    setBar(this.bars.y, this.y, height * this.scale, this.element.clientHeight);
    if (this.picture) {
      this.picture.style.transform = `translate(${this.x}px, ${this.y}px) scale(${this.scale})`;
    }
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const view = this.element.getBoundingClientRect();
      this.zoom(Math.exp(-dy / 400), event.clientX - view.left, event.clientY - view.top);
    } else if (event.shiftKey) {
      this.pan(-dx - dy, 0);
    } else {
      this.pan(-dx, -dy);
    }
  }

  private drag(start: PointerEvent): void {
    this.dragged = false;
    if (start.button !== 0) return;
    const done = new AbortController();
    let last = start;
    const move = (event: PointerEvent): void => {
      const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
      if (!this.dragged && Math.hypot(dx, dy) < 4) return;
      this.dragged = true;
      this.element.setPointerCapture(event.pointerId);
      this.pan(dx, dy);
      last = event;
    };
    window.addEventListener("pointermove", move, { signal: done.signal });
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, () => done.abort(), { signal: done.signal });
    }
  }
}

function setBar(bar: HTMLElement, offset: number, length: number, room: number): void {
  const before = Math.max(0, -offset);
  const after = Math.max(0, offset + length - room);
  bar.hidden = before + after < 2;
  bar.style.setProperty("--before", `${(100 * before) / length}%`);
  bar.style.setProperty("--after", `${(100 * after) / length}%`);
}
