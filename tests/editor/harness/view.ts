/// <reference lib="dom" />
import { expect, type FrameLocator, type Locator } from "@playwright/test";
import type { Editor } from "./editor";

/** The one view that is on show, driven as a user would drive it. */
export class View {
  readonly picture: Locator;
  readonly notice: Locator;
  readonly selected: Locator;

  private constructor(
    private readonly editor: Editor,
    readonly frame: FrameLocator,
  ) {
    this.picture = frame.locator("main > svg");
    this.notice = frame.getByRole("status");
    this.selected = frame.locator(".item.selected > text:not(.mark)");
  }

  /** Runs the command that opens a view of the active file. */
  static async open(editor: Editor, command: string): Promise<View> {
    await editor.run(`HORS: ${command}`);
    return View.onShow(editor);
  }

  /** Whichever view is in sight, now or later. */
  static async onShow(editor: Editor): Promise<View> {
    const outer = editor.page.locator("iframe.webview.ready:visible");
    await expect(outer).toHaveCount(1);
    const frame = outer.contentFrame().frameLocator("#active-frame");
    const view = new View(editor, frame);
    await expect(view.picture).toBeVisible();
    return view;
  }

  /** The label of the box with this key; in a tree, the key is the path. */
  label(key: string): Locator {
    return this.frame.locator(`.item[data-key="${key}"] > text:not(.mark)`);
  }

  button(name: string): Locator {
    return this.frame.getByRole("button", { name, exact: true }).and(this.frame.locator("button"));
  }

  /** Gives the view the focus, and presses keys. */
  async press(...keys: string[]): Promise<void> {
    await this.frame.locator("footer").click();
    for (const key of keys) await this.editor.page.keyboard.press(key);
  }

  /** Checks the picture as the browser has drawn it, and takes a screenshot in each theme. */
  async inspect(name: string): Promise<void> {
    await expect(this.frame.locator("body")).toHaveAttribute("aria-busy", "false");
    expect(await this.picture.evaluate(faults)).toEqual([]);
    for (const theme of ["dark", "light"] as const) {
      await this.editor.useTheme(theme);
      await expect(this.frame.locator("body")).toHaveClass(new RegExp(`vscode-${theme}`));
      await this.editor.screenshot(`${name}-${theme}`);
    }
  }

  async close(): Promise<void> {
    await this.editor.page
      .locator(".editor-group-container")
      .last()
      .locator(".tab.active")
      .click({ button: "middle" });
    await expect(this.editor.page.locator("iframe.webview")).toHaveCount(0);
  }
}

/** Runs in the page: the labels that overlap another, or stick out of their box or the picture. */
function faults(svg: SVGSVGElement): string[] {
  const inside = (a: DOMRect, b: DOMRect): boolean =>
    a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;
  const meet = (a: DOMRect, b: DOMRect): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const boxes = [...svg.querySelectorAll<SVGGElement>("g.box:not(.frame)")].map((box) => ({
    text: box.querySelector("text")?.textContent ?? "",
    all: box.getBBox(),
    outline: box.querySelector("rect")?.getBBox(),
  }));
  return boxes
    .filter(
      (box) =>
        !inside(box.all, svg.viewBox.baseVal) ||
        !inside(box.all, box.outline ?? box.all) ||
        boxes.some((other) => other !== box && meet(box.all, other.all)),
    )
    .map(({ text }) => text);
}
