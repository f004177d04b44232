import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { useEffect, useState } from "react";
import { ask, explorerHref } from "./api.js";

export interface Load<Data> {
  data?: Data;
  error?: Error;
  isLoading: boolean;
  retry(): void;
  /** Opens its query in the explorer. */
  href?: string;
}

/** Loads again when `inputs` change. The last data stays in sight meanwhile. */
export function useLoad<Data>(load: (signal: AbortSignal) => Promise<Data>, inputs: unknown): Load<Data> {
  const [attempt, setAttempt] = useState(0);
  const key = JSON.stringify([inputs, attempt]);
  const [outcome, setOutcome] = useState<{ key?: string; data?: Data; error?: Error }>({});
  useEffect(() => {
    const stale = new AbortController();
    load(stale.signal).then(
      (data) => stale.signal.aborted || setOutcome({ key, data }),
      (error) => stale.signal.aborted || setOutcome({ key, error }),
    );
    return () => stale.abort();
  }, [key]);
  return {
    data: outcome.data,
    error: outcome.error,
    isLoading: outcome.key !== key,
    retry: () => setAttempt((count) => count + 1),
  };
}

export function useQuery<Data, Variables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Load<Data> {
  return {
    ...useLoad((signal) => ask(document, variables, signal), variables),
    href: explorerHref(document, variables),
  };
}
