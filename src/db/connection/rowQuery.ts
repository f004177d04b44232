import pg from "pg";
import type { Statement } from "../statement.js";
import { parserFor } from "./typeParsers.js";

type Parser = (text: string) => unknown;

const parsers = new WeakMap<Statement<unknown>, Parser[]>();

/**
 * pg's query, less what a statement that runs often has no use for: its parsers are looked up once,
 * and each row is decoded as it arrives rather than collected first.
 */
export class RowQuery<Row> extends pg.Query {
  readonly decoded: Row[] = [];
  private parsers?: Parser[];

  constructor(
    private readonly statement: Statement<Row>,
    name: string | undefined,
    values: unknown[],
    callback: (error?: Error | null) => void,
  ) {
    super(statement.text);
    Object.assign(this, { name, values, callback, queryMode: "extended" });
    this.parsers = parsers.get(statement);
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    if (this.parsers) return;
    this.parsers = fields.map((field) => parserFor(field.dataTypeID));
    parsers.set(this.statement, this.parsers);
  }

  handleDataRow({ fields }: { fields: unknown[] }): void {
    const parse = this.parsers as Parser[];
    for (let at = 0; at < fields.length; at++) {
      if (fields[at] !== null) fields[at] = (parse[at] as Parser)(fields[at] as string);
    }
    this.decoded.push(this.statement.decode(fields));
  }
}
