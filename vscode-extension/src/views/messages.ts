// What the server, the extension and the pages of the views say to each other.

/** Also the last part of the request's name, `hors/view/KIND`. */
export type ViewKind = "tree" | "graph" | "step" | "rewrite";

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** A box of the picture that can be chosen. */
export interface Item {
  /** That of its element in the SVG. */
  readonly id: string;
  /** The same for the same thing in the next picture. In a tree, the path. */
  readonly key: string;
  readonly kind:
    | "node"
    | "folded"
    | "bottom"
    | "out-of-steps"
    | "added"
    | "call"
    | "redex"
    | "rejected"
    | "state"
    | "rule"
    | "run";
  readonly range?: Range;
  readonly steps?: number;
}

/** Where the stepper is. */
export interface Run {
  readonly path: readonly number[];
  readonly step: number;
  /** 0 where the branch ends, and over 1 where the user must choose. */
  readonly successors: number;
  readonly ofScheme: boolean;
  /** The branch in which the counterexample goes on. */
  readonly onward?: number;
  readonly range?: Range;
}

/** The steps that the rewriting has taken, each as the index of its redex in written order. */
export interface Derivation {
  readonly redexes: readonly number[];
  /** The redex that a move would take. */
  readonly next?: number;
  readonly range?: Range;
  readonly latex: string;
}

/** Where the walk down a counterexample is. A step is a call or a node. */
export interface Walk {
  readonly step: number;
  readonly steps: number;
  readonly range?: Range;
}

/** The server's answer. With no picture, the message says why. */
export interface View {
  readonly version: number;
  readonly svg?: string;
  readonly tikz?: string;
  readonly items: readonly Item[];
  readonly message?: string;
  /** While the cursor stays in here, a graph stays the same. */
  readonly scope?: Range;
  readonly run?: Run;
  readonly derivation?: Derivation;
  readonly walk?: Walk;
  /** The subterm of its scheme that a generated automaton is at work on. */
  readonly source?: { readonly uri: string; readonly range: Range };
}

/** How many levels, with what budget, a tree shows from one node down. */
export interface Opening {
  readonly path: string;
  readonly depth: number;
  readonly steps: number;
}

export type Move = "back" | "forward" | "terminal" | "difference" | "rejection";

/** The parameters of a request, but for the document. Each view uses its own. */
export interface Query {
  readonly openings?: readonly Opening[];
  /** The first nodes of the runs of a counterexample that are not to be folded. */
  readonly openedRuns?: readonly number[];
  readonly position?: Position;
  readonly path?: readonly number[];
  readonly step?: number;
  readonly move?: Move;
  readonly child?: number;
  readonly redexes?: readonly number[];
  readonly counterexample?: boolean;
  /** Whose counterexample; by default the first violated one's. */
  readonly property?: string | undefined;
  /** The room for the picture in pixels, within which text is wrapped. */
  readonly width?: number;
}

/** What VS Code keeps of a view over a reload of the window. */
export interface SavedView {
  readonly uri: string;
  readonly query: Query;
}

/** What a page can ask to have done with its picture. */
export type Action = "saveSvg" | "copyTikz" | "copyLatex" | "stepThrough" | "traverse";

export type FromPage =
  | { readonly type: "ready" }
  | { readonly type: "draw" | Action; readonly query: Query }
  | { readonly type: "select"; readonly range: Range; readonly version: number };

export type ToPage =
  | { readonly type: "view"; readonly view: View }
  | { readonly type: "attached"; readonly uri: string }
  | { readonly type: "show"; readonly query: Query }
  | { readonly type: "changed" }
  | { readonly type: "cursor"; readonly position: Position };
