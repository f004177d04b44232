import {
  type DocumentNode,
  type ExecutionResult,
  execute,
  type GraphQLSchema,
  getVariableValues,
  isNullableType,
  Kind,
  type OperationDefinitionNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { compileQuery, isCompiledQuery } from "graphql-jit";
import { LRUCache } from "lru-cache";
import type { Context } from "../../execution/context.js";
import { ROOM } from "../../memory.js";

type Variables = Record<string, unknown> | undefined;
type Execute = (
  context: Context,
  variables: Variables,
  rootValue?: object,
) => ExecutionResult | Promise<ExecutionResult>;

// Apollo keeps parsed documents, so a query that comes again has the same node.
const compiled = new LRUCache<OperationDefinitionNode, Execute>({
  max: 300,
  maxSize: ROOM.cachedDocumentBytes,
  sizeCalculation: (_, { loc }) => loc?.source.body.length ?? 1,
});

/** Compiles a query to JavaScript, for speed. Wherever graphql-jit would answer differently, graphql-js runs it. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Execute {
  let run = compiled.get(operation);
  if (!run) {
    run = build(schema, document, operation);
    compiled.set(operation, run);
  }
  return run;
}

function build(schema: GraphQLSchema, document: DocumentNode, operation: OperationDefinitionNode): Execute {
  const operationName = operation.name?.value;
  const interpret: Execute = (contextValue, variableValues, rootValue) =>
    execute({ schema, document, operationName, contextValue, variableValues, rootValue });
  const { isCompilable, needValues } = inspect(schema, document);
  if (operation.operation !== "query" || !isCompilable) return interpret;
  const query = compileQuery(schema, document, operationName, { disableLeafSerialization: true });
  if (!isCompiledQuery(query)) return interpret;
  return (context, variables) => {
    // graphql-jit overlooks some defaults and lets some bad variables through, so graphql-js goes first.
    const { coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, {
      maxErrors: 1,
    });
    const isUsual =
      coerced && needValues.every((name) => coerced[name] !== undefined && coerced[name] !== null);
    return isUsual ? query.query(undefined, context, coerced) : interpret(context, variables);
  };
}

/** `needValues` names the variables that graphql-jit gets wrong when they are null or left out. */
function inspect(
  schema: GraphQLSchema,
  document: DocumentNode,
): { isCompilable: boolean; needValues: string[] } {
  const types = new TypeInfo(schema);
  const needValues: string[] = [];
  let isCompilable = true;
  visit(
    document,
    visitWithTypeInfo(types, {
      // These make the selection depend on variables.
      Directive() {
        isCompilable = false;
      },
      // Aliases are written into object literals, and introspection is too large to be worth compiling.
      Name({ value }) {
        if (value in Object.prototype || value === "__schema" || value === "__type") isCompilable = false;
      },
      // graphql-jit tells fields apart by their paths, joined with underscores.
      Field({ alias }) {
        if (alias?.value.includes("_")) isCompilable = false;
      },
      Variable({ name }, _key, parent) {
        const { kind } = parent as { kind?: Kind };
        // A variable within the literal of a custom scalar has no type, and is not filled in.
        if (!types.getInputType()) isCompilable = false;
        if (
          kind === Kind.VARIABLE_DEFINITION ||
          (kind === Kind.ARGUMENT && isNullableType(types.getInputType()))
        )
          return;
        needValues.push(name.value);
      },
    }),
  );
  return { isCompilable, needValues };
}
