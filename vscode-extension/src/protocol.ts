// What the extension and the server agree on beyond the Language Server Protocol.

import type { Range } from "vscode-languageclient";

/** The server picks a document's format from its language id. */
export const languages = { scheme: "hors", automaton: "hors-pda", infsat: "hors-infsat" } as const;

export function isHorsDocument(document: { readonly languageId: string }): boolean {
  return Object.values<string>(languages).includes(document.languageId);
}

/** The `hors/orderChain` notification, sent when the user asks why a scheme has no PDA. */
export interface OrderChain {
  readonly uri: string;
  readonly version: number;
  readonly links: readonly { range: Range; relation: string; reason: string }[];
  readonly conclusion: string;
}

/** The `hors/difference` notification, sent when the user asks what a rewrite changed. */
export interface Difference {
  readonly uri: string;
  readonly title: string;
  readonly before: string;
  readonly after: string;
}

export type Verdict = "safe" | "incrementally-bound" | "unsafe" | "automaton" | "invalid";

export type PropertyStatus =
  "satisfied" | "violated" | "undecided" | "invalid" | "running" | "stale" | "unverified";

/** The `hors/status` notification, sent after each analysis and each verification. */
export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly verdict: Verdict;
  readonly order?: number | null;
  /** The gravest status among the properties. */
  readonly property?: PropertyStatus;
  readonly properties?: readonly { name: string; status: PropertyStatus; meaning: string }[];
}

/** The answer to `hors/overview`. */
export interface Overview {
  readonly files: readonly OverviewFile[];
  readonly complete: boolean;
}

/** A file that is too large to be read unasked has no verdict. */
export interface OverviewFile {
  readonly uri: string;
  readonly verdict?: Verdict;
  readonly order?: number;
  readonly property?: PropertyStatus | "pending";
}

/** The second argument of the server's command `hors.convert`. */
export type ConversionTarget = "pda" | "compact-pda" | "cpda" | "safe" | "homogeneous" | "scheme";
