import { GraphiQL } from "graphiql";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { savedKey, saveKey, WAYS_TO_STORE } from "../console/server.js";
import { type Answer, send } from "./fetcher.js";
import "./explorer.css";

/** The queries of examples/queries, which the build puts here. */
declare const EXAMPLES: string[];

type Status = "ready" | "empty" | "locked";

// The console links to its queries.
const { query, variables } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const TABS = [...(query ? [{ query, variables }] : []), ...EXAMPLES.map((example) => ({ query: example }))];
const ANY_RUN =
  "{ runs(first: 1, filter: {statuses: [CURRENT, SUPERSEDED, DRAFT, UNSOLVED]}) { nodes { id } } }";

function Explorer(): ReactElement {
  const [key, setKey] = useState(savedKey());
  const [status, setStatus] = useState<Status>("ready");
  // A new function for a new key, which makes GraphiQL read the schema again.
  const fetcher = useCallback<typeof send>((request, options) => send(request, options), [key]);

  useEffect(() => {
    let isLatest = true;
    (send({ query: ANY_RUN }) as Promise<Answer>).then(({ data, errors }) => {
      const isLocked = errors?.[0]?.extensions?.code === "UNAUTHENTICATED";
      if (isLatest) setStatus(isLocked ? "locked" : data?.runs?.nodes.length === 0 ? "empty" : "ready");
    });
    return () => {
      isLatest = false;
    };
  }, [key]);

  return (
    <>
      <header className="bar">
        <span>
          <strong>tourgraph</strong> <a href="console">Console</a>
        </span>
        <label>
          Key{" "}
          <input
            type="password"
            autoComplete="off"
            placeholder="or token, if one is needed"
            value={key}
            onChange={({ target }) => {
              saveKey(target.value);
              setKey(target.value);
            }}
          />
        </label>
      </header>
      <Notice status={status} />
      <GraphiQL
        fetcher={fetcher}
        defaultTabs={TABS}
        query={query}
        variables={variables}
        defaultEditorToolsVisibility={variables !== undefined}
      />
    </>
  );
}

function Notice({ status }: { status: Status }): ReactElement | null {
  if (status === "ready") return null;
  if (status === "locked") {
    return (
      <div className="notice">This server needs a key or a token. Enter a valid one at the top right.</div>
    );
  }
  return (
    <div className="notice">
      No results are stored yet. Store your first one with either of these, then reload:
      <pre>{WAYS_TO_STORE}</pre>
      Some of the queries below are written for the data of <code>npx tourgraph demo</code>.
    </div>
  );
}

createRoot(document.getElementById("explorer") as HTMLElement).render(<Explorer />);
