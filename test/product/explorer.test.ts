import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHROMIUM, useBrowser } from "../support/browser.js";
import { Client } from "../support/client.js";
import { eventually } from "../support/processes.js";
import { generated } from "../support/samples.js";
import { useServer } from "../support/server.js";

describe.skipIf(!CHROMIUM)("the explorer, in Chromium", () => {
  const open = useBrowser();
  const [plain, locked] = [useServer(), useServer({ TOURGRAPH_WRITE_KEYS: "a-key" })];

  async function runQuery(page, expected) {
    await page.getByRole("button", { name: /Execute query/ }).click();
    await page.locator(".result-window").getByText(expected).first().waitFor();
  }

  test("says how to store a first result, then runs the examples, with nothing from elsewhere", async () => {
    const { page, problems } = await open(plain.address);
    await page.getByText("No results are stored yet").waitFor();
    expect(await page.locator(".notice").textContent()).toContain(
      `curl --data-binary @response.json '${plain.address}/runs?plan=`,
    );

    await plain.store(generated({ vans: 8, start: "2026-03-03T07:00:00Z", oversizeShare: 0 }));
    await page.reload();
    await runQuery(page, "usedVehicleCount");
    await page.getByRole("button", { name: "VanStops" }).click();
    await runQuery(page, '"van-7"');
    expect(await page.getByRole("tab").count()).toBe(readdirSync("examples/queries").length);
    await page.getByRole("button", { name: "SkipReasons" }).click();
    await runQuery(page, "serviceRate");
    await page.getByRole("button", { name: /Show Documentation Explorer/ }).click();
    await page.getByText("Root Types").waitFor();
    await page.getByRole("button", { name: /Open settings dialog/ }).click();
    await page.getByText("Theme", { exact: true }).waitFor();
    expect([await page.locator(".notice").count(), problems]).toEqual([0, []]);
    expect((await plain.fetch("/")).headers.get("content-security-policy")).not.toMatch(/unsafe|http|\*/);
  });

  test("asks for a key, and uses it", async () => {
    await new Client(locked.address, "a-key").store(
      generated({ vans: 8, start: "2026-03-03T07:00:00Z", oversizeShare: 0 }),
    );
    const { page } = await open(locked.address);
    await page.getByText("This server needs a key").waitFor();
    await page.getByLabel("Key", { exact: true }).fill("a-key");
    await runQuery(page, "usedVehicleCount");
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("a-key");

    const writer = new Client(locked.address, "a-key");
    await page.evaluate(() =>
      document.querySelector(".CodeMirror").CodeMirror.setValue("subscription { planChanges { planKey } }"),
    );
    await page.getByRole("tab", { name: "<untitled>" }).waitFor();
    await page.getByRole("button", { name: /Execute query/ }).click();
    await eventually(async () => {
      await writer.store(generated(), { plan: `pushed ${Date.now()}` });
      return (await page.locator(".result-window").textContent()).includes("pushed");
    });
  });
});
