import { limitExceeded } from "../../errors.js";
import { nameOfLimit, ROOM } from "../../memory.js";

export interface ReadLimits {
  /** After decompression. */
  maxInputBytes: number;
  maxNesting: number;
}

// A parsed value takes far more memory than the one or two bytes that can spell it.
const BYTES_PER_VALUE = 8;

/** What one input may still use, shared by all the files that it unpacks to. */
export class ReadBudget {
  private bytes = 0;
  private values = 0;
  private valuesHeld = 0;

  constructor(private readonly limits: ReadLimits) {}

  get bytesLeft(): number {
    return this.limits.maxInputBytes - this.bytes;
  }

  spendBytes(count: number): void {
    this.bytes += count;
    if (this.bytesLeft < 0) throw inputTooLarge(this.limits.maxInputBytes);
  }

  spendValues(count: number): void {
    this.values += count;
    const most = Math.max(Math.floor(this.limits.maxInputBytes / BYTES_PER_VALUE), 1_000_000);
    if (this.values > most) {
      throw limitExceeded(`The input holds more than ${most} values (${nameOf(this.limits.maxInputBytes)}).`);
    }
    this.valuesHeld += count;
    if (this.valuesHeld > ROOM.inputValues) {
      throw limitExceeded(
        `The input holds more than the ${ROOM.inputValues} values that fit the memory of this process.`,
      );
    }
  }

  /** The document before it has been let go. */
  startDocument(): void {
    this.valuesHeld = 0;
  }

  checkDepth(depth: number): void {
    if (depth > this.limits.maxNesting) {
      throw limitExceeded(
        `The input is nested more than ${this.limits.maxNesting} deep (TOURGRAPH_MAX_NESTING).`,
      );
    }
  }

  /** For a value that another parser made. */
  checkNesting(value: unknown, depth = 1): void {
    if (typeof value !== "object" || value === null) return;
    this.checkDepth(depth);
    for (const item of Object.values(value)) this.checkNesting(item, depth + 1);
  }
}

export function inputTooLarge(maxInputBytes: number): Error {
  return limitExceeded(
    `The input, decompressed, is larger than ${maxInputBytes} bytes (${nameOf(maxInputBytes)}).`,
  );
}

function nameOf(maxInputBytes: number): string {
  return nameOfLimit("TOURGRAPH_MAX_INPUT_BYTES", maxInputBytes, ROOM.inputBytes);
}
