import type { ViewKind } from "../messages";
import { GraphPage } from "./graph";
import type { Page } from "./page";
import { RewritingPage } from "./rewriting";
import { StepperPage } from "./stepper";
import { TreePage } from "./tree";

const pages: Record<ViewKind, new () => Page> = {
  tree: TreePage,
  graph: GraphPage,
  step: StepperPage,
  rewrite: RewritingPage,
};

new pages[document.body.dataset.view as ViewKind]().start();
