import { test as base, expect } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { CodeServer } from "./codeServer";
import { Editor } from "./editor";
import { root } from "./project";

export { expect };

interface WorkerFixtures {
  /** The package to install. A scenario that sets this, or `hasJava`, gets a VS Code of its own. */
  vsix: string;
  /** Whether VS Code can find a Java in JAVA_HOME or on PATH. */
  hasJava: boolean;
  window: Editor;
}

/** Tests share one window, since opening one takes seconds. After a failure they get a new one. */
export const test = base.extend<{ editor: Editor }, WorkerFixtures>({
  vsix: [`${root}/vscode-extension/target/hors-workbench.vsix`, { scope: "worker", option: true }],
  hasJava: [true, { scope: "worker", option: true }],

  window: [
    async ({ browser, vsix, hasJava }, use) => {
      const server = new CodeServer();
      try {
        const address = await server.start(vsix, hasJava);
        const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
        await page.goto(address);
        await expect(page.locator(".explorer-folders-view")).toBeVisible();
        await use(new Editor(page, server));
        await page.close();
      } finally {
        await server.stop();
      }
    },
    { scope: "worker" },
  ],

  editor: async ({ window }, use, info) => {
    await use(window);
    if (info.status === "passed") {
      await window.reset();
      expect(window.server.serverLog(), "a stack trace from the server").not.toMatch(/^\tat /m);
    } else {
      await window.page.screenshot({ path: info.outputPath("failure.png") });
      const log = info.outputPath("server.log");
      writeFileSync(log, window.server.serverLog());
      await info.attach("server log", { path: log });
    }
  },
});
