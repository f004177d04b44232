// CSV that Excel reads as it is meant.
import { stringify } from "csv-stringify/sync";

// Without it, Excel reads the file in the system's code page.
export const BYTE_ORDER_MARK = "\uFEFF";
export const LIST_SEPARATOR = "; ";

export function toCsv(rows: unknown[][]): string {
  // Semicolons and tabs are quoted too, since Excel splits on them in some locales.
  return stringify(rows, {
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
    cast: { string: keepAsText },
  });
}

/** https://owasp.org/www-community/attacks/CSV_Injection. Only strings come here, so -5 stays a number. */
function keepAsText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
}
