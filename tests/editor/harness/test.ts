import { test as base, expect } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { CodeServer } from "./codeServer";
import { Editor } from "./editor";

export { expect };

interface WorkerFixtures {
  /** Additions to VS Code's environment. A scenario that sets this gets a VS Code of its own. */
  environment: NodeJS.ProcessEnv;
  window: Editor;
}

/** Tests share one window, since opening one takes seconds. After a failure they get a new one. */
export const test = base.extend<{ editor: Editor }, WorkerFixtures>({
  // A JVM that obeyed this would write its log into the protocol stream, and fail every test.
  environment: [{ JAVA_TOOL_OPTIONS: "-Xlog:gc" }, { scope: "worker", option: true }],

  window: [
    async ({ browser, environment }, use) => {
      const server = new CodeServer();
      try {
        const address = await server.start(environment);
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
