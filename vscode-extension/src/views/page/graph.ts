import type { Item, Position, Query } from "../messages";
import { append } from "./dom";
import { Page } from "./page";
import { contains, innermost } from "./ranges";

/** The classes that draw a sample, its text, and what it stands for. */
const legend = [
  ["terminal round", "a", "terminal"],
  ["lambda", "λx", "lambda"],
  ["variable", "x", "variable"],
  ["plain", "@", "call of a rule"],
  ["lambda dashed", "F", "rule drawn elsewhere"],
  ["variable dashed arrow", "", "to its binder"],
  ["fault", "x", "not incrementally bound"],
  ["expected dashed arrow", "", "to the lambda that should bind it"],
] as const;

export class GraphPage extends Page {
  /** A large graph is drawn around the rule that is here. */
  private centre: Position | undefined;
  /** The editor's cursor, until the user chooses a node in the picture. */
  private cursor: Position | undefined;

  constructor() {
    super({
      centred: true,
      name: "Computation graph",
      help: "Raised numbers are orders. Click a node for its source, and a dashed box for its rule.",
    });
    const list = append(document.body, "ul", { class: "legend", "aria-label": "Legend" });
    for (const [style, text, meaning] of legend) {
      const entry = append(list, "li");
      append(entry, "span", { class: `sample ${style}` }).textContent = text;
      entry.append(meaning);
    }
    this.viewport.element.after(list);
  }

  protected query(): Query {
    return { position: this.centre };
  }

  protected restore(query: Query): void {
    this.centre = query.position;
  }

  protected activate(item: Item): void {
    this.cursor = undefined;
    this.selectSource(item);
    if (item.kind === "call" && item.range) this.follow(item.range.start);
  }

  protected shown(): void {
    if (this.cursor === undefined) return;
    const nodes = this.scene?.items.filter((item) => item.kind === "node") ?? [];
    // A name belongs to its own node and to the lambda above it, which comes first.
    this.select(innermost(nodes, this.cursor).at(-1));
  }

  protected follow(position: Position): void {
    this.centre = this.cursor = position;
    const scope = this.view?.scope;
    if (scope && contains(scope, position)) this.shown();
    else this.redraw();
  }

  protected press(): boolean {
    return false;
  }
}
