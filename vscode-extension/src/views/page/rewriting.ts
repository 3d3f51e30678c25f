import type { Derivation, Item, Move, Query, View } from "../messages";
import { button, enable } from "./dom";
import { Page } from "./page";

export class RewritingPage extends Page {
  private redexes: readonly number[] = [];

  private readonly startButton = this.tool("Start", "Back to the start symbol (Home)", "Home");
  private readonly backButton = this.tool("Back", "Take the last step back (←)", "ArrowLeft");
  private readonly forwardButton = this.tool("Forward", "Rewrite in the frame (→)", "ArrowRight");
  private readonly terminalButton = this.tool(
    "To terminal",
    "Rewrite until the tree has one more node (T)",
    "t",
  );

  constructor() {
    super({
      centred: false,
      name: "Rewriting",
      help: "→ rewrites the redex in the frame, and a click on any boxed name rewrites there. ← goes back.",
    });
    this.viewport.keepsEndInSight = true;
    button(this.tools, "Copy LaTeX", "Copy these steps as LaTeX", () => this.post("copyLatex"));
  }

  protected query(): Query {
    return { redexes: this.redexes };
  }

  protected restore(query: Query): void {
    this.redexes = query.redexes ?? [];
  }

  protected activate(item: Item): void {
    if (item.kind !== "redex") {
      this.selectSource(item);
      return;
    }
    // The index means something only in the term on show.
    const redexes = [...this.redexes, Number(item.key)];
    this.request(() => ({ redexes }));
  }

  protected shown({ derivation }: View): void {
    if (derivation === undefined) return;
    this.redexes = derivation.redexes;
    this.enableTools(derivation);
    const items = this.scene?.items ?? [];
    this.select(this.scene?.find(String(derivation.next)) ?? items.at(-1));
  }

  protected follow(): void {
    // The steps decide what is on show, whatever the cursor does.
  }

  protected press(key: string): boolean {
    if (key === "ArrowLeft") this.request(() => ({ redexes: this.redexes.slice(0, -1) }));
    else if (key === "ArrowRight") this.move("forward");
    else if (key === "t") this.move("terminal");
    else if (key === "Home") this.request(() => ({ redexes: [] }));
    else if (key === "ArrowUp" || key === "ArrowDown") this.chooseRedex(key === "ArrowUp" ? -1 : 1);
    else return false;
    return true;
  }

  private enableTools({ redexes, next }: Derivation): void {
    for (const back of [this.startButton, this.backButton]) enable(back, redexes.length > 0);
    for (const on of [this.forwardButton, this.terminalButton]) enable(on, next !== undefined);
  }

  private move(move: Move): void {
    this.request(() => ({ ...this.query(), move }));
  }

  private chooseRedex(offset: number): void {
    const redexes = this.scene?.items.filter(({ kind }) => kind === "redex") ?? [];
    const index = redexes.findIndex((redex) => redex === this.selected);
    this.select(redexes.at((index + offset) % redexes.length));
  }
}
