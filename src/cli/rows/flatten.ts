// An answer's one list as rows.
import { LIST_SEPARATOR } from "../../exports/csvText.js";
import { UsageError } from "../usage.js";
import { type Shape, valueAt, withDescendants } from "./shape.js";

export type Cell = string | number | bigint | null;
export type Row = Map<string, Cell>;

/** Lists that spread over columns: their types, and the field that names an item. */
const NAMED_BY: Record<string, string> = {
  Cost: "key",
  CostDelta: "key",
  Tag: "key",
  Load: "type",
  LoadFlow: "type",
  LoadLimit: "type",
  LoadStats: "type",
  LoadUtilization: "type",
  SkipReasonCount: "code",
  ShipmentChangeCount: "kind",
};

/** A list that fits in a row gives way to one that does not. */
export function theList(root: Shape): Shape {
  const lists = withDescendants(root).filter((shape) => shape.isList);
  const ofObjects = lists.filter((list) => list.children.length > 0 && !NAMED_BY[list.type]);
  const [list, ...others] = ofObjects.length > 0 ? ofObjects : lists;
  if (list && others.length === 0) return list;
  const found = list
    ? `${others.length + 1}: ${[list, ...others].map(({ path }) => path.join(".")).join(", ")}`
    : "none";
  throw new UsageError(
    `Rows need one list in the answer, and this has ${found}. Select one, or use --format json without --all.`,
  );
}

export class Flattener {
  /** In the order of the selection. The names of a spread list's columns come with the data. */
  private readonly columnsByShape = new Map<Shape, Set<string>>();
  readonly hasFixedColumns: boolean;

  constructor(
    private readonly root: Shape,
    private readonly list: Shape,
  ) {
    const spread = withDescendants(root).filter((shape) => this.isSpread(shape));
    spread.forEach(nameFieldOf);
    this.hasFixedColumns = spread.length === 0;
    this.rowOf(undefined, undefined);
  }

  get columns(): string[] {
    return withDescendants(this.root).flatMap((shape) => {
      const names = [...(this.columnsByShape.get(shape) ?? [])];
      return this.isSpread(shape) ? names.sort() : names;
    });
  }

  /** What is selected outside the list is repeated in each row, under its whole path. */
  rowOf(data: unknown, item: unknown): Row {
    const row: Row = new Map();
    const put = (owner: Shape, name: string[], cell: Cell): void => {
      if (row.has(name.join(".")))
        throw new UsageError(`Two columns would be named ${name.join(".")}; give one an alias.`);
      this.columnsByShape.set(
        owner,
        (this.columnsByShape.get(owner) ?? new Set<string>()).add(name.join(".")),
      );
      row.set(name.join("."), cell);
    };
    const add = (shape: Shape, value: unknown, name: string[], owner?: Shape): void => {
      if (shape.children.length === 0) put(owner ?? shape, name, cellOf(shape, value));
      for (const child of shape.children) {
        const key = child.path.at(-1) as string;
        if (shape !== owner || child !== nameFieldOf(shape))
          addField(child, valueAt(value, [key]), [...name, key], owner);
      }
    };
    const addField = (shape: Shape, value: unknown, name: string[], owner?: Shape): void => {
      if (shape === this.list) {
        add(shape, item, shape.children.length > 0 ? [] : name);
      } else if (this.isSpread(shape)) {
        const nameKey = nameFieldOf(shape).path.slice(-1);
        for (const part of (value ?? []) as unknown[])
          add(shape, part, [...name, String(valueAt(part, nameKey) ?? "none")], shape);
      } else if (shape.name === "tags" && shape.parent?.type === "GroupKey") {
        for (const [index, key] of groupedTags(shape).entries())
          put(shape, [...name, key], (value as Cell[])?.[index] ?? null);
      } else if (shape.type !== "PageInfo") {
        add(shape, value, name, owner);
      }
    };
    add(this.root, data, []);
    return row;
  }

  private isSpread(shape: Shape): boolean {
    return shape.isList && shape !== this.list && shape.type in NAMED_BY;
  }
}

function nameFieldOf(list: Shape): Shape {
  const field = list.children.find(({ name }) => name === NAMED_BY[list.type]);
  if (!field)
    throw new UsageError(`Select ${NAMED_BY[list.type]} in ${list.path.join(".")}, which names its columns.`);
  if (list.children.length === 1)
    throw new UsageError(`Select a value in ${list.path.join(".")}, to fill its columns.`);
  return field;
}

function groupedTags(shape: Shape | undefined): string[] {
  return shape
    ? ((valueAt(shape.args, ["groupBy", "tags"]) as string[] | undefined) ?? groupedTags(shape.parent))
    : [];
}

function cellOf({ type }: Shape, value: unknown): Cell {
  if (value === null || value === undefined) return null;
  if (type === "JSON") return JSON.stringify(value);
  if (Array.isArray(value)) return value.join(LIST_SEPARATOR);
  // As text, a negative amount would be taken for a formula.
  if (type === "Int64") return BigInt(value as string);
  return typeof value === "number" ? value : String(value);
}
