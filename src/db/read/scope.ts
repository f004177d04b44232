import { and, type SQL, sql } from "drizzle-orm";
import type { PgSelectQueryBuilder } from "drizzle-orm/pg-core";
import type { Values } from "../connection/connection.js";
import type { SelectBuilder } from "../statement.js";
import type { Condition } from "./filterRules.js";

/** The times between which all its routes or visits start. */
export interface Span {
  start: SQL;
  end: SQL;
  isOfOnePlan: boolean;
}

/** What follows from the conditions, and makes a page quicker to read. */
interface Hints {
  span?: Span;
  /** It should have a handful of rows. */
  isSmall?: boolean;
}

/** The rows that a filter leaves: where they come from, and what they must meet. */
export class Scope {
  readonly values: Values;
  /** Equal for scopes that have the same SQL. */
  readonly shape: string;

  constructor(
    readonly from: (query: SelectBuilder) => PgSelectQueryBuilder,
    private readonly conditions: Condition[],
    readonly hints: Hints = {},
  ) {
    this.values = Object.fromEntries(conditions.map(({ name, value }) => [name, value]));
    this.shape = conditions.map(({ name }) => name).join();
  }

  /** For statements that are not kept, since the tests may hold values. */
  narrowed(
    test: SQL | undefined,
    join = (query: PgSelectQueryBuilder): PgSelectQueryBuilder => query,
  ): Scope {
    return new Scope(
      (query) => join(this.from(query)),
      [...this.conditions, { name: "narrowed", test: () => test }],
    );
  }

  where(...more: (SQL | undefined)[]): SQL | undefined {
    return and(...this.conditions.map(({ name, test }) => test(sql.placeholder(name))), ...more);
  }
}
