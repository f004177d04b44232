SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA tourgraph;
CREATE SCHEMA tourgraph_reporting;
CREATE TYPE tourgraph.run_status AS ENUM (
    'CURRENT',
    'SUPERSEDED',
    'DRAFT',
    'UNSOLVED'
);
CREATE TYPE tourgraph.shipment_status AS ENUM (
    'SCHEDULED',
    'SKIPPED',
    'UNASSIGNED'
);
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE tourgraph.breaks (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    start_time timestamp with time zone,
    duration double precision,
    extra jsonb
);
CREATE TABLE tourgraph.costs (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    amount double precision NOT NULL,
    key text NOT NULL
);
CREATE TABLE tourgraph.findings (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    code text NOT NULL,
    path text NOT NULL,
    message text NOT NULL
);
CREATE TABLE tourgraph.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE tourgraph.order_links (
    run_id bigint NOT NULL,
    shipment_index integer NOT NULL,
    "position" integer NOT NULL,
    order_id text NOT NULL
);
CREATE SEQUENCE tourgraph.publication_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE tourgraph.requests (
    run_id bigint NOT NULL,
    document json NOT NULL
);
CREATE TABLE tourgraph.route_loads (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    peak bigint NOT NULL,
    max_load bigint,
    type text NOT NULL
);
CREATE TABLE tourgraph.route_polylines (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    points text NOT NULL
);
CREATE TABLE tourgraph.routes (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    vehicle_start_time timestamp with time zone,
    route_total_cost double precision NOT NULL,
    travel_distance_meters double precision NOT NULL,
    used boolean NOT NULL,
    has_metrics boolean NOT NULL,
    has_traffic_infeasibilities boolean NOT NULL,
    vehicle_label text,
    visit_count integer NOT NULL,
    vehicle_end_time timestamp with time zone,
    travel_duration double precision,
    wait_duration double precision,
    delay_duration double precision,
    break_duration double precision,
    visit_duration double precision,
    total_duration double precision,
    performed_shipment_penalty_cost_sum double precision,
    performed_shipment_count integer NOT NULL,
    performed_mandatory_shipment_count integer,
    max_loads jsonb,
    vehicle_fullness jsonb,
    extra jsonb
);
CREATE TABLE tourgraph.run_costs (
    run_id bigint NOT NULL,
    amount double precision NOT NULL,
    "position" integer NOT NULL,
    key text NOT NULL
);
CREATE SEQUENCE tourgraph.run_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE tourgraph.runs (
    id bigint NOT NULL,
    start_time timestamp with time zone NOT NULL,
    solved_at timestamp with time zone NOT NULL,
    ingested_at timestamp with time zone NOT NULL,
    published_at timestamp with time zone,
    publication bigint NOT NULL,
    geometry_pruned_at timestamp with time zone,
    earliest_vehicle_start_time timestamp with time zone,
    latest_vehicle_end_time timestamp with time zone,
    total_cost double precision NOT NULL,
    travel_duration double precision,
    wait_duration double precision,
    delay_duration double precision,
    break_duration double precision,
    visit_duration double precision,
    total_duration double precision,
    travel_distance_meters double precision NOT NULL,
    performed_shipment_penalty_cost_sum double precision,
    performed_shipment_count integer NOT NULL,
    performed_mandatory_shipment_count integer,
    max_loads jsonb,
    used_vehicle_count integer NOT NULL,
    skipped_shipment_count integer NOT NULL,
    skipped_mandatory_shipment_count integer NOT NULL,
    status tourgraph.run_status NOT NULL,
    is_withdrawn boolean DEFAULT false NOT NULL,
    has_metrics boolean NOT NULL,
    has_aggregated_route_metrics boolean NOT NULL,
    plan_key text,
    request_label text,
    tags jsonb NOT NULL,
    order_id_separator text,
    response_fingerprint text NOT NULL,
    request_fingerprint text,
    extra jsonb,
    CONSTRAINT runs_current_is_published CHECK (((status <> 'CURRENT'::tourgraph.run_status) OR (published_at IS NOT NULL)))
);
CREATE TABLE tourgraph.shipments (
    run_id bigint NOT NULL,
    last_visit_time timestamp with time zone,
    penalty_cost double precision,
    shipment_index integer NOT NULL,
    status tourgraph.shipment_status NOT NULL,
    vehicle_index integer,
    skipped_position integer,
    label text,
    display_name text,
    shipment_type text,
    load_demands jsonb
);
CREATE TABLE tourgraph.skip_reasons (
    run_id bigint NOT NULL,
    skipped_position integer NOT NULL,
    "position" integer NOT NULL,
    example_vehicle_index integer,
    code text NOT NULL,
    example_exceeded_capacity_type text,
    example_vehicle_indices jsonb,
    extra jsonb
);
CREATE TABLE tourgraph.skipped_shipments (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    shipment_index integer NOT NULL,
    penalty_cost double precision,
    estimated_incompatible_vehicle_ratio double precision,
    label text,
    extra jsonb
);
CREATE TABLE tourgraph.transitions (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    start_time timestamp with time zone,
    travel_duration double precision,
    wait_duration double precision,
    delay_duration double precision,
    break_duration double precision,
    total_duration double precision,
    travel_distance_meters double precision NOT NULL,
    traffic_info_unavailable boolean NOT NULL,
    vehicle_loads jsonb,
    route_polyline text,
    route_token text,
    extra jsonb
);
CREATE TABLE tourgraph.validation_errors (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    code integer NOT NULL,
    display_name text,
    error_message text,
    offending_values text,
    fields jsonb,
    extra jsonb
);
CREATE TABLE tourgraph.vehicles (
    run_id bigint NOT NULL,
    start_latitude double precision,
    start_longitude double precision,
    end_latitude double precision,
    end_longitude double precision,
    vehicle_index integer NOT NULL,
    used boolean NOT NULL,
    label text,
    display_name text,
    start_place_id text,
    end_place_id text,
    load_limits jsonb
);
CREATE TABLE tourgraph.visits (
    run_id bigint NOT NULL,
    vehicle_index integer NOT NULL,
    "position" integer NOT NULL,
    start_time timestamp with time zone,
    detour double precision,
    end_time timestamp with time zone,
    duration double precision,
    wait_duration double precision,
    lateness double precision,
    latitude double precision,
    longitude double precision,
    shipment_index integer NOT NULL,
    visit_request_index integer NOT NULL,
    injected_solution_location_token integer,
    is_pickup boolean NOT NULL,
    shipment_label text,
    visit_label text,
    place_id text,
    load_demands jsonb,
    time_windows jsonb,
    extra jsonb
);
CREATE VIEW tourgraph_reporting.all_costs AS
 SELECT ((costs.run_id || '-r'::text) || costs.vehicle_index) AS route_id,
    costs.key AS cost_key,
    costs.amount,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.costs
     JOIN tourgraph.runs ON ((runs.id = costs.run_id)));
COMMENT ON VIEW tourgraph_reporting.all_costs IS 'One row for each cost of a route. Penalties and global costs are in run_costs. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.cost_key IS 'The field of the request that gave rise to the cost, such as model.vehicles.fixed_cost.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.amount IS 'In the cost units of the request.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_costs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_order_links AS
 SELECT order_links.order_id,
    ((order_links.run_id || '-s'::text) || order_links.shipment_index) AS shipment_id,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.order_links
     JOIN tourgraph.runs ON ((runs.id = order_links.run_id)));
COMMENT ON VIEW tourgraph_reporting.all_order_links IS 'One row for each order on each shipment. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.order_id IS 'The id in the order system, as text.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_order_links.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_routes AS
 SELECT ((routes.run_id || '-r'::text) || routes.vehicle_index) AS route_id,
    routes.vehicle_index,
    routes.vehicle_label,
    routes.vehicle_start_time,
    routes.vehicle_end_time,
    routes.route_total_cost,
    routes.visit_count,
    routes.has_traffic_infeasibilities,
    routes.performed_shipment_count,
    routes.travel_distance_meters,
    COALESCE(routes.visit_duration, (0)::double precision) AS visit_seconds,
    COALESCE(routes.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(routes.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(routes.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(routes.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(routes.total_duration, (0)::double precision) AS total_seconds,
    routes.max_loads,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.routes
     JOIN tourgraph.runs ON ((runs.id = routes.run_id)))
  WHERE routes.used;
COMMENT ON VIEW tourgraph_reporting.all_routes IS 'One row for each used route. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.vehicle_index IS 'Zero-based place of the vehicle in the request.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.vehicle_label IS 'The label of the vehicle; for an order, of the one that makes its last visit.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.vehicle_start_time IS 'When the route starts.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.vehicle_end_time IS 'When the route ends.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.route_total_cost IS 'The sum of the costs of the route.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.visit_count IS 'Pickups and deliveries.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.has_traffic_infeasibilities IS 'Traffic leaves too little time somewhere on the route.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.performed_shipment_count IS 'Shipments served; a pickup and its delivery count once.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.max_loads IS 'Peak amounts by load type, as decimal strings.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_routes.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_run_costs AS
 SELECT run_costs.key AS cost_key,
    run_costs.amount,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.run_costs
     JOIN tourgraph.runs ON ((runs.id = run_costs.run_id)));
COMMENT ON VIEW tourgraph_reporting.all_run_costs IS 'One row for each cost of a run, penalties and global costs included. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.cost_key IS 'The field of the request that gave rise to the cost, such as model.vehicles.fixed_cost.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.amount IS 'In the cost units of the request.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_run_costs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_runs AS
 SELECT (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags,
    runs.request_label,
    runs.solved_at,
    runs.ingested_at,
    runs.total_cost,
    runs.used_vehicle_count,
    runs.skipped_shipment_count,
    runs.skipped_mandatory_shipment_count,
    runs.performed_shipment_count,
    runs.travel_distance_meters,
    COALESCE(runs.visit_duration, (0)::double precision) AS visit_seconds,
    COALESCE(runs.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(runs.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(runs.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(runs.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(runs.total_duration, (0)::double precision) AS total_seconds,
    runs.max_loads
   FROM tourgraph.runs;
COMMENT ON VIEW tourgraph_reporting.all_runs IS 'One row for each stored result. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.request_label IS 'The label of the request.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.solved_at IS 'When the run was solved, as given when it was stored.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.ingested_at IS 'When the run was stored.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.total_cost IS 'The costs of the routes, plus penalties and global costs.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.used_vehicle_count IS 'Vehicles that drive a route.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.skipped_shipment_count IS 'Shipments skipped, mandatory or not.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.skipped_mandatory_shipment_count IS 'Shipments skipped although they had no penalty cost.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.performed_shipment_count IS 'Shipments served; a pickup and its delivery count once.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.all_runs.max_loads IS 'Peak amounts by load type, as decimal strings.';
CREATE VIEW tourgraph_reporting.all_skipped_shipments AS
 SELECT ((skipped_shipments.run_id || '-s'::text) || skipped_shipments.shipment_index) AS shipment_id,
    shipments.label AS shipment_label,
    ARRAY( SELECT own.order_id
           FROM tourgraph.order_links own
          WHERE ((own.run_id = skipped_shipments.run_id) AND (own.shipment_index = skipped_shipments.shipment_index))
          ORDER BY own."position") AS order_ids,
    shipments.penalty_cost,
    ARRAY( SELECT skip_reasons.code
           FROM tourgraph.skip_reasons
          WHERE ((skip_reasons.run_id = skipped_shipments.run_id) AND (skip_reasons.skipped_position = skipped_shipments."position"))
          ORDER BY skip_reasons."position") AS reason_codes,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM ((tourgraph.skipped_shipments
     JOIN tourgraph.runs ON ((runs.id = skipped_shipments.run_id)))
     JOIN tourgraph.shipments ON (((shipments.run_id = skipped_shipments.run_id) AND (shipments.shipment_index = skipped_shipments.shipment_index))));
COMMENT ON VIEW tourgraph_reporting.all_skipped_shipments IS 'One row for each shipment that the solver skipped. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.shipment_label IS 'The label of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.order_ids IS 'The orders on the shipment. To find one order by index, use orders or order_links.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.penalty_cost IS 'What skipping the shipment costs; null if it is mandatory, or the cost is not known.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.reason_codes IS 'Why it was skipped; often empty.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_skipped_shipments.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_transitions AS
 SELECT ((((transitions.run_id || '-r'::text) || transitions.vehicle_index) || '-t'::text) || transitions."position") AS transition_id,
    ((transitions.run_id || '-r'::text) || transitions.vehicle_index) AS route_id,
    transitions."position",
    transitions.start_time,
    transitions.travel_distance_meters,
    COALESCE(transitions.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(transitions.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(transitions.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(transitions.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(transitions.total_duration, (0)::double precision) AS total_seconds,
    transitions.traffic_info_unavailable,
    transitions.vehicle_loads,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.transitions
     JOIN tourgraph.runs ON ((runs.id = transitions.run_id)));
COMMENT ON VIEW tourgraph_reporting.all_transitions IS 'One row for each leg of a route: one before each visit, and one to the end. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.transition_id IS 'The GraphQL id of the transition.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions."position" IS 'Zero-based place in the route. A transition leads to the visit at its position.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.start_time IS 'When the visit or transition starts.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.traffic_info_unavailable IS 'Traffic was asked for, but not known for this leg.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.vehicle_loads IS 'Amounts on board by load type, as decimal strings.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_transitions.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.all_visits AS
 SELECT ((((visits.run_id || '-r'::text) || visits.vehicle_index) || '-v'::text) || visits."position") AS visit_id,
    ((visits.run_id || '-r'::text) || visits.vehicle_index) AS route_id,
    ((visits.run_id || '-s'::text) || visits.shipment_index) AS shipment_id,
    visits."position",
    routes.vehicle_label,
    visits.shipment_label,
    visits.visit_label,
    ARRAY( SELECT own.order_id
           FROM tourgraph.order_links own
          WHERE ((own.run_id = visits.run_id) AND (own.shipment_index = visits.shipment_index))
          ORDER BY own."position") AS order_ids,
    visits.is_pickup,
    visits.start_time,
    visits.end_time,
    visits.duration AS visit_seconds,
    visits.wait_duration AS wait_seconds,
    COALESCE(visits.detour, (0)::double precision) AS detour_seconds,
    visits.lateness AS lateness_seconds,
    visits.latitude AS latitude_degrees,
    visits.longitude AS longitude_degrees,
    visits.place_id,
    visits.load_demands,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM ((tourgraph.visits
     JOIN tourgraph.runs ON ((runs.id = visits.run_id)))
     LEFT JOIN tourgraph.routes ON (((routes.run_id = visits.run_id) AND (routes.vehicle_index = visits.vehicle_index))));
COMMENT ON VIEW tourgraph_reporting.all_visits IS 'One row for each pickup or delivery. Runs of every status: a re-planned day counts once for each revision.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.visit_id IS 'The GraphQL id of the visit.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.all_visits."position" IS 'Zero-based place in the route. A transition leads to the visit at its position.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.vehicle_label IS 'The label of the vehicle; for an order, of the one that makes its last visit.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.shipment_label IS 'The label of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.visit_label IS 'The label of the pickup or delivery.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.order_ids IS 'The orders on the shipment. To find one order by index, use orders or order_links.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.is_pickup IS 'True for a pickup, false for a delivery.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.start_time IS 'When the visit or transition starts.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.end_time IS 'When the visit ends.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.detour_seconds IS 'How much later the visit starts than it would on a direct drive.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.lateness_seconds IS 'How long after its soft end time the visit starts; null without one.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.latitude_degrees IS 'From the request.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.longitude_degrees IS 'From the request.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.place_id IS 'The Google place id, from the request.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.load_demands IS 'Amounts by load type, as decimal strings; negative for a delivery.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.all_visits.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.costs AS
 SELECT ((costs.run_id || '-r'::text) || costs.vehicle_index) AS route_id,
    costs.key AS cost_key,
    costs.amount,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.costs
     JOIN tourgraph.runs ON ((runs.id = costs.run_id)))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.costs IS 'One row for each cost of a route. Penalties and global costs are in run_costs. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.costs.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.costs.cost_key IS 'The field of the request that gave rise to the cost, such as model.vehicles.fixed_cost.';
COMMENT ON COLUMN tourgraph_reporting.costs.amount IS 'In the cost units of the request.';
COMMENT ON COLUMN tourgraph_reporting.costs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.costs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.costs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.costs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.costs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.order_links AS
 SELECT order_links.order_id,
    ((order_links.run_id || '-s'::text) || order_links.shipment_index) AS shipment_id,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.order_links
     JOIN tourgraph.runs ON ((runs.id = order_links.run_id)))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.order_links IS 'One row for each order on each shipment. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.order_links.order_id IS 'The id in the order system, as text.';
COMMENT ON COLUMN tourgraph_reporting.order_links.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.order_links.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.order_links.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.order_links.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.order_links.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.order_links.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.orders AS
SELECT
    NULL::text AS order_id,
    NULL::text AS status,
    NULL::timestamp with time zone AS planned_pickup_time,
    NULL::timestamp with time zone AS planned_delivery_time,
    NULL::text AS last_visit_id,
    NULL::text AS vehicle_label,
    NULL::text AS run_id,
    NULL::text AS plan_key;
COMMENT ON VIEW tourgraph_reporting.orders IS 'One row for each order, as the GraphQL field orderRouting gives it. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.orders.order_id IS 'The id in the order system, as text.';
COMMENT ON COLUMN tourgraph_reporting.orders.status IS 'SCHEDULED, PARTIALLY_SCHEDULED, SKIPPED or UNPLANNED.';
COMMENT ON COLUMN tourgraph_reporting.orders.planned_pickup_time IS 'When the first pickup of the order starts.';
COMMENT ON COLUMN tourgraph_reporting.orders.planned_delivery_time IS 'When the last delivery of the order starts.';
COMMENT ON COLUMN tourgraph_reporting.orders.last_visit_id IS 'The GraphQL id of the last visit of the order; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.orders.vehicle_label IS 'The label of the vehicle; for an order, of the one that makes its last visit.';
COMMENT ON COLUMN tourgraph_reporting.orders.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.orders.plan_key IS 'The plan that the run is a revision of; null if it has none.';
CREATE VIEW tourgraph_reporting.routes AS
 SELECT ((routes.run_id || '-r'::text) || routes.vehicle_index) AS route_id,
    routes.vehicle_index,
    routes.vehicle_label,
    routes.vehicle_start_time,
    routes.vehicle_end_time,
    routes.route_total_cost,
    routes.visit_count,
    routes.has_traffic_infeasibilities,
    routes.performed_shipment_count,
    routes.travel_distance_meters,
    COALESCE(routes.visit_duration, (0)::double precision) AS visit_seconds,
    COALESCE(routes.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(routes.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(routes.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(routes.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(routes.total_duration, (0)::double precision) AS total_seconds,
    routes.max_loads,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.routes
     JOIN tourgraph.runs ON ((runs.id = routes.run_id)))
  WHERE (routes.used AND (runs.status = 'CURRENT'::tourgraph.run_status));
COMMENT ON VIEW tourgraph_reporting.routes IS 'One row for each used route. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.routes.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.routes.vehicle_index IS 'Zero-based place of the vehicle in the request.';
COMMENT ON COLUMN tourgraph_reporting.routes.vehicle_label IS 'The label of the vehicle; for an order, of the one that makes its last visit.';
COMMENT ON COLUMN tourgraph_reporting.routes.vehicle_start_time IS 'When the route starts.';
COMMENT ON COLUMN tourgraph_reporting.routes.vehicle_end_time IS 'When the route ends.';
COMMENT ON COLUMN tourgraph_reporting.routes.route_total_cost IS 'The sum of the costs of the route.';
COMMENT ON COLUMN tourgraph_reporting.routes.visit_count IS 'Pickups and deliveries.';
COMMENT ON COLUMN tourgraph_reporting.routes.has_traffic_infeasibilities IS 'Traffic leaves too little time somewhere on the route.';
COMMENT ON COLUMN tourgraph_reporting.routes.performed_shipment_count IS 'Shipments served; a pickup and its delivery count once.';
COMMENT ON COLUMN tourgraph_reporting.routes.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.routes.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.routes.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.routes.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.routes.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.routes.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.routes.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.routes.max_loads IS 'Peak amounts by load type, as decimal strings.';
COMMENT ON COLUMN tourgraph_reporting.routes.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.routes.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.routes.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.routes.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.routes.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.run_costs AS
 SELECT run_costs.key AS cost_key,
    run_costs.amount,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.run_costs
     JOIN tourgraph.runs ON ((runs.id = run_costs.run_id)))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.run_costs IS 'One row for each cost of a run, penalties and global costs included. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.cost_key IS 'The field of the request that gave rise to the cost, such as model.vehicles.fixed_cost.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.amount IS 'In the cost units of the request.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.run_costs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.runs AS
 SELECT (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags,
    runs.request_label,
    runs.solved_at,
    runs.ingested_at,
    runs.total_cost,
    runs.used_vehicle_count,
    runs.skipped_shipment_count,
    runs.skipped_mandatory_shipment_count,
    runs.performed_shipment_count,
    runs.travel_distance_meters,
    COALESCE(runs.visit_duration, (0)::double precision) AS visit_seconds,
    COALESCE(runs.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(runs.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(runs.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(runs.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(runs.total_duration, (0)::double precision) AS total_seconds,
    runs.max_loads
   FROM tourgraph.runs
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.runs IS 'One row for each stored result. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.runs.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.runs.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.runs.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.runs.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.runs.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
COMMENT ON COLUMN tourgraph_reporting.runs.request_label IS 'The label of the request.';
COMMENT ON COLUMN tourgraph_reporting.runs.solved_at IS 'When the run was solved, as given when it was stored.';
COMMENT ON COLUMN tourgraph_reporting.runs.ingested_at IS 'When the run was stored.';
COMMENT ON COLUMN tourgraph_reporting.runs.total_cost IS 'The costs of the routes, plus penalties and global costs.';
COMMENT ON COLUMN tourgraph_reporting.runs.used_vehicle_count IS 'Vehicles that drive a route.';
COMMENT ON COLUMN tourgraph_reporting.runs.skipped_shipment_count IS 'Shipments skipped, mandatory or not.';
COMMENT ON COLUMN tourgraph_reporting.runs.skipped_mandatory_shipment_count IS 'Shipments skipped although they had no penalty cost.';
COMMENT ON COLUMN tourgraph_reporting.runs.performed_shipment_count IS 'Shipments served; a pickup and its delivery count once.';
COMMENT ON COLUMN tourgraph_reporting.runs.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.runs.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.runs.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.runs.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.runs.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.runs.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.runs.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.runs.max_loads IS 'Peak amounts by load type, as decimal strings.';
CREATE VIEW tourgraph_reporting.skipped_shipments AS
 SELECT ((skipped_shipments.run_id || '-s'::text) || skipped_shipments.shipment_index) AS shipment_id,
    shipments.label AS shipment_label,
    ARRAY( SELECT own.order_id
           FROM tourgraph.order_links own
          WHERE ((own.run_id = skipped_shipments.run_id) AND (own.shipment_index = skipped_shipments.shipment_index))
          ORDER BY own."position") AS order_ids,
    shipments.penalty_cost,
    ARRAY( SELECT skip_reasons.code
           FROM tourgraph.skip_reasons
          WHERE ((skip_reasons.run_id = skipped_shipments.run_id) AND (skip_reasons.skipped_position = skipped_shipments."position"))
          ORDER BY skip_reasons."position") AS reason_codes,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM ((tourgraph.skipped_shipments
     JOIN tourgraph.runs ON ((runs.id = skipped_shipments.run_id)))
     JOIN tourgraph.shipments ON (((shipments.run_id = skipped_shipments.run_id) AND (shipments.shipment_index = skipped_shipments.shipment_index))))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.skipped_shipments IS 'One row for each shipment that the solver skipped. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.shipment_label IS 'The label of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.order_ids IS 'The orders on the shipment. To find one order by index, use orders or order_links.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.penalty_cost IS 'What skipping the shipment costs; null if it is mandatory, or the cost is not known.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.reason_codes IS 'Why it was skipped; often empty.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.skipped_shipments.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.transitions AS
 SELECT ((((transitions.run_id || '-r'::text) || transitions.vehicle_index) || '-t'::text) || transitions."position") AS transition_id,
    ((transitions.run_id || '-r'::text) || transitions.vehicle_index) AS route_id,
    transitions."position",
    transitions.start_time,
    transitions.travel_distance_meters,
    COALESCE(transitions.travel_duration, (0)::double precision) AS travel_seconds,
    COALESCE(transitions.wait_duration, (0)::double precision) AS wait_seconds,
    COALESCE(transitions.delay_duration, (0)::double precision) AS delay_seconds,
    COALESCE(transitions.break_duration, (0)::double precision) AS break_seconds,
    COALESCE(transitions.total_duration, (0)::double precision) AS total_seconds,
    transitions.traffic_info_unavailable,
    transitions.vehicle_loads,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM (tourgraph.transitions
     JOIN tourgraph.runs ON ((runs.id = transitions.run_id)))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.transitions IS 'One row for each leg of a route: one before each visit, and one to the end. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.transitions.transition_id IS 'The GraphQL id of the transition.';
COMMENT ON COLUMN tourgraph_reporting.transitions.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.transitions."position" IS 'Zero-based place in the route. A transition leads to the visit at its position.';
COMMENT ON COLUMN tourgraph_reporting.transitions.start_time IS 'When the visit or transition starts.';
COMMENT ON COLUMN tourgraph_reporting.transitions.travel_distance_meters IS 'Distance driven.';
COMMENT ON COLUMN tourgraph_reporting.transitions.travel_seconds IS 'Time spent driving.';
COMMENT ON COLUMN tourgraph_reporting.transitions.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.transitions.delay_seconds IS 'Time spent on the delays that the request sets between visits.';
COMMENT ON COLUMN tourgraph_reporting.transitions.break_seconds IS 'Time spent on breaks.';
COMMENT ON COLUMN tourgraph_reporting.transitions.total_seconds IS 'All time spent.';
COMMENT ON COLUMN tourgraph_reporting.transitions.traffic_info_unavailable IS 'Traffic was asked for, but not known for this leg.';
COMMENT ON COLUMN tourgraph_reporting.transitions.vehicle_loads IS 'Amounts on board by load type, as decimal strings.';
COMMENT ON COLUMN tourgraph_reporting.transitions.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.transitions.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.transitions.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.transitions.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.transitions.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
CREATE VIEW tourgraph_reporting.visits AS
 SELECT ((((visits.run_id || '-r'::text) || visits.vehicle_index) || '-v'::text) || visits."position") AS visit_id,
    ((visits.run_id || '-r'::text) || visits.vehicle_index) AS route_id,
    ((visits.run_id || '-s'::text) || visits.shipment_index) AS shipment_id,
    visits."position",
    routes.vehicle_label,
    visits.shipment_label,
    visits.visit_label,
    ARRAY( SELECT own.order_id
           FROM tourgraph.order_links own
          WHERE ((own.run_id = visits.run_id) AND (own.shipment_index = visits.shipment_index))
          ORDER BY own."position") AS order_ids,
    visits.is_pickup,
    visits.start_time,
    visits.end_time,
    visits.duration AS visit_seconds,
    visits.wait_duration AS wait_seconds,
    COALESCE(visits.detour, (0)::double precision) AS detour_seconds,
    visits.lateness AS lateness_seconds,
    visits.latitude AS latitude_degrees,
    visits.longitude AS longitude_degrees,
    visits.place_id,
    visits.load_demands,
    (runs.id)::text AS run_id,
    (runs.status)::text AS run_status,
    runs.plan_key,
    runs.start_time AS run_start_time,
    runs.tags
   FROM ((tourgraph.visits
     JOIN tourgraph.runs ON ((runs.id = visits.run_id)))
     LEFT JOIN tourgraph.routes ON (((routes.run_id = visits.run_id) AND (routes.vehicle_index = visits.vehicle_index))))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status);
COMMENT ON VIEW tourgraph_reporting.visits IS 'One row for each pickup or delivery. Current runs only.';
COMMENT ON COLUMN tourgraph_reporting.visits.visit_id IS 'The GraphQL id of the visit.';
COMMENT ON COLUMN tourgraph_reporting.visits.route_id IS 'The GraphQL id of the route.';
COMMENT ON COLUMN tourgraph_reporting.visits.shipment_id IS 'The GraphQL id of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.visits."position" IS 'Zero-based place in the route. A transition leads to the visit at its position.';
COMMENT ON COLUMN tourgraph_reporting.visits.vehicle_label IS 'The label of the vehicle; for an order, of the one that makes its last visit.';
COMMENT ON COLUMN tourgraph_reporting.visits.shipment_label IS 'The label of the shipment.';
COMMENT ON COLUMN tourgraph_reporting.visits.visit_label IS 'The label of the pickup or delivery.';
COMMENT ON COLUMN tourgraph_reporting.visits.order_ids IS 'The orders on the shipment. To find one order by index, use orders or order_links.';
COMMENT ON COLUMN tourgraph_reporting.visits.is_pickup IS 'True for a pickup, false for a delivery.';
COMMENT ON COLUMN tourgraph_reporting.visits.start_time IS 'When the visit or transition starts.';
COMMENT ON COLUMN tourgraph_reporting.visits.end_time IS 'When the visit ends.';
COMMENT ON COLUMN tourgraph_reporting.visits.visit_seconds IS 'Time spent at visits.';
COMMENT ON COLUMN tourgraph_reporting.visits.wait_seconds IS 'Time spent waiting; for a visit, on the way to it. Negative where traffic makes the vehicle late.';
COMMENT ON COLUMN tourgraph_reporting.visits.detour_seconds IS 'How much later the visit starts than it would on a direct drive.';
COMMENT ON COLUMN tourgraph_reporting.visits.lateness_seconds IS 'How long after its soft end time the visit starts; null without one.';
COMMENT ON COLUMN tourgraph_reporting.visits.latitude_degrees IS 'From the request.';
COMMENT ON COLUMN tourgraph_reporting.visits.longitude_degrees IS 'From the request.';
COMMENT ON COLUMN tourgraph_reporting.visits.place_id IS 'The Google place id, from the request.';
COMMENT ON COLUMN tourgraph_reporting.visits.load_demands IS 'Amounts by load type, as decimal strings; negative for a delivery.';
COMMENT ON COLUMN tourgraph_reporting.visits.run_id IS 'The GraphQL id of the run.';
COMMENT ON COLUMN tourgraph_reporting.visits.run_status IS 'CURRENT, SUPERSEDED, DRAFT or UNSOLVED.';
COMMENT ON COLUMN tourgraph_reporting.visits.plan_key IS 'The plan that the run is a revision of; null if it has none.';
COMMENT ON COLUMN tourgraph_reporting.visits.run_start_time IS 'The earliest vehicle start of the run; else its global start; else when it was solved.';
COMMENT ON COLUMN tourgraph_reporting.visits.tags IS 'The tags of the run, as an object; read one with the ->> operator.';
INSERT INTO tourgraph.breaks VALUES
	(1, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(2, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(3, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(4, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(5, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(9, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(12, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(13, 1, 0, '2026-03-02 08:42:00+00', 900, NULL),
	(16, 1, 0, '2026-03-02 08:42:00+00', 900, NULL);
INSERT INTO tourgraph.costs VALUES
	(1, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(1, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(1, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(1, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(2, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(2, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(2, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(2, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(3, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(3, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(3, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(3, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(4, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(4, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(4, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(4, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(5, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(5, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(5, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(5, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(9, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(9, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(9, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(9, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(12, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(12, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(12, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(12, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(13, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(13, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(13, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(13, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer'),
	(16, 1, 0, 6, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(16, 1, 1, 10, 'model.vehicles.cost_per_kilometer'),
	(16, 1, 2, 40, 'model.vehicles.fixed_cost'),
	(16, 2, 0, 12.5, 'model.vehicles.cost_per_kilometer');
INSERT INTO tourgraph.findings VALUES
	(13, 0, 'BROKEN_LOAD_SEQUENCE', 'routes[2].transitions[1].vehicleLoads.volumeMm3', '0 reported, -9,007,196,254,740,993 left by the visit before it.');
INSERT INTO tourgraph.migrations VALUES
	('0000_tables_and_views', '2026-12-20 04:45:28.999433+00'),
	('0001_view_comments', '2026-12-20 04:45:28.999433+00');
INSERT INTO tourgraph.order_links VALUES
	(1, 0, 0, 'ORD-100'),
	(1, 1, 0, 'ORD-101, ORD-102'),
	(1, 3, 0, 'ORD-104'),
	(1, 2, 0, 'ORD-103'),
	(2, 0, 0, 'ORD-100'),
	(2, 1, 0, 'ORD-101, ORD-102'),
	(2, 3, 0, 'ORD-104'),
	(2, 2, 0, 'ORD-103'),
	(3, 1, 0, 'ORD-101'),
	(3, 1, 1, 'ORD-102'),
	(3, 2, 0, 'ORD-103'),
	(4, 0, 0, 'ORD-100'),
	(4, 1, 0, 'ORD-101, ORD-102'),
	(4, 3, 0, 'ORD-104'),
	(4, 2, 0, 'ORD-103'),
	(5, 0, 0, 'ORD-100'),
	(5, 1, 0, 'ORD-101, ORD-102'),
	(5, 3, 0, 'ORD-104'),
	(5, 2, 0, 'ORD-103'),
	(6, 0, 0, 'A'),
	(6, 1, 0, 'CANCELLED'),
	(6, 2, 0, 'HEAVY'),
	(9, 0, 0, 'ORD-100'),
	(9, 1, 0, 'ORD-101, ORD-102'),
	(9, 3, 0, 'ORD-104'),
	(9, 2, 0, 'ORD-103'),
	(12, 0, 0, 'ORD-100'),
	(12, 1, 0, 'ORD-101, ORD-102'),
	(12, 3, 0, 'ORD-104'),
	(12, 2, 0, 'ORD-103'),
	(13, 0, 0, 'ORD-100'),
	(13, 1, 0, 'ORD-101, ORD-102'),
	(13, 3, 0, 'ORD-104'),
	(13, 2, 0, 'ORD-103'),
	(15, 0, 0, 'A'),
	(15, 1, 0, 'B'),
	(16, 0, 0, 'ORD-100'),
	(16, 1, 0, 'ORD-101, ORD-102'),
	(16, 3, 0, 'ORD-104'),
	(16, 2, 0, 'ORD-103'),
	(17, 0, 0, 'A'),
	(18, 0, 0, 'A'),
	(3, 0, 0, 'B'),
	(3, 0, 1, 'A'),
	(8, 1, 0, 'C');
INSERT INTO tourgraph.requests VALUES
	(1, '{"model":{"shipments":[{"pickups":[{"duration":"300s","label":"Dépôt"}],"deliveries":[{"duration":"120s"},{"timeWindows":[{"startTime":"2026-03-02T08:00:00Z","endTime":"2026-03-02T10:30:00Z","softEndTime":"2026-03-02T08:50:00Z","costPerHourAfterSoftEndTime":36}],"duration":"120s","label":"locker"}],"label":"ORD-100","loadDemands":{"weight_kg":{"amount":"50"}}},{"deliveries":[{"arrivalWaypoint":{"placeId":"place-shop"},"duration":"180s"}],"shipmentType":"chilled","label":"ORD-101, ORD-102","loadDemands":{"weight_kg":{"amount":"100"}}},{"deliveries":[{}],"penaltyCost":75,"label":"ORD-103","loadDemands":{"weight_kg":{"amount":"5000"}}},{"deliveries":[{"duration":"600s"}],"label":"ORD-104","loadDemands":{"volumeMm3":{"amount":"3000000000"},"weight_kg":{"amount":"400"}}}],"vehicles":[{"fixedCost":500,"label":"van-0"},{"endWaypoint":{"placeId":"place-depot"},"costPerKilometer":0.5,"fixedCost":40,"label":"Camionnette é1","loadLimits":{"weight_kg":{"maxLoad":"200"}},"displayName":"Van one"},{"costPerKilometer":1,"label":"truck-2","loadLimits":{"weight_kg":{"maxLoad":"1000","softMaxLoad":"800"}}}],"globalStartTime":"2026-03-02T08:00:00Z","globalEndTime":"2026-03-02T18:00:00Z"},"searchMode":"RETURN_FAST","considerRoadTraffic":true,"label":"nord 2026-03-02"}'),
	(2, '{"model":{"shipments":[{"pickups":[{"duration":"300s","label":"Dépôt"}],"deliveries":[{"duration":"120s"},{"timeWindows":[{"startTime":"2026-03-02T08:00:00Z","endTime":"2026-03-02T10:30:00Z","softEndTime":"2026-03-02T08:50:00Z","costPerHourAfterSoftEndTime":36}],"duration":"120s","label":"locker"}],"loadDemands":{"weight_kg":{"amount":"50"}},"label":"ORD-100"},{"deliveries":[{"arrivalWaypoint":{"LocationType":{"PlaceId":"place-shop"}},"duration":"180s"}],"loadDemands":{"weight_kg":{"amount":"100"}},"shipmentType":"chilled","label":"ORD-101, ORD-102"},{"deliveries":[{}],"loadDemands":{"weight_kg":{"amount":"5000"}},"penaltyCost":75,"label":"ORD-103"},{"deliveries":[{"duration":"600s"}],"loadDemands":{"volumeMm3":{"amount":"3000000000"},"weight_kg":{"amount":"400"}},"label":"ORD-104"}],"vehicles":[{"fixedCost":500,"label":"van-0"},{"displayName":"Van one","endWaypoint":{"LocationType":{"PlaceId":"place-depot"}},"loadLimits":{"weight_kg":{"maxLoad":"200"}},"costPerKilometer":0.5,"fixedCost":40,"label":"Camionnette é1"},{"loadLimits":{"weight_kg":{"maxLoad":"1000","softMaxLoad":"800"}},"costPerKilometer":1,"label":"truck-2"}],"globalStartTime":"2026-03-02T08:00:00Z","globalEndTime":"2026-03-02T18:00:00Z"},"searchMode":"RETURN_FAST","considerRoadTraffic":true,"label":"nord 2026-03-02"}'),
	(3, '{"model":{"shipments":[{"pickups":[{"arrivalLocation":{"latitude":48.88,"longitude":2.33},"duration":"300s","label":"Dépôt"}],"deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3},"duration":"120s"},{"arrivalLocation":{"latitude":48.85,"longitude":2.29},"timeWindows":[{"startTime":"2026-03-02T08:00:00Z","endTime":"2026-03-02T10:30:00Z","softEndTime":"2026-03-02T08:50:00Z","costPerHourAfterSoftEndTime":36}],"duration":"120s","label":"locker"}],"label":"ORD-100","loadDemands":{"weight_kg":{"amount":"50"}}},{"deliveries":[{"arrivalWaypoint":{"placeId":"place-shop"},"duration":"180s"}],"shipmentType":"chilled","label":"ORD-101, ORD-102","loadDemands":{"weight_kg":{"amount":"100"}}},{"deliveries":[{"arrivalLocation":{"latitude":48.7,"longitude":2.1}}],"penaltyCost":75,"label":"ORD-103","loadDemands":{"weight_kg":{"amount":"5000"}}},{"deliveries":[{"arrivalLocation":{"latitude":48.95,"longitude":2.5},"duration":"600s"}],"label":"ORD-104","loadDemands":{"volumeMm3":{"amount":"3000000000"},"weight_kg":{"amount":"400"}}}],"vehicles":[{"startLocation":{"latitude":48.9,"longitude":2.35},"fixedCost":500,"label":"van-0"},{"startLocation":{"latitude":48.9,"longitude":2.35},"endWaypoint":{"placeId":"place-depot"},"costPerKilometer":0.5,"fixedCost":40,"label":"Camionnette é1","loadLimits":{"weight_kg":{"maxLoad":"200"}},"displayName":"Van one"},{"startWaypoint":{"location":{"latLng":{"latitude":48.9,"longitude":2.35}}},"costPerKilometer":1,"label":"truck-2","loadLimits":{"weight_kg":{"maxLoad":"1000","softMaxLoad":"800"}}}],"globalStartTime":"2026-03-02T08:00:00Z","globalEndTime":"2026-03-02T18:00:00Z"},"searchMode":"RETURN_FAST","considerRoadTraffic":true,"label":"nord 2026-03-02"}'),
	(6, '{"model":{"vehicles":[{}],"shipments":[{"label":"A","deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3}}]},{"label":"CANCELLED","ignore":true,"deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3}}]},{"label":"HEAVY","penaltyCost":5,"loadDemands":{"kg":{"amount":"10"}},"deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3},"loadDemands":{"kg":{"amount":"990"},"pallets":{"amount":"3"}}}]}]}}'),
	(7, '{"model":{"globalStartTime":"2026-05-04T12:00:00Z","shipments":[{"displayName":"a","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"3"}}}]},{"displayName":"b","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"3"}}}]},{"displayName":"c","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"3"}}}]},{"displayName":"toobig","penaltyCost":5,"deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"99"}}}]}],"vehicles":[{"displayName":"driver a"}]}}'),
	(8, '{"model":{"globalStartTime":"2026-05-04T12:00:00Z","shipments":[{"displayName":"b","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"3"}}}]},{"displayName":"c","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"3"}}}]},{"displayName":"toobig","penaltyCost":5,"deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2},"loadDemands":{"boxes":{"amount":"99"}}}]}],"vehicles":[{"displayName":"driver a"}]}}'),
	(9, '{"model":{"shipments":[{"pickups":[{"arrivalLocation":{"latitude":48.88,"longitude":2.33},"duration":"300s","label":"Dépôt"}],"deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3},"duration":"120s"},{"arrivalLocation":{"latitude":48.85,"longitude":2.29},"timeWindows":[{"startTime":"2026-03-02T08:00:00Z","endTime":"2026-03-02T10:30:00Z","softEndTime":"2026-03-02T08:50:00Z","costPerHourAfterSoftEndTime":36}],"duration":"120s","label":"locker"}],"label":"ORD-100","loadDemands":{"weight_kg":{"amount":"50"}}},{"deliveries":[{"arrivalWaypoint":{"placeId":"place-shop"},"duration":"180s"}],"shipmentType":"chilled","label":"ORD-101, ORD-102","loadDemands":{"weight_kg":{"amount":"100"}}},{"deliveries":[{"arrivalLocation":{"latitude":48.7,"longitude":2.1}}],"penaltyCost":75,"label":"ORD-103","loadDemands":{"weight_kg":{"amount":"5000"}}},{"deliveries":[{"arrivalLocation":{"latitude":48.95,"longitude":2.5},"duration":"600s"}],"label":"ORD-104","loadDemands":{"volumeMm3":{"amount":"3000000000"},"weight_kg":{"amount":"400"}}}],"vehicles":[{"startLocation":{"latitude":48.9,"longitude":2.35},"fixedCost":500,"label":"van-0"},{"startLocation":{"latitude":48.9,"longitude":2.35},"endWaypoint":{"placeId":"place-depot"},"costPerKilometer":0.5,"fixedCost":40,"label":"Camionnette é1","loadLimits":{"weight_kg":{"maxLoad":"200"}},"displayName":"Van one"},{"startWaypoint":{"location":{"latLng":{"latitude":48.9,"longitude":2.35}}},"costPerKilometer":1,"label":"truck-2","loadLimits":{"weight_kg":{"maxLoad":"1000","softMaxLoad":"800"}}}],"globalStartTime":"2026-03-02T08:00:00Z","globalEndTime":"2026-03-02T18:00:00Z"},"searchMode":"RETURN_FAST","considerRoadTraffic":true,"label":"nord 2026-03-02"}'),
	(15, '{"model":{"shipments":[{"label":"A","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":2}}],"penaltyCost":0,"hasPenaltyCost":false},{"label":"B","deliveries":[{"arrivalLocation":{"latitude":1,"longitude":3}}],"penaltyCost":0,"hasPenaltyCost":false}],"vehicles":[{"label":"v","loadLimits":{"kg":{"maxLoad":"0","hasMaxLoad":false,"softMaxLoad":"80"}}}]}}'),
	(16, '{"model":{"shipments":[{"pickups":[{"arrivalLocation":{"latitude":48.88,"longitude":2.33},"duration":"300s","label":"Dépôt"}],"deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3},"duration":"120s"},{"arrivalLocation":{"latitude":48.85,"longitude":2.29},"timeWindows":[{"startTime":"2026-03-02T08:00:00Z","endTime":"2026-03-02T10:30:00Z","softEndTime":"2026-03-02T08:50:00Z","costPerHourAfterSoftEndTime":36}],"duration":"120s","label":"locker"}],"loadDemands":{"weight_kg":{"amount":"50"}},"label":"ORD-100"},{"deliveries":[{"arrivalWaypoint":{"LocationType":{"PlaceId":"place-shop"}},"duration":"180s"}],"loadDemands":{"weight_kg":{"amount":"100"}},"shipmentType":"chilled","label":"ORD-101, ORD-102"},{"deliveries":[{"arrivalLocation":{"latitude":48.7,"longitude":2.1}}],"loadDemands":{"weight_kg":{"amount":"5000"}},"penaltyCost":75,"label":"ORD-103"},{"deliveries":[{"arrivalLocation":{"latitude":48.95,"longitude":2.5},"duration":"600s"}],"loadDemands":{"volumeMm3":{"amount":"3000000000"},"weight_kg":{"amount":"400"}},"label":"ORD-104"}],"vehicles":[{"startLocation":{"latitude":48.9,"longitude":2.35},"fixedCost":500,"label":"van-0"},{"displayName":"Van one","startLocation":{"latitude":48.9,"longitude":2.35},"endWaypoint":{"LocationType":{"PlaceId":"place-depot"}},"loadLimits":{"weight_kg":{"maxLoad":"200"}},"costPerKilometer":0.5,"fixedCost":40,"label":"Camionnette é1"},{"startWaypoint":{"LocationType":{"Location":{"lat_lng":{"latitude":48.9,"longitude":2.35}}}},"loadLimits":{"weight_kg":{"maxLoad":"1000","softMaxLoad":"800"}},"costPerKilometer":1,"label":"truck-2"}],"globalStartTime":"2026-03-02T08:00:00Z","globalEndTime":"2026-03-02T18:00:00Z"},"searchMode":"RETURN_FAST","considerRoadTraffic":true,"label":"nord 2026-03-02"}'),
	(17, '{"model":{"vehicles":[{"loadLimits":{"kg":{"startLoadInterval":{"min_":"1","max_":"5"}}}}],"objectives":[{"type_":10}],"shipments":[{"label":"A","deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3}}]}]}}'),
	(18, '{"model":{"vehicles":[{"loadLimits":{"kg":{"startLoadInterval":{"min":"1","max":"5"}}}}],"objectives":[{"type":"MIN_DISTANCE"}],"shipments":[{"label":"A","deliveries":[{"arrivalLocation":{"latitude":48.8,"longitude":2.3}}]}]}}');
INSERT INTO tourgraph.route_loads VALUES
	(1, 1, 0, 150, 200, 'weight_kg'),
	(1, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(1, 2, 1, 400, 1000, 'weight_kg'),
	(2, 1, 0, 150, 200, 'weight_kg'),
	(2, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(2, 2, 1, 400, 1000, 'weight_kg'),
	(3, 1, 0, 150, 200, 'weight_kg'),
	(3, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(3, 2, 1, 400, 1000, 'weight_kg'),
	(4, 1, 0, 150, NULL, 'weight_kg'),
	(4, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(4, 2, 1, 400, NULL, 'weight_kg'),
	(9, 1, 0, 0, 200, 'weight_kg'),
	(9, 2, 0, 0, 1000, 'weight_kg'),
	(12, 1, 0, 150, NULL, 'weight_kg'),
	(12, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(12, 2, 1, 400, NULL, 'weight_kg'),
	(13, 1, 0, 150, NULL, 'weight_kg'),
	(13, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(13, 2, 1, 400, NULL, 'weight_kg'),
	(15, 0, 0, 0, 0, 'kg'),
	(16, 1, 0, 150, 200, 'weight_kg'),
	(16, 2, 0, 3000000000, NULL, 'volumeMm3'),
	(16, 2, 1, 400, 1000, 'weight_kg');
INSERT INTO tourgraph.route_polylines VALUES
	(3, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(4, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(5, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(9, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(12, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(13, 1, '_xmiHo~iM~{B~{BnzD~xF'),
	(16, 1, '_xmiHo~iM~{B~{BnzD~xF');
INSERT INTO tourgraph.routes VALUES
	(1, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(1, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(2, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(2, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(1, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(2, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(3, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(3, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(3, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(4, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(4, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(4, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(5, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(5, 1, 1, '2026-03-02 08:00:00+00', 56, 0, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', NULL, NULL, NULL, NULL, NULL, 4620, NULL, 0, NULL, NULL, NULL, NULL),
	(5, 2, 2, '2026-03-02 08:30:00+00', 12.5, 0, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', NULL, NULL, NULL, NULL, NULL, 1800, NULL, 0, NULL, NULL, '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(6, 0, 0, '2026-03-02 08:00:00+00', 0, 0, true, false, false, NULL, 1, NULL, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', NULL, NULL),
	(7, 0, 0, '2026-05-04 12:00:00+00', 0, 0, true, false, false, NULL, 3, NULL, 0, 0, 0, 0, 0, 0, NULL, 3, NULL, '{}', NULL, NULL),
	(8, 0, 0, '2026-05-04 12:00:00+00', 0, 0, true, false, false, NULL, 2, NULL, 0, 0, 0, 0, 0, 0, NULL, 2, NULL, '{}', NULL, NULL),
	(9, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(9, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, NULL, NULL, NULL),
	(9, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, NULL, '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(12, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(12, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, '{"co2Grams": 812}'),
	(12, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(13, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(13, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(13, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(14, 0, 0, NULL, 0, 0, true, false, false, NULL, 1, NULL, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', NULL, '{"vehiclelabel": "v", "routetotalcost": 56, "vehiclestarttime": "2026-03-02T08:00:00Z"}'),
	(15, 0, 0, '2026-03-02 08:00:00+00', 0, 0, true, false, false, 'v', 1, NULL, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', NULL, NULL),
	(16, 0, 0, NULL, 0, 0, false, false, false, 'van-0', 0, NULL, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', NULL, NULL),
	(16, 1, 1, '2026-03-02 08:00:00+00', 56, 20000, true, true, true, 'Camionnette é1', 3, '2026-03-02 09:17:00+00', 3000, 60, 60, 900, 600, 4620, NULL, 2, NULL, '{"weight_kg": "150"}', NULL, NULL),
	(16, 2, 2, '2026-03-02 08:30:00+00', 12.5, 12500, true, true, false, 'truck-2', 1, '2026-03-02 09:00:00+00', 1200, 0, 0, 0, 600, 1800, NULL, 1, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', '{"maxLoad": 0.4, "maxFullness": 0.4}', NULL),
	(17, 0, 0, '2026-03-02 08:00:00+00', 0, 0, true, false, false, NULL, 1, NULL, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', NULL, NULL),
	(18, 0, 0, '2026-03-02 08:00:00+00', 0, 0, true, false, false, NULL, 1, NULL, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', NULL, NULL);
INSERT INTO tourgraph.run_costs VALUES
	(1, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(1, 75, 1, 'model.shipments.penalty_cost'),
	(1, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(1, 40, 3, 'model.vehicles.fixed_cost'),
	(2, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(2, 75, 1, 'model.shipments.penalty_cost'),
	(2, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(2, 40, 3, 'model.vehicles.fixed_cost'),
	(3, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(3, 75, 1, 'model.shipments.penalty_cost'),
	(3, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(3, 40, 3, 'model.vehicles.fixed_cost'),
	(4, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(4, 22.5, 1, 'model.vehicles.cost_per_kilometer'),
	(4, 40, 2, 'model.vehicles.fixed_cost'),
	(5, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(5, 22.5, 1, 'model.vehicles.cost_per_kilometer'),
	(5, 40, 2, 'model.vehicles.fixed_cost'),
	(9, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(9, 75, 1, 'model.shipments.penalty_cost'),
	(9, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(9, 40, 3, 'model.vehicles.fixed_cost'),
	(12, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(12, 75, 1, 'model.shipments.penalty_cost'),
	(12, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(12, 40, 3, 'model.vehicles.fixed_cost'),
	(13, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(13, 75, 1, 'model.shipments.penalty_cost'),
	(13, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(13, 40, 3, 'model.vehicles.fixed_cost'),
	(16, 6, 0, 'model.shipments.deliveries.time_windows.cost_per_hour_after_soft_end_time'),
	(16, 75, 1, 'model.shipments.penalty_cost'),
	(16, 22.5, 2, 'model.vehicles.cost_per_kilometer'),
	(16, 40, 3, 'model.vehicles.fixed_cost');
INSERT INTO tourgraph.runs VALUES
	(1, '2026-03-02 08:00:00+00', '2026-03-01 12:10:00+00', '2026-12-20 04:45:30.864658+00', '2026-03-01 12:10:00+00', 1, '2026-12-20 04:45:31.717157+00', '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'pruned', 'nord 2026-03-02', '{}', NULL, '960bd045c2f1c5989fed47694c27d56b2170e6b7bc966ac9b89a758144b428a5', 'cbbbfbc005df20dc3a4450edc17cf88808017f60103d6776b07aaf667a1a18eb', NULL),
	(2, '2026-03-02 08:00:00+00', '2026-03-01 12:11:00+00', '2026-12-20 04:45:30.970642+00', '2026-03-01 12:11:00+00', 2, '2026-12-20 04:45:31.759654+00', '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'pruned go', 'nord 2026-03-02', '{}', NULL, '960bd045c2f1c5989fed47694c27d56b2170e6b7bc966ac9b89a758144b428a5', 'b487b4bedf1df3da8a96cba4b0bf73778934e09e0a5b044e85714e468db2b2c3', NULL),
	(5, '2026-03-02 08:00:00+00', '2026-03-01 12:14:00+00', '2026-12-20 04:45:31.925221+00', NULL, 5, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 68.5, 0, 0, 0, 0, 0, 6420, 0, NULL, 0, NULL, '{}', 2, 1, 0, 'DRAFT', false, false, false, 'north', 'nord 2026-03-02', '{}', NULL, 'b9b824a8326cf12606211be11e826ef663fae272915576552beae6a54914c5b9', NULL, NULL),
	(6, '2026-03-02 08:00:00+00', '2026-03-01 12:15:00+00', '2026-12-20 04:45:31.960053+00', '2026-03-01 12:15:00+00', 6, NULL, '2026-03-02 08:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', 1, 2, 1, 'CURRENT', false, false, false, NULL, NULL, '{"depot": "south"}', NULL, 'd7a315ff822555d2a8a68d136506d79953331f3b9c31f7ac3022cd492ef815ac', '5d4eae8d4b799429eef319a291d91df6e29fccea24d8b9272441199e578cc317', NULL),
	(7, '2026-05-04 12:00:00+00', '2026-03-01 10:00:00+00', '2026-12-20 04:45:32.019634+00', '2026-03-01 10:00:00+00', 7, NULL, '2026-05-04 12:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 3, NULL, '{}', 1, 1, 0, 'SUPERSEDED', false, false, false, 'names', NULL, '{}', NULL, '22e7337ca19a8df9bdf468da247e8af98e5560f5855aba107f73f8b4ae9fd754', '66c06125b38b154607a7efd809df68a4cc2880d6857be982fdff011cb22c3d9c', NULL),
	(8, '2026-05-04 12:00:00+00', '2026-03-01 11:00:00+00', '2026-12-20 04:45:32.068681+00', '2026-03-01 11:00:00+00', 8, NULL, '2026-05-04 12:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 2, NULL, '{}', 1, 1, 0, 'CURRENT', false, false, false, 'names', NULL, '{}', NULL, '8f687e93874e889e5d2e78c69103a9f7de00637c644d126445e526080d747185', '79efae54d868588627e4455680e53a95fee11a2bc911122d20f6dc68302a015b', NULL),
	(9, '2026-03-02 08:00:00+00', '2026-03-01 12:18:00+00', '2026-12-20 04:45:32.111867+00', '2026-03-01 12:18:00+00', 9, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, NULL, 2, 1, 0, 'CURRENT', false, true, true, 'no loads', 'nord 2026-03-02', '{}', NULL, 'ac85f560e983eade1ff19f8437739ddb12f0aeac118a621a0b95b5423a0fe9b0', 'cbbbfbc005df20dc3a4450edc17cf88808017f60103d6776b07aaf667a1a18eb', NULL),
	(11, '2026-03-01 12:20:00+00', '2026-03-01 12:20:00+00', '2026-12-20 04:45:32.182655+00', NULL, 11, NULL, NULL, NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 0, NULL, '{}', 0, 0, 0, 'UNSOLVED', false, false, false, NULL, NULL, '{}', NULL, 'f5a9e2e0b1b0cee05accd48afd19caee1a040476602095466b7eeca43f56c885', NULL, NULL),
	(12, '2026-03-02 08:00:00+00', '2026-03-01 12:21:00+00', '2026-12-20 04:45:32.199399+00', '2026-03-01 12:21:00+00', 12, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'newer', 'nord 2026-03-02', '{}', NULL, 'bf4e1ade5b1229cf75de615d7ca7fdf0a98809459835347fb2a83a5ec2a3b1b0', NULL, NULL),
	(13, '2026-03-02 08:00:00+00', '2026-03-01 12:22:00+00', '2026-12-20 04:45:32.217405+00', '2026-03-01 12:22:00+00', 13, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'largest', 'nord 2026-03-02', '{}', NULL, '425043e9c55e262ba93db738a82aa9d39c94a6dca7968299c04d5d6029a17500', NULL, NULL),
	(14, '2026-03-01 12:23:00+00', '2026-03-01 12:23:00+00', '2026-12-20 04:45:32.242237+00', '2026-03-01 12:23:00+00', 14, NULL, NULL, NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', 1, 0, 0, 'CURRENT', false, false, false, 'lower case', NULL, '{}', NULL, 'ee10ca83fe70fc39ce1bc05330ddb7617fede3919cd9add9485ce601b894c3ee', NULL, NULL),
	(15, '2026-03-02 08:00:00+00', '2026-03-01 12:24:00+00', '2026-12-20 04:45:32.25825+00', '2026-03-01 12:24:00+00', 15, NULL, '2026-03-02 08:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', 1, 1, 0, 'CURRENT', false, false, false, 'unset values', NULL, '{}', NULL, '671f50fb9788e838985cbf10cf2e64e2a2a0fe8bed835e5c1fc12896ecb69041', '3aeff13f789a2a0d629cb71d24a52fd9be3031bbc1cc0374fa20714d6c96eff4', NULL),
	(16, '2026-03-02 08:00:00+00', '2026-03-01 12:25:00+00', '2026-12-20 04:45:32.275258+00', '2026-03-01 12:25:00+00', 16, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'go', 'nord 2026-03-02', '{}', NULL, '960bd045c2f1c5989fed47694c27d56b2170e6b7bc966ac9b89a758144b428a5', 'b487b4bedf1df3da8a96cba4b0bf73778934e09e0a5b044e85714e468db2b2c3', NULL),
	(17, '2026-03-02 08:00:00+00', '2026-03-01 12:26:00+00', '2026-12-20 04:45:32.290662+00', '2026-03-01 12:26:00+00', 17, NULL, '2026-03-02 08:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', 1, 0, 0, 'SUPERSEDED', false, false, false, 'twins', NULL, '{}', NULL, '4c92ec988f4f3f712937e15529d0dfcde2c3e02fef0ffc93195c0c5ed2a22690', 'f54b92d1e6f3ebb5a756efc3c08a7fb5049f758bf5bed79000182b676ad4df46', NULL),
	(18, '2026-03-02 08:00:00+00', '2026-03-01 12:27:00+00', '2026-12-20 04:45:32.305153+00', '2026-03-01 12:27:00+00', 18, NULL, '2026-03-02 08:00:00+00', NULL, 0, 0, 0, 0, 0, 0, 0, 0, NULL, 1, NULL, '{}', 1, 0, 0, 'CURRENT', false, false, false, 'twins', NULL, '{}', NULL, '4c92ec988f4f3f712937e15529d0dfcde2c3e02fef0ffc93195c0c5ed2a22690', '9555135e6a4f150757e0c8f3bab5d4a68155546e98f4d8dab14725b6336d3221', NULL),
	(4, '2026-03-02 08:00:00+00', '2026-03-01 11:00:00+00', '2026-12-20 04:45:31.894103+00', '2026-03-01 11:00:00+00', 4, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 68.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'SUPERSEDED', false, false, false, 'north', 'nord 2026-03-02', '{"depot": "north"}', NULL, 'ac75d8fef5b227e0f67f311ef05bdecf155e56dad0d9b4dc7a1af0604f3a3dde', NULL, NULL),
	(3, '2026-03-02 08:00:00+00', '2026-03-01 10:00:00+00', '2026-12-20 04:45:31.855845+00', '2026-12-20 04:45:32.335856+00', 19, NULL, '2026-03-02 08:00:00+00', '2026-03-02 09:17:00+00', 143.5, 4200, 60, 60, 900, 1200, 6420, 32500, NULL, 3, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}', 2, 1, 0, 'CURRENT', false, true, true, 'north', 'nord 2026-03-02', '{"depot": "north"}', ',', '960bd045c2f1c5989fed47694c27d56b2170e6b7bc966ac9b89a758144b428a5', 'cbbbfbc005df20dc3a4450edc17cf88808017f60103d6776b07aaf667a1a18eb', NULL);
INSERT INTO tourgraph.shipments VALUES
	(1, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, '{"weight_kg": "50"}'),
	(1, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, 'chilled', '{"weight_kg": "100"}'),
	(1, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}'),
	(1, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, '{"weight_kg": "5000"}'),
	(2, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, '{"weight_kg": "50"}'),
	(2, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, 'chilled', '{"weight_kg": "100"}'),
	(2, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}'),
	(2, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, '{"weight_kg": "5000"}'),
	(3, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, '{"weight_kg": "50"}'),
	(3, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, 'chilled', '{"weight_kg": "100"}'),
	(3, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}'),
	(3, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, '{"weight_kg": "5000"}'),
	(4, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, NULL),
	(4, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, NULL, NULL),
	(4, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, NULL),
	(4, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, NULL),
	(5, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, NULL),
	(5, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, NULL, NULL),
	(5, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, NULL),
	(5, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, NULL),
	(6, '2026-03-02 08:10:00+00', NULL, 0, 'SCHEDULED', 0, NULL, 'A', NULL, NULL, NULL),
	(6, NULL, NULL, 1, 'SKIPPED', NULL, 0, 'CANCELLED', NULL, NULL, NULL),
	(6, NULL, 5, 2, 'SKIPPED', NULL, 1, 'HEAVY', NULL, NULL, '{"kg": "10"}'),
	(7, '2026-05-04 12:10:00+00', NULL, 0, 'SCHEDULED', 0, NULL, NULL, 'a', NULL, NULL),
	(7, '2026-05-04 12:20:00+00', NULL, 1, 'SCHEDULED', 0, NULL, NULL, 'b', NULL, NULL),
	(7, '2026-05-04 12:30:00+00', NULL, 2, 'SCHEDULED', 0, NULL, NULL, 'c', NULL, NULL),
	(7, NULL, 5, 3, 'SKIPPED', NULL, 0, NULL, 'toobig', NULL, NULL),
	(8, '2026-05-04 12:20:00+00', NULL, 0, 'SCHEDULED', 0, NULL, NULL, 'b', NULL, NULL),
	(8, '2026-05-04 12:30:00+00', NULL, 1, 'SCHEDULED', 0, NULL, NULL, 'c', NULL, NULL),
	(8, NULL, 5, 2, 'SKIPPED', NULL, 0, NULL, 'toobig', NULL, NULL),
	(9, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, '{"weight_kg": "50"}'),
	(9, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, 'chilled', '{"weight_kg": "100"}'),
	(9, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}'),
	(9, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, '{"weight_kg": "5000"}'),
	(12, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, NULL),
	(12, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, NULL, NULL),
	(12, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, NULL),
	(12, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, NULL),
	(13, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, NULL),
	(13, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, NULL, NULL),
	(13, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, NULL),
	(13, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, NULL),
	(14, NULL, NULL, 0, 'SCHEDULED', 0, NULL, NULL, NULL, NULL, NULL),
	(15, NULL, 0, 0, 'SCHEDULED', 0, NULL, 'A', NULL, NULL, NULL),
	(15, NULL, 0, 1, 'SKIPPED', NULL, 0, 'B', NULL, NULL, NULL),
	(16, '2026-03-02 09:00:00+00', NULL, 0, 'SCHEDULED', 1, NULL, 'ORD-100', NULL, NULL, '{"weight_kg": "50"}'),
	(16, '2026-03-02 08:29:00+00', NULL, 1, 'SCHEDULED', 1, NULL, 'ORD-101, ORD-102', NULL, 'chilled', '{"weight_kg": "100"}'),
	(16, '2026-03-02 08:50:00+00', NULL, 3, 'SCHEDULED', 2, NULL, 'ORD-104', NULL, NULL, '{"volumeMm3": "3000000000", "weight_kg": "400"}'),
	(16, NULL, 75, 2, 'SKIPPED', NULL, 0, 'ORD-103', NULL, NULL, '{"weight_kg": "5000"}'),
	(17, '2026-03-02 08:10:00+00', NULL, 0, 'SCHEDULED', 0, NULL, 'A', NULL, NULL, NULL),
	(18, '2026-03-02 08:10:00+00', NULL, 0, 'SCHEDULED', 0, NULL, 'A', NULL, NULL, NULL);
INSERT INTO tourgraph.skip_reasons VALUES
	(1, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(2, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(3, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(4, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(5, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(6, 0, 0, NULL, 'SHIPMENT_IGNORED', NULL, NULL, NULL),
	(9, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(12, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(12, 0, 1, NULL, '99', NULL, NULL, NULL),
	(13, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL),
	(15, 0, 0, 0, 'NO_VEHICLE', NULL, NULL, '{"hasExampleVehicleIndex": false}'),
	(16, 0, 0, 1, 'DEMAND_EXCEEDS_VEHICLE_CAPACITY', 'weight_kg', NULL, NULL);
INSERT INTO tourgraph.skipped_shipments VALUES
	(1, 0, 2, 75, NULL, 'ORD-103', NULL),
	(2, 0, 2, 75, NULL, 'ORD-103', NULL),
	(3, 0, 2, 75, NULL, 'ORD-103', NULL),
	(4, 0, 2, 75, NULL, 'ORD-103', NULL),
	(5, 0, 2, 75, NULL, 'ORD-103', NULL),
	(6, 0, 1, NULL, NULL, 'CANCELLED', NULL),
	(6, 1, 2, NULL, NULL, 'HEAVY', NULL),
	(7, 0, 3, NULL, NULL, NULL, NULL),
	(8, 0, 2, NULL, NULL, NULL, NULL),
	(9, 0, 2, 75, NULL, 'ORD-103', NULL),
	(12, 0, 2, 75, NULL, 'ORD-103', NULL),
	(13, 0, 2, 75, NULL, 'ORD-103', NULL),
	(15, 0, 1, 0, 0, 'B', '{"hasPenaltyCost": false, "hasEstimatedIncompatibleVehicleRatio": false}'),
	(16, 0, 2, 75, NULL, 'ORD-103', NULL);
INSERT INTO tourgraph.transitions VALUES
	(1, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(1, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(1, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(1, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(1, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(1, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(2, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(2, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(2, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(2, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(2, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(2, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(3, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(3, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(3, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(3, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(3, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(3, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(4, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(4, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(4, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(4, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(4, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(4, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(5, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(5, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(5, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(5, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(5, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(5, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(9, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, NULL, NULL, NULL, NULL),
	(9, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, NULL, NULL, NULL, NULL),
	(9, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, NULL, NULL, NULL, NULL),
	(9, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, NULL, NULL, NULL, NULL),
	(9, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, NULL, NULL, NULL, NULL),
	(9, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, NULL, NULL, NULL, NULL),
	(12, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(12, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(12, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(12, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(12, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(12, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(13, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(13, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(13, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(13, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(13, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(13, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL),
	(16, 1, 0, '2026-03-02 08:00:00+00', 600, 0, NULL, NULL, 600, 3000, false, '{"weight_kg": "100"}', NULL, NULL, NULL),
	(16, 1, 1, '2026-03-02 08:15:00+00', 900, -60, NULL, NULL, 840, 5000, false, '{"weight_kg": "150"}', NULL, NULL, NULL),
	(16, 1, 2, '2026-03-02 08:32:00+00', 600, 120, 60, 900, 1680, 4000, false, '{"weight_kg": "50"}', NULL, NULL, NULL),
	(16, 1, 3, '2026-03-02 09:02:00+00', 900, 0, NULL, NULL, 900, 8000, true, '{"weight_kg": "0"}', NULL, NULL, NULL),
	(16, 2, 0, '2026-03-02 08:30:00+00', 1200, 0, NULL, NULL, 1200, 12500, false, '{"volumeMm3": "3000000000", "weight_kg": "400"}', NULL, NULL, NULL),
	(16, 2, 1, '2026-03-02 09:00:00+00', 0, 0, NULL, NULL, 0, 0, false, '{"volumeMm3": "0", "weight_kg": "0"}', NULL, NULL, NULL);
INSERT INTO tourgraph.validation_errors VALUES
	(11, 0, 2805, 'TIME_WINDOW_START_TIME_AFTER_END_TIME', 'start after end', NULL, '[{"name": "shipments", "index": 0, "subField": {"name": "deliveries", "index": 1}}]', NULL);
INSERT INTO tourgraph.vehicles VALUES
	(1, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(1, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', 'Van one', NULL, 'place-depot', '{"weight_kg": {"maxLoad": "200"}}'),
	(1, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, '{"weight_kg": {"maxLoad": "1000", "softMaxLoad": "800"}}'),
	(2, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(2, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', 'Van one', NULL, NULL, '{"weight_kg": {"maxLoad": "200"}}'),
	(2, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, '{"weight_kg": {"maxLoad": "1000", "softMaxLoad": "800"}}'),
	(3, 48.9, 2.35, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(3, 48.9, 2.35, NULL, NULL, 1, true, 'Camionnette é1', 'Van one', NULL, 'place-depot', '{"weight_kg": {"maxLoad": "200"}}'),
	(3, 48.9, 2.35, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, '{"weight_kg": {"maxLoad": "1000", "softMaxLoad": "800"}}'),
	(4, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(4, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', NULL, NULL, NULL, NULL),
	(4, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, NULL),
	(5, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(5, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', NULL, NULL, NULL, NULL),
	(5, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, NULL),
	(6, NULL, NULL, NULL, NULL, 0, true, NULL, NULL, NULL, NULL, NULL),
	(7, NULL, NULL, NULL, NULL, 0, true, NULL, 'driver a', NULL, NULL, NULL),
	(8, NULL, NULL, NULL, NULL, 0, true, NULL, 'driver a', NULL, NULL, NULL),
	(9, 48.9, 2.35, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(9, 48.9, 2.35, NULL, NULL, 1, true, 'Camionnette é1', 'Van one', NULL, 'place-depot', '{"weight_kg": {"maxLoad": "200"}}'),
	(9, 48.9, 2.35, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, '{"weight_kg": {"maxLoad": "1000", "softMaxLoad": "800"}}'),
	(12, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(12, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', NULL, NULL, NULL, NULL),
	(12, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, NULL),
	(13, NULL, NULL, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(13, NULL, NULL, NULL, NULL, 1, true, 'Camionnette é1', NULL, NULL, NULL, NULL),
	(13, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, NULL),
	(14, NULL, NULL, NULL, NULL, 0, true, NULL, NULL, NULL, NULL, NULL),
	(15, NULL, NULL, NULL, NULL, 0, true, 'v', NULL, NULL, NULL, '{"kg": {"maxLoad": "0", "softMaxLoad": "80"}}'),
	(16, 48.9, 2.35, NULL, NULL, 0, false, 'van-0', NULL, NULL, NULL, NULL),
	(16, 48.9, 2.35, NULL, NULL, 1, true, 'Camionnette é1', 'Van one', NULL, NULL, '{"weight_kg": {"maxLoad": "200"}}'),
	(16, NULL, NULL, NULL, NULL, 2, true, 'truck-2', NULL, NULL, NULL, '{"weight_kg": {"maxLoad": "1000", "softMaxLoad": "800"}}'),
	(17, NULL, NULL, NULL, NULL, 0, true, NULL, NULL, NULL, NULL, '{"kg": {}}'),
	(18, NULL, NULL, NULL, NULL, 0, true, NULL, NULL, NULL, NULL, '{"kg": {}}');
INSERT INTO tourgraph.visits VALUES
	(1, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(1, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, 600, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', '[{"endTime": "2026-03-02T10:30:00Z", "startTime": "2026-03-02T08:00:00Z", "softEndTime": "2026-03-02T08:50:00Z"}]', NULL),
	(1, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, 'place-shop', '{"weight_kg": "-100"}', NULL, NULL),
	(1, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(2, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(2, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, 600, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', '[{"endTime": "2026-03-02T10:30:00Z", "startTime": "2026-03-02T08:00:00Z", "softEndTime": "2026-03-02T08:50:00Z"}]', NULL),
	(2, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(2, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(3, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, 48.88, 2.33, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(3, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, 'place-shop', '{"weight_kg": "-100"}', NULL, NULL),
	(3, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, 600, 48.85, 2.29, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', '[{"endTime": "2026-03-02T10:30:00Z", "startTime": "2026-03-02T08:00:00Z", "softEndTime": "2026-03-02T08:50:00Z"}]', NULL),
	(3, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, 48.95, 2.5, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(4, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(4, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(4, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, NULL, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', NULL, NULL),
	(4, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(5, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(5, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(5, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, NULL, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', NULL, NULL),
	(5, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(6, 0, 0, '2026-03-02 08:10:00+00', NULL, NULL, NULL, NULL, NULL, 48.8, 2.3, 0, 0, NULL, false, 'A', NULL, NULL, NULL, NULL, NULL),
	(7, 0, 0, '2026-05-04 12:10:00+00', NULL, NULL, NULL, NULL, NULL, 1, 2, 0, 0, NULL, false, NULL, NULL, NULL, '{"boxes": "-3"}', NULL, NULL),
	(7, 0, 1, '2026-05-04 12:20:00+00', NULL, NULL, NULL, NULL, NULL, 1, 2, 1, 0, NULL, false, NULL, NULL, NULL, '{"boxes": "-3"}', NULL, NULL),
	(7, 0, 2, '2026-05-04 12:30:00+00', NULL, NULL, NULL, NULL, NULL, 1, 2, 2, 0, NULL, false, NULL, NULL, NULL, '{"boxes": "-3"}', NULL, NULL),
	(8, 0, 0, '2026-05-04 12:20:00+00', NULL, NULL, NULL, NULL, NULL, 1, 2, 0, 0, NULL, false, NULL, NULL, NULL, '{"boxes": "-3"}', NULL, NULL),
	(8, 0, 1, '2026-05-04 12:30:00+00', NULL, NULL, NULL, NULL, NULL, 1, 2, 1, 0, NULL, false, NULL, NULL, NULL, '{"boxes": "-3"}', NULL, NULL),
	(9, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, 48.88, 2.33, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(9, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, 'place-shop', '{"weight_kg": "-100"}', NULL, NULL),
	(9, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, 600, 48.85, 2.29, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', '[{"endTime": "2026-03-02T10:30:00Z", "startTime": "2026-03-02T08:00:00Z", "softEndTime": "2026-03-02T08:50:00Z"}]', NULL),
	(9, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, 48.95, 2.5, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(12, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, '{"parking": {"kind": "KERB"}}'),
	(12, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(12, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, NULL, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', NULL, NULL),
	(12, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(13, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, NULL, NULL, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(13, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(13, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, NULL, NULL, NULL, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', NULL, NULL),
	(13, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, NULL, NULL, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-9007199254740993", "weight_kg": "-400"}', NULL, NULL),
	(14, 0, 0, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, '{"starttime": "2026-03-02T08:10:00Z", "shipmentindex": 4, "shipmentlabel": "A"}'),
	(15, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, 2, 0, 0, NULL, false, 'A', NULL, NULL, NULL, NULL, NULL),
	(16, 1, 0, '2026-03-02 08:10:00+00', 0, '2026-03-02 08:15:00+00', 300, 0, NULL, 48.88, 2.33, 0, 0, NULL, true, 'ORD-100', 'Dépôt', NULL, '{"weight_kg": "50"}', NULL, NULL),
	(16, 1, 1, '2026-03-02 08:29:00+00', 540, '2026-03-02 08:32:00+00', 180, -60, NULL, NULL, NULL, 1, 0, NULL, false, 'ORD-101, ORD-102', NULL, NULL, '{"weight_kg": "-100"}', NULL, NULL),
	(16, 1, 2, '2026-03-02 09:00:00+00', 2100, '2026-03-02 09:02:00+00', 120, 120, 600, 48.85, 2.29, 0, 1, NULL, false, 'ORD-100', 'locker', NULL, '{"weight_kg": "-50"}', '[{"endTime": "2026-03-02T10:30:00Z", "startTime": "2026-03-02T08:00:00Z", "softEndTime": "2026-03-02T08:50:00Z"}]', NULL),
	(16, 2, 0, '2026-03-02 08:50:00+00', 0, '2026-03-02 09:00:00+00', 600, 0, NULL, 48.95, 2.5, 3, 0, NULL, false, 'ORD-104', NULL, NULL, '{"volumeMm3": "-3000000000", "weight_kg": "-400"}', NULL, NULL),
	(17, 0, 0, '2026-03-02 08:10:00+00', NULL, NULL, NULL, NULL, NULL, 48.8, 2.3, 0, 0, NULL, false, 'A', NULL, NULL, NULL, NULL, NULL),
	(18, 0, 0, '2026-03-02 08:10:00+00', NULL, NULL, NULL, NULL, NULL, 48.8, 2.3, 0, 0, NULL, false, 'A', NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('tourgraph.publication_numbers', 19, true);
SELECT pg_catalog.setval('tourgraph.run_numbers', 18, true);
ALTER TABLE ONLY tourgraph.breaks
    ADD CONSTRAINT breaks_pkey PRIMARY KEY (run_id, vehicle_index, "position");
ALTER TABLE ONLY tourgraph.costs
    ADD CONSTRAINT costs_pkey PRIMARY KEY (run_id, vehicle_index, "position");
ALTER TABLE ONLY tourgraph.findings
    ADD CONSTRAINT findings_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY tourgraph.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY tourgraph.order_links
    ADD CONSTRAINT order_links_pkey PRIMARY KEY (run_id, shipment_index, "position");
ALTER TABLE ONLY tourgraph.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY tourgraph.route_loads
    ADD CONSTRAINT route_loads_pkey PRIMARY KEY (run_id, vehicle_index, "position");
ALTER TABLE ONLY tourgraph.route_polylines
    ADD CONSTRAINT route_polylines_pkey PRIMARY KEY (run_id, vehicle_index);
ALTER TABLE ONLY tourgraph.routes
    ADD CONSTRAINT routes_pkey PRIMARY KEY (run_id, vehicle_index);
ALTER TABLE ONLY tourgraph.run_costs
    ADD CONSTRAINT run_costs_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY tourgraph.runs
    ADD CONSTRAINT runs_identity UNIQUE NULLS NOT DISTINCT (response_fingerprint, plan_key, request_fingerprint);
ALTER TABLE ONLY tourgraph.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY tourgraph.shipments
    ADD CONSTRAINT shipments_pkey PRIMARY KEY (run_id, shipment_index);
ALTER TABLE ONLY tourgraph.skip_reasons
    ADD CONSTRAINT skip_reasons_pkey PRIMARY KEY (run_id, skipped_position, "position");
ALTER TABLE ONLY tourgraph.skipped_shipments
    ADD CONSTRAINT skipped_shipments_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY tourgraph.transitions
    ADD CONSTRAINT transitions_pkey PRIMARY KEY (run_id, vehicle_index, "position");
ALTER TABLE ONLY tourgraph.validation_errors
    ADD CONSTRAINT validation_errors_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY tourgraph.vehicles
    ADD CONSTRAINT vehicles_pkey PRIMARY KEY (run_id, vehicle_index);
ALTER TABLE ONLY tourgraph.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (run_id, vehicle_index, "position");
CREATE INDEX order_links_by_order ON tourgraph.order_links USING spgist (order_id);
CREATE INDEX routes_by_start_time ON tourgraph.routes USING btree (vehicle_start_time, run_id, vehicle_index) WHERE used;
CREATE INDEX runs_by_ingested_at ON tourgraph.runs USING btree (ingested_at);
CREATE INDEX runs_by_plan ON tourgraph.runs USING btree (plan_key, solved_at, id);
CREATE INDEX runs_by_start_time ON tourgraph.runs USING btree (start_time, id);
CREATE INDEX runs_by_tags ON tourgraph.runs USING gin (tags jsonb_path_ops);
CREATE UNIQUE INDEX runs_one_current_per_plan ON tourgraph.runs USING btree (plan_key) WHERE (status = 'CURRENT'::tourgraph.run_status);
CREATE INDEX visits_by_shipment ON tourgraph.visits USING btree (run_id, shipment_index);
CREATE INDEX visits_by_start_time ON tourgraph.visits USING btree (start_time, "position", run_id, vehicle_index);
CREATE OR REPLACE VIEW tourgraph_reporting.orders AS
 SELECT DISTINCT ON (order_links.order_id) order_links.order_id,
        CASE
            WHEN bool_and((shipments.status = 'SCHEDULED'::tourgraph.shipment_status)) THEN 'SCHEDULED'::text
            WHEN bool_or((shipments.status = 'SCHEDULED'::tourgraph.shipment_status)) THEN 'PARTIALLY_SCHEDULED'::text
            WHEN bool_or((shipments.status = 'SKIPPED'::tourgraph.shipment_status)) THEN 'SKIPPED'::text
            ELSE 'UNPLANNED'::text
        END AS status,
    min(visits.start_time) FILTER (WHERE visits.is_pickup) AS planned_pickup_time,
    max(visits.start_time) FILTER (WHERE (NOT visits.is_pickup)) AS planned_delivery_time,
    (array_agg(((((visits.run_id || '-r'::text) || visits.vehicle_index) || '-v'::text) || visits."position") ORDER BY visits.start_time DESC NULLS LAST, visits."position" DESC NULLS LAST))[1] AS last_visit_id,
    (array_agg(routes.vehicle_label ORDER BY visits.start_time DESC NULLS LAST, visits."position" DESC NULLS LAST))[1] AS vehicle_label,
    (runs.id)::text AS run_id,
    runs.plan_key
   FROM ((((tourgraph.order_links
     JOIN tourgraph.runs ON ((runs.id = order_links.run_id)))
     JOIN tourgraph.shipments ON (((shipments.run_id = order_links.run_id) AND (shipments.shipment_index = order_links.shipment_index))))
     LEFT JOIN tourgraph.visits ON (((visits.run_id = order_links.run_id) AND (visits.shipment_index = order_links.shipment_index))))
     LEFT JOIN tourgraph.routes ON (((routes.run_id = visits.run_id) AND (routes.vehicle_index = visits.vehicle_index))))
  WHERE (runs.status = 'CURRENT'::tourgraph.run_status)
  GROUP BY order_links.order_id, runs.id
  ORDER BY order_links.order_id, runs.start_time DESC, runs.published_at DESC, runs.publication DESC;
ALTER TABLE ONLY tourgraph.breaks
    ADD CONSTRAINT breaks_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.costs
    ADD CONSTRAINT costs_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.findings
    ADD CONSTRAINT findings_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.requests
    ADD CONSTRAINT requests_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.route_loads
    ADD CONSTRAINT route_loads_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.route_polylines
    ADD CONSTRAINT route_polylines_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.routes
    ADD CONSTRAINT routes_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.run_costs
    ADD CONSTRAINT run_costs_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.validation_errors
    ADD CONSTRAINT validation_errors_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY tourgraph.vehicles
    ADD CONSTRAINT vehicles_run_id_runs_id_fk FOREIGN KEY (run_id) REFERENCES tourgraph.runs(id) ON DELETE CASCADE;
