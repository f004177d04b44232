// A stand-in for your order system: a subgraph that owns Order, and knows nothing of routes.
import { ApolloServer } from "@apollo/server";
import {
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { parse } from "graphql";

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])

  type Query {
    order(id: ID!): Order
  }

  type Order @key(fields: "id") {
    id: ID!
    customer: String
  }
`);

const CUSTOMERS = new Map([
  ["ORD-100", "Corner bakery"],
  ["ORD-4007", "Canal bookshop"],
]);

function findOrder({ id }: { id: string }): { id: string; customer?: string } {
  return { id, customer: CUSTOMERS.get(id) };
}

export function createOrderService(): ApolloServer {
  const resolvers = {
    Query: { order: (_: unknown, args: { id: string }) => findOrder(args) },
    Order: { __resolveReference: findOrder },
  };
  return new ApolloServer({
    schema: buildSubgraphSchema({ typeDefs, resolvers }),
    plugins: [ApolloServerPluginInlineTraceDisabled(), ApolloServerPluginUsageReportingDisabled()],
  });
}
