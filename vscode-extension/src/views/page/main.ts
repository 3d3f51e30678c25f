import { GraphPage } from "./graph";
import { StepperPage } from "./stepper";
import { TreePage } from "./tree";

const kind = document.body.dataset.view;
(kind === "tree" ? new TreePage() : kind === "graph" ? new GraphPage() : new StepperPage()).start();
