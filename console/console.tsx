import { type ReactElement, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { chooseZone, useAddress, zone } from "./address.js";
import { SourceDocument } from "./generated/operations.js";
import { Compare } from "./pages/Compare.js";
import { Order } from "./pages/Order.js";
import { Plans } from "./pages/Plans.js";
import { Run } from "./pages/Run.js";
import { Trends } from "./pages/Trends.js";
import { Link } from "./parts/Link.js";
import { savedKey, saveKey } from "./server.js";
import { useQuery } from "./useLoad.js";
import "./console.css";

const PAGES = new Map(
  Object.entries({ plans: Plans, run: Run, compare: Compare, trends: Trends, order: Order }),
);
const MENU = { plans: "Plans", trends: "Trends", order: "Orders" };
const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

function Console(): ReactElement {
  const { page = "plans", id } = useAddress();
  const [key, setKey] = useState(savedKey());
  const Page = PAGES.get(page) ?? Plans;
  useEffect(() => {
    document.title = `${[page, id].filter(Boolean).join(" ")} · tourgraph`;
    // As after a page load, the keyboard and a screen reader start at the new content.
    if (history.length > 1 && document.activeElement === document.body)
      document.querySelector("main")?.focus({ preventScroll: true });
  }, [page, id]);
  const enter = (form: FormData): void => {
    saveKey(String(form.get("key")));
    setKey(savedKey());
  };
  return (
    <>
      <header className="bar">
        <strong>tourgraph</strong>
        <nav>
          {Object.entries(MENU).map(([name, text]) => (
            <Link key={name} to={{ page: name }} aria-current={name === page ? "page" : undefined}>
              {text}
            </Link>
          ))}
          <a href="./">Explorer</a>
        </nav>
        <select aria-label="Time zone" value={zone()} onChange={({ target }) => chooseZone(target.value)}>
          {[...new Set([...ZONES, zone()])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <form action={enter}>
          <input
            name="key"
            type="password"
            aria-label="Key or token"
            placeholder="Key or token"
            autoComplete="off"
            defaultValue={key}
          />
          <button type="submit">Use</button>
        </form>
      </header>
      <main key={`${key} ${page} ${id}`} tabIndex={-1}>
        <Page />
      </main>
      <Source key={`${key} ${page}`} />
    </>
  );
}

/** Google is named unless every run is known to be made up. */
function Source(): ReactElement {
  const { all, generated } = useQuery(SourceDocument, {}).data ?? {};
  const isGenerated = Boolean(all?.totalCount) && all?.totalCount === generated?.totalCount;
  return (
    <footer>
      Times in {zone()} · {isGenerated ? "Generated data" : "Data: Google Maps"}
    </footer>
  );
}

createRoot(document.getElementById("console") as HTMLElement).render(<Console />);
