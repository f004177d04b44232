import { cell } from "@observablehq/plot";
import type { ReactElement } from "react";
import { useAddress, zone } from "../address.js";
import { daysBetween, number } from "../format.js";
import {
  CustomersDocument,
  type CustomersQuery,
  LateHoursDocument,
  type Period,
  type RunFilter,
  TagsDocument,
} from "../generated/operations.js";
import { Card, Loaded, Note } from "../parts/Card.js";
import { Chart } from "../parts/Chart.js";
import { CsvButton } from "../parts/CsvButton.js";
import { Dates, Select } from "../parts/Fields.js";
import { Table } from "../parts/Table.js";
import { TrendCharts } from "../parts/TrendCharts.js";
import { useQuery } from "../useLoad.js";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const CUSTOMERS_BY = { displayName: "Display name", label: "Label", shipmentType: "Type", location: "Place" };

export function Trends(): ReactElement {
  const { from, to, period = "WEEK", split } = useAddress();
  const run = { startTime: daysBetween(from, to) };
  const keys =
    useQuery(TagsDocument, {}).data?.tagValues.map(({ key }): [string, string] => [key, key]) ?? [];
  return (
    <>
      <h1>Trends</h1>
      <div className="fields">
        <Select
          label="By"
          part="period"
          options={[
            ["WEEK", "Week"],
            ["DAY", "Day"],
            ["MONTH", "Month"],
          ]}
        />
        <Select label="Split by tag" part="split" options={[["", "None"], ...keys]} />
        <Dates />
      </div>
      <p className="hint">
        Dates select runs by their start. Late visits and fleet use are known only for runs that were stored
        with their request.
      </p>
      <TrendCharts run={run} period={period as Period} tag={split} />
      <LateHours run={run} />
      <div className="fields">
        <Select label="Shipments by" part="by" options={Object.entries(CUSTOMERS_BY)} />
      </div>
      <div className="halves">
        <Customers run={run} title="Most skipped" measure="skippedCount" />
        <Customers run={run} title="Most late" measure="lateCount" />
      </div>
    </>
  );
}

function LateHours({ run }: { run: RunFilter }): ReactElement {
  const load = useQuery(LateHoursDocument, { run, timeZone: zone() });
  const hours = (load.data?.visitStats.groups ?? []).flatMap(
    ({ key: { dayOfWeek, hourOfDay: hour }, aggregate }) =>
      dayOfWeek
        ? {
            day: WEEKDAYS[dayOfWeek - 1],
            hour,
            ...aggregate,
          }
        : [],
  );
  const worst = Math.max(0, ...hours.map(({ lateVisitCount }) => lateVisitCount));
  const title = ({ day, hour, lateVisitCount, visitCount }: (typeof hours)[number]): string =>
    `${day} ${hour}:00: ${number(lateVisitCount)} of ${number(visitCount)} visits late`;
  const rows = [
    ["weekday", "hour", "visits", "late visits"],
    ...hours.map((each) => [each.day, each.hour, each.visitCount, each.lateVisitCount]),
  ];
  return (
    <Card
      title="Late visits by weekday and hour"
      href={load.href}
      actions={!load.isLoading && load.data && <CsvButton name="Late hours" rows={rows} />}
    >
      <Loaded load={load}>
        {() =>
          worst === 0 ? (
            <Note>No visit is known to be late. Lateness needs a run's request, with soft end times.</Note>
          ) : (
            <>
              <Chart
                name="How many visits are late"
                options={{
                  marks: [
                    cell(hours, { x: "hour", y: "day", fill: "lateVisitCount", inset: 0.5, rx: 3, title }),
                  ],
                  x: {
                    label: null,
                    domain: [...Array(24).keys()],
                    tickFormat: (hour: number) => (hour % 2 ? "" : `${hour}h`),
                    tickSize: 0,
                  },
                  y: { label: null, domain: WEEKDAYS, tickSize: 0 },
                  color: { type: "linear", domain: [0, worst], range: ["#eef1f4", "#b3410a"] },
                }}
              />
              <Note>From grey, where no visit is late, to the darkest, where {number(worst)} are.</Note>
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

function Customers({
  run,
  title,
  measure,
}: {
  run: RunFilter;
  title: string;
  measure: "skippedCount" | "lateCount";
}): ReactElement {
  const { by = "displayName" } = useAddress();
  const load = useQuery(CustomersDocument, {
    run,
    groupBy: { [by]: true },
    orderBy: measure === "lateCount" ? "LATE_COUNT" : "SKIPPED_COUNT",
  });
  const header = ["Shipments of", title.replace("Most ", "Times "), "Out of"];
  const rows = (load.data?.shipmentStats.groups ?? [])
    .filter(({ aggregate }) => aggregate[measure] > 0)
    .map(({ key, aggregate }): [string, number, number] => [
      nameOf(key),
      aggregate[measure],
      aggregate.shipmentCount,
    ]);
  return (
    <Card
      title={title}
      href={load.href}
      actions={!load.isLoading && load.data && <CsvButton name={title} rows={[header, ...rows]} />}
    >
      <Loaded load={load}>
        {() => (
          <Table
            name={`${title} shipments`}
            rows={rows}
            columns={header.map((name, index) => ({
              name,
              isNumber: index > 0,
              cell: (row: (string | number)[]) => row[index]?.toLocaleString("en"),
            }))}
          />
        )}
      </Loaded>
    </Card>
  );
}

function nameOf({
  label,
  displayName,
  shipmentType,
  location,
}: CustomersQuery["shipmentStats"]["groups"][number]["key"]): string {
  const place = location && (location.placeId ?? `${location.latitude}, ${location.longitude}`);
  return label ?? displayName ?? shipmentType ?? place ?? "Those that have none";
}
