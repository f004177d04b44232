import { GraphQLError, GraphQLScalarType } from "graphql";
import { messageOf } from "../errors.js";
import { readTimestamp, toMicroseconds } from "../values/time.js";
import type { Resolvers } from "./generated/types.js";

/** Values leave the database in the form that is served, so only DateTime, the one input among them, has work to do. */
export const scalarResolvers: Resolvers = {
  DateTime: new GraphQLScalarType({
    name: "DateTime",
    parseValue(value) {
      try {
        return toMicroseconds(readTimestamp(value));
      } catch (error) {
        throw new GraphQLError(`DateTime: ${messageOf(error)}`);
      }
    },
  }),
};
