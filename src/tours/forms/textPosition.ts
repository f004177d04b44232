/** An offset in a text, as an editor shows it. */
export function textPosition(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  const column = `column ${offset - lineStart + 1}`;
  return text.trimEnd().includes("\n") ? `line ${line}, ${column}` : column;
}
