import type { Item, Move, Query, Run, View } from "../messages";
import { append, button, enable } from "./dom";
import { Page } from "./page";

/** A terminal with more children than this gets a field for a number, and not buttons. */
const mostButtons = 9;

export class StepperPage extends Page {
  private run: Run | undefined;
  private counterexample = false;
  private place: Pick<Run, "path" | "step"> = { path: [], step: 1 };
  private readonly startButton = this.tool("Start", "Back to the first step (Home)", "Home");
  private readonly backButton = this.tool("Back", "One step back (←)", "ArrowLeft");
  private readonly forwardButton = this.tool("Forward", "One step forward (→)", "ArrowRight");
  private readonly terminalButton = this.tool("To terminal", "Run to the next terminal (T)", "t");
  private readonly differenceButton = this.tool(
    "To differing collapse",
    "Run to the first step at which collapse and the pop that simulates it differ (D)",
    "d",
  );
  private readonly rejectionButton = this.tool(
    "To rejected node",
    "Run down the counterexample to its end (R)",
    "r",
  );
  private readonly branches = append(document.body, "div", { class: "branches", role: "group" });

  constructor() {
    super({
      centred: false,
      name: "Stepper",
      help: "← and → step; 1 to 9 choose a branch. Raised: a link's order and height, or a step's number.",
    });
    this.viewport.element.after(this.branches);
  }

  protected query(): Query {
    return { ...this.place, counterexample: this.counterexample };
  }

  protected restore(query: Query): void {
    this.place = { path: query.path ?? this.place.path, step: query.step ?? this.place.step };
    this.counterexample = query.counterexample ?? false;
    this.rejectionButton.hidden = !this.counterexample;
  }

  protected activate(item: Item): void {
    this.selectSource(item);
  }

  protected shown({ run }: View): void {
    if (run === undefined) return;
    if (run.step !== this.run?.step) this.select(undefined);
    this.run = run;
    this.place = { path: run.path, step: run.step };
    for (const back of [this.startButton, this.backButton]) enable(back, run.step > 1);
    const goesOn = run.successors === 1 || run.onward !== undefined;
    for (const on of [this.forwardButton, this.terminalButton]) enable(on, goesOn);
    this.differenceButton.hidden = !run.ofScheme || this.counterexample;
    this.offerBranches(run.successors);
  }

  protected follow(): void {
    // The run decides where the stepper is, whatever the cursor does.
  }

  protected press(key: string): boolean {
    if (key === "ArrowLeft") this.move("back");
    else if (key === "ArrowRight") this.move("forward");
    else if (key === "ArrowUp" || key === "ArrowDown")
      this.viewport.pan(0, key === "ArrowUp" ? 60 : -60);
    else if (key === "t") this.move("terminal");
    else if (key === "r" && this.counterexample) this.move("rejection");
    else if (key === "d") this.move("difference");
    else if (key === "Home") this.request(() => ({ ...this.query(), path: [], step: 1 }));
    else if (key === "Enter" && this.run) this.selectSource(this.selected ?? this.run);
    else if (/^[1-9]$/.test(key)) this.move("forward", Number(key));
    else return false;
    return true;
  }

  private move(move: Move, child = 0): void {
    this.request(() => ({ ...this.query(), move, child }));
  }

  private offerBranches(count: number): void {
    if (this.branches.contains(document.activeElement)) this.viewport.element.focus();
    this.branches.replaceChildren();
    if (count < 2) return;
    this.branches.append("Go on in child");
    for (let child = 1; child <= Math.min(count, mostButtons); child++) {
      button(this.branches, String(child), `Child ${child}`, () => this.move("forward", child));
    }
    if (count > mostButtons) {
      const range = { type: "number", min: "1", max: String(count), placeholder: `1 to ${count}` };
      const field = append(this.branches, "input", { ...range, "aria-label": "Child" });
      field.addEventListener("keydown", ({ key }) => {
        if (key === "Enter" && field.reportValidity()) this.move("forward", Number(field.value));
      });
    }
  }
}
