// Follows a list to its end, by giving the operation a cursor or an offset of ours.
import {
  type DocumentNode,
  type FieldNode,
  type OperationDefinitionNode,
  parse,
  print,
  separateOperations,
  visit,
} from "graphql";
import { type Request, type Shape, valueAt } from "./shape.js";

/** The data of an answer; throws for one with errors. */
export type Ask = (request: Request) => Promise<unknown>;

interface Way {
  /** The field that takes the arguments. */
  owner: Shape;
  argument: "after" | "offset";
  /** Selected on the owner, under the alias PAGE. */
  extra?: string;
  next(page: Record<string, unknown>, count: number, position: unknown): unknown;
}

const PAGE = "tourgraphPage";

export class Pages {
  private constructor(
    private readonly document: DocumentNode,
    private readonly request: Request,
    private readonly list: Shape,
    private readonly way: Way,
    private readonly maxPageSize: number,
  ) {}

  /** Undefined for a list that always comes whole, or that lies within another. */
  static of(document: DocumentNode, request: Request, list: Shape, maxPageSize: number): Pages | undefined {
    const ancestors = (shape: Shape): Shape[] =>
      shape.parent ? [shape.parent, ...ancestors(shape.parent)] : [];
    const way =
      list.isList &&
      ancestors(list).every(({ isList, type }) => !isList && type !== "Mutation") &&
      wayOf(list);
    return way ? new Pages(document, request, list, way, maxPageSize) : undefined;
  }

  /** Each page's data, from where the operation itself starts. */
  async *all(ask: Ask, size = this.maxPageSize): AsyncGenerator<unknown> {
    const { owner, argument, next } = this.way;
    const query = print(this.rewritten(size));
    for (let position: unknown = owner.args[argument] ?? null; position !== undefined; ) {
      const data = await ask({
        ...this.request,
        query,
        variables: { ...this.request.variables, [PAGE]: position },
      });
      const page = (valueAt(data, owner.path) ?? {}) as Record<string, unknown>;
      const count = this.countIn(data);
      position = (count === size && next(page, count, position)) || undefined;
      delete page[PAGE];
      yield data;
    }
  }

  async isCutOff(ask: Ask, data: unknown): Promise<boolean> {
    const count = this.countIn(data);
    let total = 0;
    for await (const page of this.all(ask, Math.min(count + 1, this.maxPageSize))) {
      total += this.countIn(page);
      if (total > count) break;
    }
    return total > count;
  }

  private countIn(data: unknown): number {
    return (valueAt(data, this.list.path) as unknown[] | undefined)?.length ?? 0;
  }

  private rewritten(size: number): DocumentNode {
    const { owner, argument, extra } = this.way;
    const model = parse(
      `query ($${PAGE}: ${argument === "after" ? "String" : "Int!"}) { list(first: ${size}, ${argument}: $${PAGE}) { ${PAGE}: ${extra ?? "none"} } }`,
    ).definitions[0] as OperationDefinitionNode;
    const ours = model.selectionSet.selections[0] as FieldNode;
    const paged = visit(this.document, {
      Field(field) {
        if (!owner.nodes.includes(field) || !field.selectionSet) return undefined;
        const kept =
          field.arguments?.filter(({ name }) => name.value !== "first" && name.value !== argument) ?? [];
        const selections = [
          ...field.selectionSet.selections,
          ...((extra && ours.selectionSet?.selections) || []),
        ];
        return {
          ...field,
          arguments: [...kept, ...(ours.arguments ?? [])],
          selectionSet: { ...field.selectionSet, selections },
        };
      },
    });
    return withOnlyWhatIsUsed(paged, this.request.operationName, model);
  }
}

/** Anywhere in the answer. Only such a list can have been cut off. */
export function hasFullPage(data: unknown, list: Shape, maxPageSize: number): boolean {
  const first = list.isList && (wayOf(list)?.owner ?? list).args.first;
  if (typeof first !== "number" || first === 0) return false;
  const lists = list.path.reduce(
    (values, key) => values.flat().map((value) => valueAt(value, [key])),
    [data],
  );
  return lists.some((items) => Array.isArray(items) && items.length >= Math.min(first, maxPageSize));
}

function wayOf(list: Shape): Way | undefined {
  const { parent } = list;
  if (list.name === "groups")
    return { owner: list, argument: "offset", next: (_, count, offset) => (offset as number) + count };
  if (parent?.type === "PlanChangeFeed")
    return { owner: parent, argument: "after", extra: "cursor", next: (page) => page[PAGE] };
  if (!parent?.type.endsWith("Connection")) return undefined;
  return {
    owner: parent,
    argument: "after",
    extra: "pageInfo { endCursor }",
    next: (page) => valueAt(page, [PAGE, "endCursor"]),
  };
}

/** The one operation, with our variable and without those that it has replaced. A document may have no spare ones. */
function withOnlyWhatIsUsed(
  document: DocumentNode,
  operationName: string | null,
  model: OperationDefinitionNode,
): DocumentNode {
  const operations = separateOperations(document);
  const own = operations[operationName ?? ""] ?? (Object.values(operations)[0] as DocumentNode);
  const used = new Set<string>();
  visit(own, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
  return visit(own, {
    OperationDefinition: (operation) => ({
      ...operation,
      variableDefinitions: [
        ...(operation.variableDefinitions ?? []),
        ...(model.variableDefinitions ?? []),
      ].filter(({ variable }) => used.has(variable.name.value)),
    }),
  });
}
