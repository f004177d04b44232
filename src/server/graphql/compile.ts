import {
  BREAK,
  type DocumentNode,
  type ExecutionResult,
  execute,
  type GraphQLSchema,
  type OperationDefinitionNode,
  visit,
} from "graphql";
import { compileQuery, isCompiledQuery } from "graphql-jit";
import { LRUCache } from "lru-cache";
import type { Context } from "../../resolvers/context.js";

type Variables = Record<string, unknown> | undefined;
type Execute = (context: Context, variables: Variables) => ExecutionResult | Promise<ExecutionResult>;

// Apollo keeps parsed documents, so a query that comes again has the same node.
const compiled = new LRUCache<OperationDefinitionNode, Execute>({ max: 300 });

/** Compiles a query to JavaScript, which halves the time of a large read. The rest is left to graphql-js. */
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
  const interpret: Execute = (contextValue, variableValues) =>
    execute({ schema, document, operationName, contextValue, variableValues });
  if (operation.operation !== "query" || !isPlain(document)) return interpret;
  const query = compileQuery(schema, document, operationName, { disableLeafSerialization: true });
  if (!isCompiledQuery(query)) return interpret;
  return (context, variables) => {
    const result = query.query(undefined, context, variables);
    // Bad variables: nothing has run, and Apollo knows these errors only as graphql-js words them.
    return result instanceof Promise || "data" in result ? result : interpret(context, variables);
  };
}

/** Directives make the selection depend on variables, and graphql-jit writes aliases into object literals. */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const refuse = (): typeof BREAK => {
    plain = false;
    return BREAK;
  };
  visit(document, {
    Directive: refuse,
    Name: ({ value }) =>
      value in Object.prototype || /^__(schema|type)$/.test(value) ? refuse() : undefined,
  });
  return plain;
}
