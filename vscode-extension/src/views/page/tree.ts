import type { Item, Opening, Position, Query } from "../messages";
import { button, enable } from "./dom";
import { Page } from "./page";
import { innermost } from "./ranges";

/** The levels that one click unfolds. */
const levels = 3;
/** The server gives one node no more than this. */
const mostSteps = 10_000_000;

const help = {
  tree: "Click … to unfold, ? for more steps, a node for its source. Arrows move; Enter clicks.",
  counterexample:
    "Left of a node is its rule, right of it what the property asks. Click any for its source; … and ⋮ unfold.",
};

export class TreePage extends Page {
  private counterexample = false;
  private openings: readonly Opening[] = [];
  private openedRuns: readonly number[] = [];
  /** The place whose new nodes the next picture is to bring into sight. */
  private opened: string | undefined;
  private readonly unfoldButton = this.tool("Unfold", "Unfold further here (U)", "u");
  private readonly foldButton = this.tool("Fold", "Hide what is below this node (F)", "f");
  private readonly moreButton = this.tool(
    "More steps",
    "Give a node that has not appeared ten times as many steps (M)",
    "m",
  );

  private readonly stepButton = button(
    this.tools,
    "Step through",
    "Follow the counterexample call by call",
    () => this.post("stepThrough"),
  );
  private readonly wholeButton = this.tool("Whole tree", "Leave the counterexample (W)", "w");

  constructor() {
    super({
      centred: true,
      name: "Value tree",
      help: help.tree,
    });
    this.tool("Reset", "Back to the first picture (Home)", "Home");
    this.viewport.element.addEventListener("select", () => this.enableTools());
  }

  protected query(): Query {
    return {
      openings: this.openings,
      openedRuns: this.openedRuns,
      counterexample: this.counterexample,
    };
  }

  protected restore({ openings, openedRuns = [], counterexample = false }: Query): void {
    this.openedRuns = openedRuns;
    // The paths in a long counterexample do not start at the root.
    this.openings = openings ?? (counterexample === this.counterexample ? this.openings : []);
    this.counterexample = this.viewport.keepsEndInSight = counterexample;
    this.wholeButton.hidden = this.stepButton.hidden = !counterexample;
    this.help.textContent = counterexample ? help.counterexample : help.tree;
    if (counterexample) this.select(undefined);
  }

  protected activate(item: Item): void {
    if (item.kind === "folded") this.open(item, levels);
    else if (item.kind === "run") this.openRun(item);
    else if (item.kind === "out-of-steps") this.moreSteps(item);
    else if (item.kind === "bottom") this.say("The computation is stuck. More steps cannot help.");
    else this.selectSource(item);
  }

  protected shown(): void {
    const top = this.opened;
    this.opened = undefined;
    const rejected = this.scene?.items.find(({ kind }) => kind === "rejected");
    if (rejected && this.selected === undefined) this.select(rejected);
    this.enableTools();
    if (top === undefined) return;
    const below = this.scene?.items.filter(({ key }) => isWithin(key, top)) ?? [];
    const deepest = this.scene?.element(below.sort((a, b) => b.key.length - a.key.length)[0]);
    if (deepest) this.viewport.bringIntoView(deepest);
  }

  private enableTools(): void {
    const { selected } = this;
    enable(this.unfoldButton, this.folded().length > 0);
    enable(this.foldButton, selected !== undefined && !!this.scene?.firstChild(selected));
    enable(
      this.stepButton,
      this.scene?.items.some(({ kind }) => ["state", "rule", "rejected"].includes(kind)) ?? false,
    );
    enable(this.moreButton, this.slow() !== undefined);
  }

  protected follow(position: Position): void {
    const found = innermost(this.scene?.items ?? [], position);
    const { selected } = this;
    if (found[0] && !(selected && found.includes(selected))) this.select(found[0]);
  }

  protected press(key: string): boolean {
    const { selected } = this;
    const slow = this.slow();
    if (key === "u") {
      // The nearest few, so that holding the key cannot grow the tree by a factor each time.
      const nearest = this.folded().sort((a, b) => a.key.length - b.key.length);
      for (const item of nearest.slice(0, 16)) this.open(item, item === selected ? levels : 1);
    } else if (key === "f") {
      if (selected?.kind === "node") this.open(selected, 1);
    } else if (key === "m") {
      if (slow) this.moreSteps(slow);
    } else if (key === "Home" || (key === "w" && this.counterexample)) {
      this.restore({ openings: [], counterexample: this.counterexample && key === "Home" });
      this.select(undefined);
      this.viewport.release();
      this.redraw();
    } else {
      return false;
    }
    return true;
  }

  /** The folded places at or below the selected node, or in the whole tree. */
  private folded(): Item[] {
    const top = this.selected?.key ?? "";
    return (this.scene?.items ?? []).filter(
      (item) => item.kind === "folded" && isWithin(item.key, top),
    );
  }

  private slow(): Item | undefined {
    const candidates = [this.selected, ...(this.scene?.items ?? [])];
    return candidates.find((item) => item?.kind === "out-of-steps");
  }

  private openRun({ key }: Item): void {
    this.openedRuns = [...this.openedRuns, Number(key.replace("run ", ""))];
    // The paths below it change.
    this.openings = [];
    this.redraw();
  }

  private moreSteps(item: Item): void {
    const steps = item.steps ?? 0;
    if (steps < mostSteps) this.open(item, levels, 10 * steps);
    else this.say("That is the most steps that a view gives. `hors tree --steps` gives more.");
  }

  private open(item: Item, depth: number, steps = item.steps ?? 0): void {
    const others = this.openings.filter(({ path }) => !isWithin(path, item.key));
    this.openings = [...others, { path: item.key, depth, steps }];
    this.opened = item.key;
    this.redraw();
  }
}

function isWithin(path: string, top: string): boolean {
  return top === "" || path === top || path.startsWith(`${top}.`);
}
