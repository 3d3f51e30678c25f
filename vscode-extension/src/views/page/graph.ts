import type { Item, Position, Query } from "../messages";
import { Page } from "./page";
import { contains, innermost } from "./ranges";

export class GraphPage extends Page {
  /** A large graph is drawn around the rule that is here. */
  private centre: Position | undefined;
  /** The editor's cursor, until the user chooses a node in the picture. */
  private cursor: Position | undefined;

  constructor() {
    super({
      centred: true,
      name: "Computation graph",
      help: "Raised numbers are orders, and dashed arrows lead to binders. A dashed box opens its rule.",
    });
  }

  protected query(): Query {
    return { position: this.centre };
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
