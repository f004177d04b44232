/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type OrderRoutingStatus =
  /** Some are scheduled, and some are not. */
  | 'PARTIALLY_SCHEDULED'
  /** Every one of the order's shipments is scheduled. */
  | 'SCHEDULED'
  /** None is scheduled, and some are skipped. */
  | 'SKIPPED'
  /** No current run schedules or skips it. */
  | 'UNPLANNED';

export type OrderEtaQueryVariables = Exact<{
  order?: string | number;
}>;


export type OrderEtaQuery = { orderRouting: { status: OrderRoutingStatus, plannedDeliveryTime: string | null, visits: Array<{ position: number, route: { vehicleLabel: string | null } }> } };


export const OrderEtaDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OrderEta"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"order"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},"defaultValue":{"kind":"StringValue","value":"ORD-4007","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"orderRouting"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"orderId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"order"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"plannedDeliveryTime"}},{"kind":"Field","name":{"kind":"Name","value":"visits"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"position"}},{"kind":"Field","name":{"kind":"Name","value":"route"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"vehicleLabel"}}]}}]}}]}}]}}]} as unknown as DocumentNode<OrderEtaQuery, OrderEtaQueryVariables>;