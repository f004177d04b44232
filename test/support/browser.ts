import { chromium } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { findProgram } from "./processes.js";

export const CHROMIUM =
  process.env.TOURGRAPH_TEST_CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

/** Opens pages in headless Chromium, noting each error and each request that leaves the page's origin. */
export function useBrowser() {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-quic"] });
  });
  afterAll(() => browser.close());

  return async (url) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => {
        problems.push(`request for ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(url);
    return { page, problems };
  };
}
