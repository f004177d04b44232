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
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import { LRUCache } from "lru-cache";
import type { Context } from "../../execution/context.js";
import { applyDirectives, variablesOfDirectives } from "../../execution/directives.js";
import { ROOM } from "../../memory.js";

type Variables = Record<string, unknown> | undefined;
type Execute = (
  context: Context,
  variables: Variables,
  rootValue?: object,
) => ExecutionResult | Promise<ExecutionResult>;

// Apollo keeps parsed documents, so a query that comes again has the same node.
const prepared = new WeakMap<OperationDefinitionNode, Execute>();
const compiled = new LRUCache<string, { query?: CompiledQuery; needValues: string[] }>({
  max: 300,
  maxSize: ROOM.cachedDocumentBytes,
});
let preparedCount = 0;

/** Compiles a query to JavaScript, for speed. Wherever graphql-jit would answer differently, graphql-js runs it. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Execute {
  const run = prepared.get(operation) ?? prepare(schema, document, operation);
  prepared.set(operation, run);
  return run;
}

function prepare(schema: GraphQLSchema, document: DocumentNode, operation: OperationDefinitionNode): Execute {
  const operationName = operation.name?.value;
  const interpret: Execute = (contextValue, variableValues, rootValue) =>
    execute({ schema, document, operationName, contextValue, variableValues, rootValue });
  if (operation.operation !== "query") return interpret;
  const number = preparedCount++;
  const switches = variablesOfDirectives(document);
  return (context, variables) => {
    // graphql-jit overlooks some defaults and lets some bad variables through, so graphql-js goes first.
    const { coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, {
      maxErrors: 1,
    });
    if (!coerced || switches.some((name) => typeof coerced[name] !== "boolean"))
      return interpret(context, variables);
    // Each setting of @skip and @include is a query of its own, with a selection that is fixed.
    const key = `${number} ${switches.map((name) => coerced[name])}`;
    let variant = compiled.get(key);
    if (!variant) {
      variant = build(schema, applyDirectives(document, coerced), operationName);
      compiled.set(key, variant, { size: document.loc?.end ?? 1 });
    }
    const isUsual = variant.needValues.every((name) => coerced[name] !== undefined && coerced[name] !== null);
    return variant.query && isUsual
      ? variant.query.query(undefined, context, coerced)
      : interpret(context, variables);
  };
}

function build(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName?: string,
): { query?: CompiledQuery; needValues: string[] } {
  const { isCompilable, needValues } = inspect(schema, document);
  const query =
    isCompilable && compileQuery(schema, document, operationName, { disableLeafSerialization: true });
  return { query: query && isCompiledQuery(query) ? query : undefined, needValues };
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
      // Left empty by @skip.
      SelectionSet({ selections }) {
        if (selections.length === 0) isCompilable = false;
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
