import { TourgraphError } from "../../errors.js";

/** The input is something else altogether, rather than a damaged result. */
export class NotAResponse extends TourgraphError {
  constructor(reason: string, path?: string) {
    super("BAD_USER_INPUT", `This is not an OptimizeToursResponse: ${reason}.`, { path });
  }
}
