import type { Item, Move, Query, View } from "../messages";
import { button, enable } from "./dom";
import { Page } from "./page";

const help = {
  free: "→ rewrites the redex in the frame, and a click on any boxed name rewrites there. ← goes back.",
  counterexample:
    "← and → go call by call. The call is marked in the source; click a line to go there.",
};

/** The rewriting as the user chooses it, or the calls that lead down a counterexample. */
export class RewritingPage extends Page {
  private redexes: readonly number[] = [];
  private counterexample = false;
  private step = 1;

  private readonly startButton = this.tool("Start", "Back to the start symbol (Home)", "Home");
  private readonly backButton = this.tool("Back", "Take the last step back (←)", "ArrowLeft");
  private readonly forwardButton = this.tool("Forward", "Rewrite in the frame (→)", "ArrowRight");
  private readonly terminalButton = this.tool(
    "To terminal",
    "Rewrite until the tree has one more node (T)",
    "t",
  );

  private readonly endButton = this.tool(
    "To the end",
    "Go to the end of the counterexample (End)",
    "End",
  );
  private readonly traversalButton = button(
    this.tools,
    "Traversal",
    "Follow the counterexample in the scheme's automaton",
    () => this.post("traverse"),
  );
  private readonly latexButton = button(this.tools, "Copy LaTeX", "Copy these steps as LaTeX", () =>
    this.post("copyLatex"),
  );

  constructor() {
    super({ centred: false, name: "Rewriting", help: help.free });
  }

  protected query(): Query {
    return { redexes: this.redexes, counterexample: this.counterexample, step: this.step };
  }

  protected restore(query: Query): void {
    this.redexes = query.redexes ?? this.redexes;
    this.step = query.step ?? 1;
    this.counterexample = this.latexButton.hidden = query.counterexample ?? false;
    this.endButton.hidden = this.traversalButton.hidden = !this.counterexample;
    this.viewport.keepsEndInSight = !this.counterexample;
    this.help.textContent = this.counterexample ? help.counterexample : help.free;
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

  protected shown({ derivation, walk }: View): void {
    if (walk) {
      this.step = walk.step;
      this.enableTools(walk.step > 1, walk.step < walk.steps);
    }
    if (derivation === undefined) return;
    this.redexes = derivation.redexes;
    this.enableTools(derivation.redexes.length > 0, derivation.next !== undefined);
    const items = this.scene?.items ?? [];
    this.select(this.scene?.find(String(derivation.next)) ?? items.at(-1));
  }

  protected follow(): void {
    // The steps decide what is on show, whatever the cursor does.
  }

  protected press(key: string): boolean {
    if (this.counterexample) return this.walkWith(key);
    if (key === "ArrowLeft") this.request(() => ({ redexes: this.redexes.slice(0, -1) }));
    else if (key === "ArrowRight") this.move("forward");
    else if (key === "t") this.move("terminal");
    else if (key === "Home") this.request(() => ({ redexes: [] }));
    else if (key === "ArrowUp" || key === "ArrowDown") this.chooseRedex(key === "ArrowUp" ? -1 : 1);
    else return false;
    return true;
  }

  private walkWith(key: string): boolean {
    if (key === "ArrowLeft") this.move("back");
    else if (key === "ArrowRight") this.move("forward");
    else if (key === "t") this.move("terminal");
    else if (key === "End") this.move("rejection");
    else if (key === "Home") this.request(() => ({ ...this.query(), step: 1 }));
    else if (key === "ArrowUp" || key === "ArrowDown")
      this.viewport.pan(0, key === "ArrowUp" ? 60 : -60);
    else return false;
    return true;
  }

  private enableTools(canGoBack: boolean, canGoOn: boolean): void {
    for (const back of [this.startButton, this.backButton]) enable(back, canGoBack);
    for (const on of [this.forwardButton, this.terminalButton, this.endButton]) enable(on, canGoOn);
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
