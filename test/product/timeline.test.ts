import { describe, expect, test } from "vitest";
import { CHROMIUM, useBrowser } from "../support/browser.js";
import { corpusCase, corpusCases, generated, sample } from "../support/samples.js";
import { useServer } from "../support/server.js";

describe.skipIf(!CHROMIUM)("the timeline, in Chromium", () => {
  const server = useServer();
  const open = useBrowser();

  /** What the browser makes of a result's timeline. No timeline may have errors, or text that overlaps or is cut off. */
  async function draw(result, zone = "UTC", parameters = {}) {
    const { page, problems } = await open(
      `${server.address}/runs/${await server.store(result, parameters)}.svg?timeZone=${zone}`,
    );
    const drawn = await page.evaluate(() => {
      const all = (selector, within = document) => [...within.querySelectorAll(selector)];
      const boxes = all("text").map((text) => ({
        text: text.textContent,
        ...text.getBoundingClientRect().toJSON(),
      }));
      const { width, height } = document.documentElement.getBoundingClientRect();
      const overlap = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      return {
        texts: boxes.map(({ text }) => text),
        illegible: boxes.filter(
          (box) =>
            box.left < 0 ||
            box.right > width ||
            box.bottom > height ||
            boxes.some((other) => overlap(box, other)),
        ),
        rows: all(".route").map((row) => all("title", row).map((title) => title.textContent)),
        visits: all("rect.delivery").map((bar) => bar.getBoundingClientRect().toJSON()),
        foreign: all("script, parsererror").length,
      };
    });
    await page.close();
    expect({ problems, illegible: drawn.illegible, foreign: drawn.foreign }).toEqual({
      problems: [],
      illegible: [],
      foreign: 0,
    });
    return drawn;
  }

  test("a row for each used vehicle, with what it does when, in the caller's zone", async () => {
    const { rows, texts } = await draw(sample(), "Asia/Kolkata");
    expect(rows).toEqual([
      [
        "Camionnette é1",
        "Travel 13:30–13:40: 3.0 km",
        "Travel 13:45–13:59: 5.0 km",
        "Negative wait 13:58–13:59: 60 s more than planned",
        "Travel 14:02–14:12: 4.0 km",
        "Wait 14:27–14:29",
        "Delay 14:29–14:30",
        "Travel 14:32–14:47: 8.0 km",
        "Break 14:12–14:27",
        "Pickup 13:40–13:45: ORD-100, Dépôt",
        "Delivery 13:59–14:02: ORD-101, ORD-102",
        "Delivery 14:30–14:32: ORD-100, locker, 10 min late",
      ],
      ["truck-2", "Travel 14:00–14:20: 12.5 km", "Delivery 14:20–14:30: ORD-104"],
    ]);
    expect(texts).toEqual(
      expect.arrayContaining([
        "13:30",
        "14:00",
        "2026-03-02",
        "Break",
        "Times in Asia/Kolkata",
        "Data: Google Maps",
      ]),
    );
    expect(texts[1]).toMatch(/2 vehicles.*3 shipments.*1 skipped.*32.5 km.*cost 143.5/);
  });

  test("200 routes, of generated data", async () => {
    const { rows, texts } = await draw(generated({ vans: 200, ordersPerVan: 10, oversizeShare: 0 }), "UTC", {
      tag: "source=generated",
    });
    expect(rows).toHaveLength(200);
    expect(texts.join()).not.toContain("Google");
  });

  test("visits that follow at once stay apart, and a break outside the route leaves the axis as it is", async () => {
    const visits = [0, 1, 2, 3].map((second) => ({
      shipmentIndex: second,
      startTime: `2026-03-02T08:00:0${second}Z`,
    }));
    const route = {
      vehicleStartTime: "2026-03-02T07:00:00Z",
      vehicleEndTime: "2026-03-02T09:00:00Z",
      visits,
    };
    const plain = await draw({ routes: [route] });
    const withBreak = await draw({
      routes: [{ ...route, breaks: [{ startTime: "2026-03-09T12:00:00Z", duration: "600s" }] }],
    });
    expect(withBreak.visits).toEqual(plain.visits);
    expect(withBreak.rows[0]).toContain("Break 12:00–12:10: outside the route");
    expect(
      plain.visits
        .slice(1)
        .map(
          ({ top, bottom }, index) => top > plain.visits[index].bottom || bottom < plain.visits[index].top,
        ),
    ).toEqual([true, true, true]);
  });

  test("labels stay text", async () => {
    const label = '</title><script>alert("&")</script>\u0001';
    const result = sample((response) => {
      response.requestLabel = "W".repeat(300);
      response.routes[1].vehicleLabel = label;
      response.routes[2].vehicleLabel = "W".repeat(300);
    });
    expect((await draw(result.response)).rows[0][0]).toBe(label.replace("\u0001", "\uFFFD"));
  });

  test.each([
    ["no times", { routes: [{ visits: [{}] }] }, "no times in this route"],
    ["no used vehicle", { routes: [{}] }, "No vehicle is used."],
    ["one instant", { routes: [{ visits: [{ startTime: "1970-01-01T00:00:00Z" }] }] }, "00:00"],
    [
      "decades",
      { routes: [{ vehicleStartTime: "1970-01-01T00:00:00Z", vehicleEndTime: "2026-01-01T00:00:00Z" }] },
      "vehicle 0",
    ],
  ])("%s", async (_, response, text) => {
    expect((await draw(response)).texts).toContain(text);
  });

  test.each(corpusCases)("the real result %s", async (name) => {
    const result = corpusCase(name);
    expect((await draw(result, "Europe/Paris")).rows).toHaveLength(
      result.response.routes.filter((route) => route.visits?.length || route.vehicleStartTime).length,
    );
  });
});
