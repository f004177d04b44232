import pg from "pg";
import type { Statement } from "../statement.js";
import { parserFor } from "./typeParsers.js";

type Parser = (text: string) => unknown;

interface Listener {
  onRow(columns: unknown[], bytes: number): void;
  onEnd(error?: Error | null): void;
}

const parsers = new WeakMap<Statement<unknown>, Parser[]>();

/** pg's query, but a statement's parsers are looked up once, and each row is handed on as it arrives. */
export class RowQuery extends pg.Query {
  private parsers?: Parser[];

  constructor(
    private readonly statement: Statement<unknown>,
    name: string | undefined,
    values: unknown[],
    private readonly listener: Listener,
  ) {
    super(statement.text);
    Object.assign(this, { name, values, callback: listener.onEnd, queryMode: "extended" });
    this.parsers = parsers.get(statement);
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    if (this.parsers) return;
    this.parsers = fields.map((field) => parserFor(field.dataTypeID));
    parsers.set(this.statement, this.parsers);
  }

  handleDataRow({ fields, length }: { fields: unknown[]; length: number }): void {
    const parse = this.parsers as Parser[];
    for (let at = 0; at < fields.length; at++) {
      if (fields[at] !== null) fields[at] = (parse[at] as Parser)(fields[at] as string);
    }
    this.listener.onRow(fields, length);
  }
}
