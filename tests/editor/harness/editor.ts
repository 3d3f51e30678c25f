import { expect, type Locator, type Page } from "@playwright/test";
import * as fs from "node:fs";
import * as path from "node:path";
import type { CodeServer, Settings } from "./codeServer";
import { root } from "./project";

/** For one attempt of a step that is tried again until the test's own deadline. */
const attempt = { timeout: 5_000 };

/** A VS Code window, driven as a user would drive it. */
export class Editor {
  /** The text editor that has the focus. */
  readonly pane: Locator;
  readonly errors: Locator;
  readonly warnings: Locator;
  readonly activeTab: Locator;
  /** The extension's item in the status bar. */
  readonly status: Locator;
  /** Its item for the property. */
  readonly property: Locator;
  readonly language: Locator;
  /** The cursor's place in the status bar. */
  readonly selection: Locator;
  readonly notifications: Locator;

  constructor(
    readonly page: Page,
    readonly server: CodeServer,
  ) {
    const group = page.locator(".editor-group-container.active");
    this.pane = group.locator(".editor-instance > .monaco-editor");
    this.errors = this.pane.locator(".squiggly-error");
    this.warnings = this.pane.locator(".squiggly-warning");
    this.activeTab = group.locator(".tab.active");
    this.status = page.locator('.statusbar-item[id="hors-workbench.hors-workbench.status"]');
    this.property = page.locator('.statusbar-item[id="hors-workbench.hors-workbench.property"]');
    this.language = page.locator('.statusbar-item[id="status.editor.mode"]');
    this.selection = page.locator('.statusbar-item[id="status.editor.selection"]');
    this.notifications = page.locator(".notifications-toasts .notification-list-item-message");
  }

  /** The path of a file in the workspace. */
  file(name: string): string {
    return path.join(this.server.workspace, name);
  }

  /** Creates a file in the workspace and opens it. The name must be new to this window. */
  async open(name: string, text: string): Promise<void> {
    fs.writeFileSync(this.file(name), text, { flag: "wx" });
    await this.pick("Control+p", this.file(name), name);
    await this.expectActive(name);
  }

  /** Clicks the tab of an open file. */
  async switchTo(name: string): Promise<void> {
    await this.page.locator(`.tab[data-resource-name="${name}"]`).click();
    await this.expectActive(name);
  }

  async expectActive(name: string): Promise<void> {
    await expect(this.activeTab).toHaveAttribute("data-resource-name", name);
    await expect(this.pane).toHaveAttribute(
      "data-uri",
      new RegExp(`/${encodeURIComponent(name)}$`),
    );
    await expect(this.pane).toHaveClass(/\bfocused\b/);
  }

  /** Saves the active file and gives its text. The page cannot: there it is mixed with hints. */
  async save(): Promise<string> {
    await expect(async () => {
      // Saving a clean file would rewrite it too, with nothing to show when that has ended.
      if ((await this.activeTab.getAttribute("class"))?.split(" ").includes("dirty")) {
        await this.page.keyboard.press("Control+s");
      }
      await expect(this.activeTab).not.toHaveClass(/\bdirty\b/, attempt);
    }).toPass();
    const name = await this.activeTab.getAttribute("data-resource-name");
    return fs.readFileSync(this.file(name ?? ""), "utf8");
  }

  /** Puts the cursor where the active file first has this text. */
  async goTo(text: string): Promise<void> {
    const lines = (await this.save()).split("\n");
    const line = lines.findIndex((candidate) => candidate.includes(text)) + 1;
    const column = (lines[line - 1]?.indexOf(text) ?? -1) + 1;
    expect(column, `the place of "${text}"`).toBeGreaterThan(0);
    // The words around the two numbers differ between versions of VS Code.
    await this.pick("Control+g", `:${line}:${column}`, new RegExp(`\\b${line}\\D+${column}\\b`));
    await expect(this.pane).toHaveClass(/\bfocused\b/);
  }

  /** Runs a command from the palette, by its full title. */
  async run(title: string): Promise<void> {
    await this.pick("F1", `>${title}`, title);
  }

  async chooseLanguage(name: string): Promise<void> {
    await this.run("Change Language Mode");
    await this.choose(name, name);
    await expect(this.language).toHaveText(name);
  }

  /** Types into the open quick input, and chooses the first row with the label. */
  async choose(
    typed: string,
    label: string | RegExp,
    options?: { timeout: number },
  ): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.locator(".quick-input-box input").fill(typed, options);
    // A tooltip can cover the middle of the row.
    const click = { ...options, position: { x: 12, y: 8 } };
    await widget.locator(".monaco-list-row", { hasText: label }).first().click(click);
  }

  private async pick(key: string, typed: string, label: string | RegExp): Promise<void> {
    await expect(async () => {
      await this.page.keyboard.press(key);
      await this.choose(typed, label, attempt);
    }).toPass();
  }

  /** Opens the code actions at the cursor until they include this one, and gives its row. */
  async showQuickFix(title: string): Promise<Locator> {
    const row = this.page
      .locator(".action-widget .monaco-list-row.action", { hasText: title })
      .first();
    await this.pressUntil(["Control+."], row);
    return row;
  }

  async quickFix(title: string): Promise<void> {
    const row = await this.showQuickFix(title);
    await expect(async () => {
      if (!(await row.getAttribute("class"))?.includes("focused")) {
        await this.page.keyboard.press("ArrowDown");
      }
      await expect(row).toHaveClass(/\bfocused\b/, { timeout: 200 });
    }).toPass({ intervals: [0] });
    await this.page.keyboard.press("Enter");
  }

  /** Shows the hover at the cursor until it has this text. */
  async hover(text: string | RegExp): Promise<Locator> {
    const hover = this.pane.locator(".monaco-hover:visible", { hasText: text });
    await this.pressUntil(["Control+k", "Control+i"], hover);
    return hover;
  }

  /** VS Code drops a request that comes too early, so ask again as a user would. */
  async pressUntil(keys: string[], result: Locator): Promise<void> {
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      for (const key of keys) await this.page.keyboard.press(key);
      await expect(result).toBeVisible(attempt);
    }).toPass();
  }

  /** Replaces the settings until the end of the test. */
  configure(settings: Settings): void {
    this.server.configure(settings);
  }

  async useTheme(theme: "light" | "dark"): Promise<void> {
    const [name, base] = theme === "dark" ? ["Dark", /\bvs-dark\b/] : ["Light", /\bvs(?!\S)/];
    this.configure({ "workbench.colorTheme": `Default ${name} Modern` });
    await expect(this.page.locator(".monaco-workbench")).toHaveClass(base);
  }

  /** Writes target/screenshots/NAME.png, which `run --screenshots` may copy to the docs. */
  async screenshot(name: string): Promise<void> {
    const file = path.join(root, "tests/editor/target/screenshots", `${name}.png`);
    await this.page.screenshot({ path: file, animations: "disabled" });
  }

  /** Leaves the window as the next test expects it. */
  async reset(): Promise<void> {
    this.configure({});
    await this.page.keyboard.press("Escape");
    const tabs = this.page.locator(".tabs-container .tab");
    for (let open = await tabs.count(); open > 0; open--) {
      await this.run("View: Revert and Close Editor");
      await expect(tabs).toHaveCount(open - 1);
    }
    if ((await this.notifications.count()) > 0)
      await this.run("Notifications: Clear All Notifications");
  }

  /** Reloads the window, as a user does after an update. */
  async reload(): Promise<void> {
    const loaded = this.page.waitForEvent("load");
    await this.run("Developer: Reload Window");
    await loaded;
  }
}
