// An order system, as the manual describes one.
export const ROUTING =
  "status run { id } plannedPickupTime plannedDeliveryTime visits { id } otherVisits { id } shipments { id }";

const ORDERS = `orders(first: 3, after: $orders) { nodes { orderId routing { ${ROUTING} } } pageInfo { hasNextPage endCursor } }`;
const NEXT = `query ($after: String, $orders: String) { planChanges(after: $after, first: 1) { cursor hasMore nodes { cursor ${ORDERS} } } }`;

export class Consumer {
  rows = {};
  seen = [];
  cursor = null;

  constructor(public server) {}

  /** A change at a time, and a page of its orders at a time. */
  async catchUp(mostChanges = Number.POSITIVE_INFINITY) {
    for (let count = 0, orders = null; count < mostChanges; ) {
      const {
        cursor,
        nodes: [change],
      } = (await this.server.query(NEXT, { after: this.cursor, orders })).planChanges;
      for (const { orderId, routing } of change?.orders.nodes ?? []) this.rows[orderId] = routing;
      orders = change?.orders.pageInfo.hasNextPage ? change.orders.pageInfo.endCursor : null;
      if (orders) continue;
      this.cursor = cursor;
      if (!change) return;
      this.seen.push(change.cursor);
      count++;
    }
  }

  /** Its rows, and what a lookup of each order gives. */
  async copyAndTruth(orderIds) {
    const { orderRoutings } = await this.server.query(
      `query ($orderIds: [ID!]!) { orderRoutings(orderIds: $orderIds) { ${ROUTING} } }`,
      { orderIds: [...orderIds, "never"] },
    );
    const unplanned = orderRoutings.pop();
    return [orderIds.map((id) => this.rows[id] ?? unplanned), orderRoutings];
  }
}
