import type { ReactElement } from "react";
import { useAddress } from "../address.js";
import { duration, kilometres, money, number, time, vehicleName } from "../format.js";
import { type RouteOrder, RoutesDocument, type RoutesQuery, StopsDocument } from "../generated/operations.js";
import { useQuery } from "../useLoad.js";
import { Card, Loaded } from "./Card.js";
import { Link, OrderLinks } from "./Link.js";
import { LATE_COLUMN } from "./lateColumn.js";
import { type Column, Pager, Table } from "./Table.js";

type Route = RoutesQuery["routes"]["nodes"][number];

const SORTABLE: Record<RouteOrder, Column<Route>> = {
  VEHICLE_START_TIME: { name: "Starts", cell: (route) => <time>{time(route.vehicleStartTime)}</time> },
  VISIT_COUNT: { name: "Stops", isNumber: true, cell: (route) => number(route.visits.length) },
  TRAVEL_DISTANCE: {
    name: "Distance",
    isNumber: true,
    cell: (route) => kilometres(route.metrics.travelDistanceMeters),
  },
  TOTAL_DURATION: { name: "Time", isNumber: true, cell: (route) => duration(route.metrics.totalDuration) },
  WAIT_DURATION: { name: "Waiting", isNumber: true, cell: (route) => duration(route.metrics.waitDuration) },
  TOTAL_COST: { name: "Cost", isNumber: true, cell: (route) => money(route.routeTotalCost) },
};

export function Routes({ runId }: { runId: string }): ReactElement {
  const { sort = "", down, after, route: open } = useAddress();
  const orderBy = (Object.hasOwn(SORTABLE, sort) ? sort : "VEHICLE_START_TIME") as RouteOrder;
  const load = useQuery(RoutesDocument, { id: runId, orderBy, direction: down ? "DESC" : "ASC", after });
  const vehicle: Column<Route> = {
    name: "Vehicle",
    cell: (route) => (
      <Link
        to={{ route: route.id === open ? undefined : route.id }}
        className="opener"
        aria-expanded={route.id === open}
      >
        {vehicleName(route)}
      </Link>
    ),
  };
  const sortable = Object.entries(SORTABLE).map(([order, column]): Column<Route> => {
    const goesDown = order === orderBy ? !down : column.isNumber;
    return {
      ...column,
      sorted: order === orderBy ? (down ? "descending" : "ascending") : undefined,
      heading: (
        <Link to={{ sort: order, down: goesDown ? "yes" : undefined, after: undefined }}>{column.name}</Link>
      ),
    };
  });
  return (
    <Card title="Routes" href={load.href}>
      <Loaded load={load}>
        {({ routes }) => (
          <>
            <Table
              name="Used routes"
              rows={routes.nodes}
              columns={[vehicle, ...sortable]}
              empty="No vehicle is used."
              details={({ id }) => id === open && <Stops id={id} />}
            />
            <Pager part="after" of={routes} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Stops({ id }: { id: string }): ReactElement {
  return (
    <Loaded load={useQuery(StopsDocument, { id })}>
      {({ route }) => (
        <Table
          name="Stops"
          rows={route?.visits ?? []}
          columns={[
            {
              name: "Stop",
              cell: ({ position, isPickup }) => `${position + 1}. ${isPickup ? "Pickup" : "Delivery"}`,
            },
            { name: "At", cell: ({ startTime }) => <time>{time(startTime)}</time> },
            { name: "Orders", cell: ({ shipment }) => <OrderLinks {...shipment} /> },
            { name: "Name", cell: ({ shipment, visitLabel }) => shipment.displayName ?? visitLabel },
            { name: "Takes", isNumber: true, cell: (visit) => duration(visit.duration) },
            LATE_COLUMN,
          ]}
        />
      )}
    </Loaded>
  );
}
