type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** `content` is markup; `text` and `tooltip` take plain text. */
export function element(name: string, attributes: Attributes, content = ""): string {
  return content
    ? `${openTag(name, attributes)}${content}</${name}>`
    : openTag(name, attributes).replace(/>$/, "/>");
}

export function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === "number" ? Math.round(value * 10) / 10 : escapeXml(value)}"`,
  );
  return `<${name}${pairs.join("")}>`;
}

export function text(x: number, y: number, content: string, attributes: Attributes = {}): string {
  return element("text", { x, y, ...attributes }, escapeXml(content));
}

export function tooltip(content: string): string {
  return element("title", {}, escapeXml(content));
}

/** XML has no way to write most control characters, not even escaped. */
function escapeXml(content: string): string {
  return content.replace(
    /[&<>"]|(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu,
    (character) => ENTITIES[character] ?? "\uFFFD",
  );
}

/** Cuts a text to about this many ems. There is no font to measure with, so the widths are generous guesses. */
export function shorten(content: string, ems: number): string {
  let fitting = "";
  let width = 0;
  for (const character of content) {
    width += /[MWmw@%]|[^ -\u052F]/u.test(character) ? 1.15 : /\p{Lu}/u.test(character) ? 0.78 : 0.62;
    if (width > ems) return `${fitting}…`;
    fitting += character;
  }
  return fitting;
}
