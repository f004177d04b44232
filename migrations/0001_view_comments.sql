-- A view and its all_ twin share their comments, and a column's name means the same in every view.
DO $$
DECLARE
  view_comments constant jsonb := '{
    "runs": "One row for each stored result.",
    "routes": "One row for each used route.",
    "visits": "One row for each pickup or delivery.",
    "transitions": "One row for each leg of a route: one before each visit, and one to the end.",
    "costs": "One row for each cost of a route. Penalties and global costs are in run_costs.",
    "run_costs": "One row for each cost of a run, penalties and global costs included.",
    "skipped_shipments": "One row for each shipment that the solver skipped.",
    "order_links": "One row for each order on each shipment.",
    "orders": "One row for each order, as the GraphQL field orderRouting gives it."
  }';
  column_comments constant jsonb := '{
    "amount": "In the cost units of the request.",
    "break_seconds": "Time spent on breaks.",
    "cost_key": "The field of the request that gave rise to the cost, such as model.vehicles.fixed_cost.",
    "delay_seconds": "Time spent on the delays that the request sets between visits.",
    "detour_seconds": "How much later the visit starts than it would on a direct drive.",
    "end_time": "When the visit ends.",
    "has_traffic_infeasibilities": "Traffic leaves too little time somewhere on the route.",
    "ingested_at": "When the run was stored.",
    "is_pickup": "True for a pickup, false for a delivery.",
    "last_visit_id": "The GraphQL id of the last visit of the order; null if it has none.",
    "lateness_seconds": "How long after its soft end time the visit starts; null without one.",
    "latitude_degrees": "From the request.",
    "load_demands": "Amounts by load type, as decimal strings; negative for a delivery.",
    "longitude_degrees": "From the request.",
    "max_loads": "Peak amounts by load type, as decimal strings.",
    "order_id": "The id in the order system, as text.",
    "order_ids": "The orders on the shipment. To find one order by index, use orders or order_links.",
    "penalty_cost": "What skipping the shipment costs; null if it is mandatory, or the cost is not known.",
    "performed_shipment_count": "Shipments served; a pickup and its delivery count once.",
    "place_id": "The Google place id, from the request.",
    "plan_key": "The plan that the run is a revision of; null if it has none.",
    "planned_delivery_time": "When the last delivery of the order starts.",
    "planned_pickup_time": "When the first pickup of the order starts.",
    "position": "Zero-based place in the route. A transition leads to the visit at its position.",
    "reason_codes": "Why it was skipped; often empty.",
    "request_label": "The label of the request.",
    "route_id": "The GraphQL id of the route.",
    "route_total_cost": "The sum of the costs of the route.",
    "run_id": "The GraphQL id of the run.",
    "run_start_time": "The earliest vehicle start of the run; else its global start; else when it was solved.",
    "run_status": "CURRENT, SUPERSEDED, DRAFT or UNSOLVED.",
    "shipment_id": "The GraphQL id of the shipment.",
    "shipment_label": "The label of the shipment.",
    "skipped_mandatory_shipment_count": "Shipments skipped although they had no penalty cost.",
    "skipped_shipment_count": "Shipments skipped, mandatory or not.",
    "solved_at": "When the run was solved, as given when it was stored.",
    "start_time": "When the visit or transition starts.",
    "status": "SCHEDULED, PARTIALLY_SCHEDULED, SKIPPED or UNPLANNED.",
    "tags": "The tags of the run, as an object; read one with the ->> operator.",
    "total_cost": "The costs of the routes, plus penalties and global costs.",
    "total_seconds": "All time spent.",
    "traffic_info_unavailable": "Traffic was asked for, but not known for this leg.",
    "transition_id": "The GraphQL id of the transition.",
    "travel_distance_meters": "Distance driven.",
    "travel_seconds": "Time spent driving.",
    "used_vehicle_count": "Vehicles that drive a route.",
    "vehicle_end_time": "When the route ends.",
    "vehicle_index": "Zero-based place of the vehicle in the request.",
    "vehicle_label": "The label of the vehicle; for an order, of the one that makes its last visit.",
    "vehicle_loads": "Amounts on board by load type, as decimal strings.",
    "vehicle_start_time": "When the route starts.",
    "visit_count": "Pickups and deliveries.",
    "visit_id": "The GraphQL id of the visit.",
    "visit_label": "The label of the pickup or delivery.",
    "visit_seconds": "Time spent at visits.",
    "wait_seconds": "Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late."
  }';
  target record;
BEGIN
  FOR target IN
    SELECT viewname AS name FROM pg_views WHERE schemaname = 'tourgraph_reporting'
  LOOP
    EXECUTE format('COMMENT ON VIEW tourgraph_reporting.%I IS %L', target.name,
      (view_comments ->> regexp_replace(target.name, '^all_', '')) ||
      CASE WHEN target.name ^@ 'all_'
        THEN ' Runs of every status: a re-planned day counts once for each revision.'
        ELSE ' Current runs only.' END);
  END LOOP;
  FOR target IN
    SELECT table_name AS view, column_name AS name FROM information_schema.columns
    WHERE table_schema = 'tourgraph_reporting'
  LOOP
    EXECUTE format('COMMENT ON COLUMN tourgraph_reporting.%I.%I IS %L', target.view, target.name,
      column_comments ->> target.name);
  END LOOP;
END $$;
