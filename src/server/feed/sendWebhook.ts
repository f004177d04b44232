// https://www.standardwebhooks.com
import { createHmac } from "node:crypto";
import { cursorOf } from "../../db/read/feed/position.js";
import { type Change, replacedRunId } from "../../db/read/feed/readFeed.js";
import { messageOf } from "../../errors.js";

export const TIMEOUT_SECONDS = 10;

/** Returns why it failed, or nothing where the address took it. */
export async function sendWebhook(
  url: string,
  secrets: Buffer[],
  change: Change,
): Promise<string | undefined> {
  const { id, time, kind, planKey, runId } = change;
  const data = {
    cursor: cursorOf(change),
    kind,
    planKey,
    runId: runId?.toString() ?? null,
    previousRunId: replacedRunId(change)?.toString() ?? null,
  };
  const body = JSON.stringify({ type: "plan.changed", timestamp: time, data });
  const sentAt = String(Math.floor(Date.now() / 1000));
  const sign = (secret: Buffer): string =>
    `v1,${createHmac("sha256", secret).update(`${id}.${sentAt}.${body}`).digest("base64")}`;
  const headers = {
    "content-type": "application/json",
    "webhook-id": id,
    "webhook-timestamp": sentAt,
    "webhook-signature": secrets.map(sign).join(" "),
  };
  try {
    const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
    const response = await fetch(url, { method: "POST", headers, body, redirect: "manual", signal });
    response.body?.cancel().catch(() => {});
    return response.ok ? undefined : `answered ${response.status}`;
  } catch (error) {
    return messageOf((error as Error).cause ?? error);
  }
}
