import type { Action, FromPage, Item, Position, Query, SavedView, ToPage, View } from "../messages";
import { append, button } from "./dom";
import { type Direction, Scene } from "./scene";
import { Viewport } from "./viewport";

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): SavedView | undefined;
  setState(state: SavedView): void;
};

const host = acquireVsCodeApi();

const arrows: Record<Direction, readonly [number, number]> = {
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
};

function isArrow(key: string): key is Direction {
  return Object.hasOwn(arrows, key);
}

/** What the views share: the toolbar, the picture, the selection and the requests. */
export abstract class Page {
  private readonly toolbar = append(document.body, "header", { role: "toolbar" });
  /** The part of the toolbar that is a view's own. */
  protected readonly tools = append(this.toolbar, "div");
  protected readonly viewport: Viewport;
  private readonly notice: HTMLElement;
  protected readonly help: HTMLElement;
  protected scene: Scene | undefined;
  /** The latest answer that had a picture. */
  protected view: View | undefined;
  private selectedKey: string | undefined;
  /** Requests go one at a time, and each is made from the answer to the one before. */
  private readonly waiting: (() => Query)[] = [];
  private busy = false;
  private uri: string | undefined;
  /** The property whose counterexample was asked for. */
  private property: string | undefined;

  constructor(options: { centred: boolean; name: string; help: string }) {
    this.viewport = new Viewport(document.body, options.centred);
    this.viewport.element.setAttribute("aria-label", options.name);
    this.notice = append(document.body, "p", { class: "notice", role: "status" });
    this.help = append(document.body, "footer");
    this.help.textContent = options.help;

    const common = append(this.toolbar, "div");
    button(common, "−", "Zoom out (-)", () => this.viewport.zoom(0.8));
    button(common, "+", "Zoom in (+)", () => this.viewport.zoom(1.25));
    button(common, "Fit", "Show the whole picture (0)", () => this.viewport.fit());
    button(common, "Save SVG", "Save the picture as SVG", () => this.post("saveSvg"));
    button(common, "Copy TikZ", "Copy the picture as TikZ", () => this.post("copyTikz"));
  }

  /** Asks for the picture as it now should be. */
  protected abstract query(): Query;

  /** Makes {@link query} ask for this again. */
  protected abstract restore(query: Query): void;

  /** The user clicked an item, or pressed Enter on it. */
  protected abstract activate(item: Item): void;

  /** A new picture is on show. */
  protected abstract shown(view: View): void;

  /** The cursor of the editor moved. */
  protected abstract follow(position: Position): void;

  /** Handles a key of this view's own, and says whether it was one. */
  protected abstract press(key: string): boolean;

  start(): void {
    window.addEventListener("message", (event: MessageEvent<ToPage>) => this.receive(event.data));
    document.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.key(event)) return;
      event.preventDefault();
    });
    this.viewport.element.addEventListener("click", (event) => {
      const item = this.scene?.itemAt(event.target);
      this.select(item);
      if (item) this.activate(item);
    });
    window.addEventListener("focus", () => {
      if (document.activeElement === document.body) this.viewport.element.focus();
    });
    if (document.hasFocus()) this.viewport.element.focus();
    // Text is wrapped by the server, so a new width needs a new picture.
    if (!this.viewport.centred) window.addEventListener("resize", this.redraw);
    this.adopt(host.getState()?.query ?? {});
    this.say("Drawing…");
    host.postMessage({ type: "ready" });
  }

  /** A button of the toolbar that does what a key does. */
  protected tool(text: string, hint: string, key: string): HTMLButtonElement {
    return button(this.tools, text, hint, () => this.press(key));
  }

  protected get selected(): Item | undefined {
    return this.scene?.find(this.selectedKey);
  }

  protected select(item: Item | undefined): void {
    this.selectedKey = item?.key;
    this.scene?.highlight(item);
    this.viewport.element.setAttribute("aria-activedescendant", item?.id ?? "");
    const element = this.scene?.element(item);
    if (element) this.viewport.bringIntoView(element);
    this.viewport.element.dispatchEvent(new Event("select"));
  }

  protected selectSource({ range }: Pick<Item, "range">): void {
    if (range && this.view) host.postMessage({ type: "select", range, version: this.view.version });
  }

  protected say(message: string | undefined): void {
    this.notice.replaceChildren();
    if (message === undefined) return;
    // Backquotes stand around the user's own words.
    message.split(/`([^`]+)`/).forEach((part, index) => {
      append(this.notice, index % 2 === 1 ? "code" : "span").textContent = part;
    });
  }

  protected readonly redraw = (): void => {
    if (!this.waiting.includes(this.current)) this.request(this.current);
  };

  private readonly current = (): Query => this.query();

  protected request(query: () => Query): void {
    // A key that is held down must not leave a long queue behind.
    if (this.waiting.length < 32 || query === this.current) this.waiting.push(query);
    this.sendNext();
  }

  private sendNext(): void {
    const next = this.busy ? undefined : this.waiting.shift();
    if (next) {
      this.busy = true;
      host.postMessage({ type: "draw", query: this.complete(next()) });
    }
    document.body.setAttribute("aria-busy", String(this.busy));
  }

  protected post(type: Action): void {
    host.postMessage({ type, query: this.complete(this.query()) });
  }

  private adopt(query: Query): void {
    this.property = query.property;
    this.restore(query);
  }

  /** With what all views send alike. */
  private complete(query: Query): Query {
    return { ...query, property: this.property, width: this.viewport.element.clientWidth };
  }

  private receive(message: ToPage): void {
    switch (message.type) {
      case "attached": {
        this.uri = message.uri;
        this.save();
        return;
      }
      case "show": {
        // In its turn, or the answer to an earlier request would undo it.
        this.request(() => {
          this.adopt(message.query);
          this.viewport.release();
          return this.query();
        });
        return;
      }
      case "changed": {
        this.redraw();
        return;
      }
      case "cursor": {
        this.follow(message.position);
        return;
      }
      case "view":
        this.busy = false;
        this.show(message.view);
        this.save();
        this.sendNext();
    }
  }

  private save(): void {
    if (this.uri !== undefined)
      host.setState({ uri: this.uri, query: this.complete(this.query()) });
  }

  private show(view: View): void {
    this.say(view.message);
    // The last good picture stays, faded, while the text is broken.
    document.body.classList.toggle("stale", view.svg === undefined);
    if (view.svg === undefined) return;

    const anchor = this.selected ?? this.scene?.items[0];
    const before = this.scene?.element(anchor);
    const scene = new Scene(view.svg, view.items);
    [this.view, this.scene] = [view, scene];
    scene.highlight(this.selected);
    this.viewport.show(scene.svg, before, () => scene.element(scene.find(anchor?.key)));
    this.shown(view);
  }

  private key(event: KeyboardEvent): boolean {
    const { key } = event;
    if (event.target instanceof HTMLInputElement) return false;
    if (event.target instanceof HTMLButtonElement && (key === "Enter" || key === " ")) return false;
    if (isArrow(key) && event.shiftKey) this.viewport.pan(...arrows[key]);
    else if (this.press(key)) return true;
    else if (isArrow(key)) this.walk(key);
    else if (key === "+" || key === "=") this.viewport.zoom(1.25);
    else if (key === "-") this.viewport.zoom(0.8);
    else if (key === "0") this.viewport.fit();
    else if ((key === "Enter" || key === " ") && this.selected) this.activate(this.selected);
    else return false;
    return true;
  }

  private walk(direction: Direction): void {
    const { scene, selected } = this;
    this.select(selected ? (scene?.neighbour(selected, direction) ?? selected) : scene?.items[0]);
  }
}
