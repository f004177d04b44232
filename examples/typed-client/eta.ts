// A client whose types come from the schema. With the demo running: npx tsx examples/typed-client/eta.ts ORD-4007
import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import { OrderEtaDocument } from "./generated/operations.js";

const [order = "ORD-4007", url = "http://127.0.0.1:4000/graphql"] = process.argv.slice(2);
const key = process.env.TOURGRAPH_KEY;

async function request<Data, Variables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) },
    body: JSON.stringify({ query: print(document), variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: { message: string }[] };
  if (errors) throw new Error(errors[0]?.message);
  return data;
}

const { status, plannedDeliveryTime, visits } = (await request(OrderEtaDocument, { order })).orderRouting;
console.log(
  plannedDeliveryTime
    ? `${order} arrives at ${plannedDeliveryTime} on ${visits.at(-1)?.route.vehicleLabel}.`
    : `${order} is ${status}.`,
);
