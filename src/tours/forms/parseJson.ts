import { badInput, messageOf } from "../../errors.js";
import type { ReadBudget } from "./readBudget.js";
import { textPosition } from "./textPosition.js";

/** JSON.parse within a budget, with errors that say where. */
export function parseJson(text: string, budget: ReadBudget): unknown {
  const closed = measure(text, budget);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw explain(messageOf(error), text, closed);
  }
}

/** Spends the budget before JSON.parse allocates anything. True where all brackets and strings are closed. */
function measure(text: string, budget: ReadBudget): boolean {
  let depth = 0;
  let values = 0;
  const openers: number[] = [];
  for (let at = 0; at < text.length; at++) {
    switch (text.charCodeAt(at)) {
      case 0x22: // "
        at = endOfString(text, at);
        if (at < 0) return false;
        break;
      case 0x5b: // [
      case 0x7b: // {
        budget.checkDepth(++depth);
        openers[depth] = text.charCodeAt(at);
        budget.spendValues(values + 2);
        values = 0;
        break;
      case 0x5d: // ]
      case 0x7d: // }
        depth--;
        break;
      case 0x2c: // ,
        if (++values === 1024) {
          // The entry of a large map takes several times the memory of a list's.
          budget.spendValues(openers[depth] === 0x7b ? values * 8 : values);
          values = 0;
        }
    }
  }
  return depth <= 0;
}

function endOfString(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && isEscaped(text, end)) end = text.indexOf('"', end + 1);
  return end;
}

function isEscaped(text: string, at: number): boolean {
  let backslashes = 0;
  while (text.charCodeAt(at - backslashes - 1) === 0x5c) backslashes++;
  return backslashes % 2 === 1;
}

function explain(message: string, text: string, closed: boolean): Error {
  const end = text.trimEnd().length;
  const [, problem, offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  if (!closed && (offset ? Number(offset) >= end : message.includes("end of JSON"))) {
    return badInput(`The JSON ends early, at ${textPosition(text, end)}: it is cut short.`);
  }
  if (problem?.endsWith("after JSON") && /[{[]/.test(text.charAt(Number(offset)))) {
    return badInput(
      `A second JSON document starts at ${textPosition(text, Number(offset))}. Write one on each line, as \`jq -c\` does.`,
    );
  }
  if (offset) return badInput(`The JSON is not valid at ${textPosition(text, Number(offset))}: ${problem}.`);
  // V8 gives no position for an unexpected token, but quotes the text around it.
  return badInput(
    `The JSON is not valid: ${message.replace(/ is not valid JSON$/, "").replace(/[\p{Cc} ]+/gu, " ")}.`,
  );
}
