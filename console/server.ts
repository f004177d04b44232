// How a page reaches its server. The explorer uses this too.

// Session storage, so that the key is gone when the tab is.
const KEY_STORAGE = "tourgraph:key";

export const SOCKET_URL = new URL("graphql", location.href).href.replace(/^http/, "ws");

export const WAYS_TO_STORE = `npx tourgraph ingest response.json --request request.json --plan north/2026-03-02
curl --data-binary @response.json '${new URL("runs?plan=north/2026-03-02", location.href)}'`;

export const savedKey = (): string => sessionStorage.getItem(KEY_STORAGE) ?? "";
export const saveKey = (key: string): void =>
  sessionStorage.setItem(KEY_STORAGE, key.trim().replace(/^Bearer +/i, ""));

// A page that comes back from the browser's cache has missed a key that was entered on the other.
addEventListener("pagehide", () => {
  const key = savedKey();
  addEventListener("pageshow", () => savedKey() !== key && location.reload(), { once: true });
});

/** Without a key, a proxy's cookies may do. A character that no header can hold makes the key a wrong one. */
export function credentials(): Record<string, string> {
  return savedKey() ? { authorization: `Bearer ${savedKey().replace(/[^ -ÿ]/g, "?")}` } : {};
}

export function post(
  body: object,
  headers: Record<string, string> = {},
  signal?: AbortSignal,
): Promise<Response> {
  return fetch("graphql", {
    method: "POST",
    headers: { "content-type": "application/json", ...credentials(), ...headers },
    body: JSON.stringify(body),
    signal,
  });
}
