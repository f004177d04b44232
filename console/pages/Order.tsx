import type { ReactElement } from "react";
import { useAddress } from "../address.js";
import { time, vehicleName } from "../format.js";
import { OrderDocument, OrderIdsDocument, type StopFragment } from "../generated/operations.js";
import { Card, Figures, Loaded, Note, Status } from "../parts/Card.js";
import { Input } from "../parts/Fields.js";
import { Link, RunLink } from "../parts/Link.js";
import { LATE_COLUMN } from "../parts/lateColumn.js";
import { type Column, Pager, Table } from "../parts/Table.js";
import { useQuery } from "../useLoad.js";

const STOP_COLUMNS: Column<StopFragment>[] = [
  { name: "Stop", cell: ({ isPickup }) => (isPickup ? "Pickup" : "Delivery") },
  { name: "At", cell: ({ startTime }) => <time>{time(startTime)}</time> },
  { name: "Vehicle", cell: ({ route, position }) => `${vehicleName(route)}, stop ${position + 1}` },
  { name: "Plan", cell: ({ route }) => <RunLink run={route.run} /> },
  LATE_COLUMN,
];

export function Order(): ReactElement {
  const { id, search } = useAddress();
  return (
    <>
      <h1>{id ? `Order ${id}` : "Orders"}</h1>
      <div className="fields">
        <Input label="Order id begins with" part="search" type="search" />
      </div>
      {(search || !id) && <Matches search={search ?? ""} />}
      {id && <Routing id={id} />}
    </>
  );
}

function Matches({ search }: { search: string }): ReactElement {
  const load = useQuery(OrderIdsDocument, { startsWith: search });
  return (
    <Card title="First matches" href={load.href}>
      <Loaded load={load}>
        {({ orderIds }) => (
          <Note>
            <span className="list">
              {orderIds.map((id) => (
                <Link key={id} className="button" to={{ page: "order", id }}>
                  {id}
                </Link>
              ))}
              {orderIds.length === 0 && "No current run has such an order; letter case and spaces count."}
              {orderIds.length === 0 && search && (
                <Link to={{ page: "order", id: search }}>Look in earlier revisions</Link>
              )}
            </span>
          </Note>
        )}
      </Loaded>
    </Card>
  );
}

function Routing({ id }: { id: string }): ReactElement {
  const load = useQuery(OrderDocument, { id, after: useAddress().after });
  return (
    <Loaded load={load}>
      {({
        orderRouting: { status, run, plannedPickupTime, plannedDeliveryTime, visits, otherVisits, history },
      }) => (
        <>
          <Figures
            figures={{
              Status: <Status code={status} />,
              Pickup: time(plannedPickupTime),
              Delivery: time(plannedDeliveryTime),
              Plan: run ? <RunLink run={run} /> : "–",
            }}
          />
          <Card title="Stops" href={load.href}>
            <Table name="The order's stops" rows={visits} columns={STOP_COLUMNS} />
          </Card>
          <Card title="Stops in other plans">
            <Table name="Other stops" rows={otherVisits} columns={STOP_COLUMNS} />
          </Card>
          <Card title="History">
            <Table
              name="The order in each run"
              rows={history.nodes}
              empty="No run has ever had this order."
              columns={[
                {
                  name: "Plan",
                  cell: (entry) => (
                    <span className="list">
                      <RunLink run={entry.run} />
                      <Status code={entry.run.status} />
                    </span>
                  ),
                },
                { name: "Run", cell: (entry) => entry.run.id },
                { name: "Solved", cell: (entry) => <time>{time(entry.run.solvedAt)}</time> },
                { name: "Order", cell: (entry) => <Status code={entry.status} /> },
                { name: "Vehicle", cell: ({ route }) => route && vehicleName(route) },
                { name: "Pickup", cell: ({ pickup }) => <time>{time(pickup?.startTime)}</time> },
                { name: "Delivery", cell: ({ delivery }) => <time>{time(delivery?.startTime)}</time> },
              ]}
            />
            <Pager part="after" of={history} />
          </Card>
        </>
      )}
    </Loaded>
  );
}
