/** A result, on standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Progress or a problem, on standard error. */
export function report(line: string): void {
  process.stderr.write(`${oneLine(line)}\n`);
}

/** File names and labels could otherwise forge lines, or send commands to the terminal. */
export function oneLine(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** A line that the next one overwrites; on a terminal only. Empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${oneLine(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
