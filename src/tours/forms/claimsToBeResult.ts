import { mentionsResultFields } from "./lookalikes.js";
import { isNamedAsResult } from "./pairFiles.js";

// These may well show a result's fields without being one.
const DOCUMENT_OR_SOURCE =
  /(^|[/\\])readme[^/\\]*$|\.(md|rst|html?|ipynb|py|[cm]?[jt]s|cs|go|php|java|sh|sql|proto|graphql)$/i;

/** By its name or its content. If such a file cannot be read it has failed; any other in a folder or a zip is passed over. */
export function claimsToBeResult(path: string, bytes: Buffer): boolean {
  if (isNamedAsResult(path)) return true;
  // Without its zero bytes, UTF-16 reads as ASCII.
  return (
    !DOCUMENT_OR_SOURCE.test(path) &&
    mentionsResultFields(bytes.toString("latin1", 0, 400_000).replaceAll("\0", ""))
  );
}
