import { defineConfig } from "@playwright/test";

// The deadlines allow for a loaded machine. Nothing waits for them unless it fails.
export default defineConfig({
  testDir: "scenarios",
  outputDir: "target/results",
  reporter: "list",
  workers: 1,
  forbidOnly: process.env.CI !== undefined,
  timeout: 240_000,
  expect: { timeout: 60_000, toPass: { timeout: 90_000 } },
  use: {
    actionTimeout: 60_000,
    navigationTimeout: 120_000,
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
});
