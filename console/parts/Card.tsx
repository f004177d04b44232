import type { ReactElement, ReactNode } from "react";
import { words } from "../format.js";
import type { Load } from "../useLoad.js";

interface CardProps {
  title: string;
  /** Opens its query in the explorer. */
  href?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Card({ title, href, actions, children }: CardProps): ReactElement {
  return (
    <section className="card">
      <header>
        <h2>{title}</h2>
        {actions}
        {href && (
          <a href={href} aria-label={`Query for ${title}`}>
            Query
          </a>
        )}
      </header>
      {children}
    </section>
  );
}

/** Shows the data once it is there, and until then why it is not. */
export function Loaded<Data>({
  load,
  children,
}: {
  load: Load<Data>;
  children(data: Data): ReactNode;
}): ReactElement {
  const { data, error, isLoading, retry } = load;
  if (error && !isLoading) {
    return (
      <p className="problem" role="alert">
        {error.cause === "UNAUTHENTICATED"
          ? "This server needs a valid key or token. Enter one at the top."
          : error.message}{" "}
        <button type="button" onClick={retry}>
          Try again
        </button>
      </p>
    );
  }
  return (
    <div className="loaded" aria-busy={isLoading}>
      {data === undefined ? <Note>Loading…</Note> : children(data)}
    </div>
  );
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return <p className="note">{children}</p>;
}

export function Figures({ figures }: { figures: Record<string, ReactNode> }): ReactElement {
  return (
    <dl className="figures">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Status({ code }: { code: string }): ReactElement {
  return (
    <span className="badge" data-status={code}>
      {words(code)}
    </span>
  );
}

export function Tags({ tags }: { tags: { key: string; value: string }[] }): ReactElement {
  return (
    <span className="list">
      {tags.map(({ key, value }) => (
        <span key={key} className="badge">
          {key}: {value}
        </span>
      ))}
    </span>
  );
}
