// @skip and @include.
import {
  type DocumentNode,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  getDirectiveValues,
  Kind,
  type SelectionNode,
  visit,
} from "graphql";

type Variables = Record<string, unknown>;

export function isIncluded(node: SelectionNode, variables: Variables): boolean {
  return (
    getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false
  );
}

export function variablesOfDirectives(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive(directive) {
      for (const { value } of directive.arguments ?? [])
        if (value.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

/** The document without them, and without what they leave out. */
export function applyDirectives(document: DocumentNode, variables: Variables): DocumentNode {
  return visit(document, {
    SelectionSet: (set) => ({
      ...set,
      selections: set.selections.filter((node) => isIncluded(node, variables)),
    }),
    Directive: () => null,
  });
}
