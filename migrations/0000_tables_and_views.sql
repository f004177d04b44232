CREATE TYPE "tourgraph"."run_status" AS ENUM('CURRENT', 'SUPERSEDED', 'DRAFT', 'UNSOLVED');--> statement-breakpoint
CREATE TYPE "tourgraph"."shipment_status" AS ENUM('SCHEDULED', 'SKIPPED', 'UNASSIGNED');--> statement-breakpoint
CREATE SEQUENCE "tourgraph"."publication_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
CREATE SEQUENCE "tourgraph"."run_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
CREATE TABLE "tourgraph"."breaks" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"start_time" timestamp with time zone,
	"duration" double precision,
	"extra" jsonb,
	CONSTRAINT "breaks_pkey" PRIMARY KEY("run_id","vehicle_index","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."costs" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"amount" double precision NOT NULL,
	"key" text NOT NULL,
	CONSTRAINT "costs_pkey" PRIMARY KEY("run_id","vehicle_index","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."route_loads" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"peak" bigint NOT NULL,
	"max_load" bigint,
	"type" text NOT NULL,
	CONSTRAINT "route_loads_pkey" PRIMARY KEY("run_id","vehicle_index","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."route_polylines" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"points" text NOT NULL,
	CONSTRAINT "route_polylines_pkey" PRIMARY KEY("run_id","vehicle_index")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."routes" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"vehicle_start_time" timestamp with time zone,
	"route_total_cost" double precision NOT NULL,
	"travel_distance_meters" double precision NOT NULL,
	"used" boolean NOT NULL,
	"has_metrics" boolean NOT NULL,
	"has_traffic_infeasibilities" boolean NOT NULL,
	"vehicle_label" text,
	"visit_count" integer NOT NULL,
	"vehicle_end_time" timestamp with time zone,
	"travel_duration" double precision,
	"wait_duration" double precision,
	"delay_duration" double precision,
	"break_duration" double precision,
	"visit_duration" double precision,
	"total_duration" double precision,
	"performed_shipment_penalty_cost_sum" double precision,
	"performed_shipment_count" integer NOT NULL,
	"performed_mandatory_shipment_count" integer,
	"max_loads" jsonb,
	"vehicle_fullness" jsonb,
	"extra" jsonb,
	CONSTRAINT "routes_pkey" PRIMARY KEY("run_id","vehicle_index")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."vehicles" (
	"run_id" bigint NOT NULL,
	"start_latitude" double precision,
	"start_longitude" double precision,
	"end_latitude" double precision,
	"end_longitude" double precision,
	"vehicle_index" integer NOT NULL,
	"used" boolean NOT NULL,
	"label" text,
	"display_name" text,
	"start_place_id" text,
	"end_place_id" text,
	"load_limits" jsonb,
	CONSTRAINT "vehicles_pkey" PRIMARY KEY("run_id","vehicle_index")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."findings" (
	"run_id" bigint NOT NULL,
	"position" integer NOT NULL,
	"code" text NOT NULL,
	"path" text NOT NULL,
	"message" text NOT NULL,
	CONSTRAINT "findings_pkey" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."requests" (
	"run_id" bigint PRIMARY KEY NOT NULL,
	"document" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."run_costs" (
	"run_id" bigint NOT NULL,
	"amount" double precision NOT NULL,
	"position" integer NOT NULL,
	"key" text NOT NULL,
	CONSTRAINT "run_costs_pkey" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."runs" (
	"id" bigint PRIMARY KEY NOT NULL,
	"start_time" timestamp with time zone NOT NULL,
	"solved_at" timestamp with time zone NOT NULL,
	"ingested_at" timestamp with time zone NOT NULL,
	"published_at" timestamp with time zone,
	"publication" bigint NOT NULL,
	"geometry_pruned_at" timestamp with time zone,
	"earliest_vehicle_start_time" timestamp with time zone,
	"latest_vehicle_end_time" timestamp with time zone,
	"total_cost" double precision NOT NULL,
	"travel_duration" double precision,
	"wait_duration" double precision,
	"delay_duration" double precision,
	"break_duration" double precision,
	"visit_duration" double precision,
	"total_duration" double precision,
	"travel_distance_meters" double precision NOT NULL,
	"performed_shipment_penalty_cost_sum" double precision,
	"performed_shipment_count" integer NOT NULL,
	"performed_mandatory_shipment_count" integer,
	"max_loads" jsonb,
	"used_vehicle_count" integer NOT NULL,
	"skipped_shipment_count" integer NOT NULL,
	"skipped_mandatory_shipment_count" integer NOT NULL,
	"status" "tourgraph"."run_status" NOT NULL,
	"is_withdrawn" boolean DEFAULT false NOT NULL,
	"has_metrics" boolean NOT NULL,
	"has_aggregated_route_metrics" boolean NOT NULL,
	"plan_key" text,
	"request_label" text,
	"tags" jsonb NOT NULL,
	"order_id_separator" text,
	"response_fingerprint" text NOT NULL,
	"request_fingerprint" text,
	"extra" jsonb,
	CONSTRAINT "runs_identity" UNIQUE NULLS NOT DISTINCT("response_fingerprint","plan_key","request_fingerprint"),
	CONSTRAINT "runs_current_is_published" CHECK (status <> 'CURRENT' or published_at is not null)
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."validation_errors" (
	"run_id" bigint NOT NULL,
	"position" integer NOT NULL,
	"code" integer NOT NULL,
	"display_name" text,
	"error_message" text,
	"offending_values" text,
	"fields" jsonb,
	"extra" jsonb,
	CONSTRAINT "validation_errors_pkey" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."order_links" (
	"run_id" bigint NOT NULL,
	"shipment_index" integer NOT NULL,
	"position" integer NOT NULL,
	"order_id" text NOT NULL,
	CONSTRAINT "order_links_pkey" PRIMARY KEY("run_id","shipment_index","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."shipments" (
	"run_id" bigint NOT NULL,
	"last_visit_time" timestamp with time zone,
	"penalty_cost" double precision,
	"shipment_index" integer NOT NULL,
	"status" "tourgraph"."shipment_status" NOT NULL,
	"vehicle_index" integer,
	"skipped_position" integer,
	"label" text,
	"display_name" text,
	"shipment_type" text,
	"load_demands" jsonb,
	CONSTRAINT "shipments_pkey" PRIMARY KEY("run_id","shipment_index")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."skip_reasons" (
	"run_id" bigint NOT NULL,
	"skipped_position" integer NOT NULL,
	"position" integer NOT NULL,
	"example_vehicle_index" integer,
	"code" text NOT NULL,
	"example_exceeded_capacity_type" text,
	"example_vehicle_indices" jsonb,
	"extra" jsonb,
	CONSTRAINT "skip_reasons_pkey" PRIMARY KEY("run_id","skipped_position","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."skipped_shipments" (
	"run_id" bigint NOT NULL,
	"position" integer NOT NULL,
	"shipment_index" integer NOT NULL,
	"penalty_cost" double precision,
	"estimated_incompatible_vehicle_ratio" double precision,
	"label" text,
	"extra" jsonb,
	CONSTRAINT "skipped_shipments_pkey" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."transitions" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"start_time" timestamp with time zone,
	"travel_duration" double precision,
	"wait_duration" double precision,
	"delay_duration" double precision,
	"break_duration" double precision,
	"total_duration" double precision,
	"travel_distance_meters" double precision NOT NULL,
	"traffic_info_unavailable" boolean NOT NULL,
	"vehicle_loads" jsonb,
	"route_polyline" text,
	"route_token" text,
	"extra" jsonb,
	CONSTRAINT "transitions_pkey" PRIMARY KEY("run_id","vehicle_index","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."visits" (
	"run_id" bigint NOT NULL,
	"vehicle_index" integer NOT NULL,
	"position" integer NOT NULL,
	"start_time" timestamp with time zone,
	"detour" double precision,
	"end_time" timestamp with time zone,
	"duration" double precision,
	"wait_duration" double precision,
	"lateness" double precision,
	"latitude" double precision,
	"longitude" double precision,
	"shipment_index" integer NOT NULL,
	"visit_request_index" integer NOT NULL,
	"injected_solution_location_token" integer,
	"is_pickup" boolean NOT NULL,
	"shipment_label" text,
	"visit_label" text,
	"place_id" text,
	"load_demands" jsonb,
	"time_windows" jsonb,
	"extra" jsonb,
	CONSTRAINT "visits_pkey" PRIMARY KEY("run_id","vehicle_index","position")
);
--> statement-breakpoint
ALTER TABLE "tourgraph"."breaks" ADD CONSTRAINT "breaks_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."costs" ADD CONSTRAINT "costs_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."route_loads" ADD CONSTRAINT "route_loads_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."route_polylines" ADD CONSTRAINT "route_polylines_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."routes" ADD CONSTRAINT "routes_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."vehicles" ADD CONSTRAINT "vehicles_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."findings" ADD CONSTRAINT "findings_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."requests" ADD CONSTRAINT "requests_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."run_costs" ADD CONSTRAINT "run_costs_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tourgraph"."validation_errors" ADD CONSTRAINT "validation_errors_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "tourgraph"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "routes_by_start_time" ON "tourgraph"."routes" USING btree ("vehicle_start_time","run_id","vehicle_index") WHERE used;--> statement-breakpoint
CREATE UNIQUE INDEX "runs_one_current_per_plan" ON "tourgraph"."runs" USING btree ("plan_key") WHERE status = 'CURRENT';--> statement-breakpoint
CREATE INDEX "runs_by_plan" ON "tourgraph"."runs" USING btree ("plan_key","solved_at","id");--> statement-breakpoint
CREATE INDEX "runs_by_start_time" ON "tourgraph"."runs" USING btree ("start_time","id");--> statement-breakpoint
CREATE INDEX "runs_by_ingested_at" ON "tourgraph"."runs" USING btree ("ingested_at");--> statement-breakpoint
CREATE INDEX "runs_by_tags" ON "tourgraph"."runs" USING gin ("tags" jsonb_path_ops);--> statement-breakpoint
CREATE INDEX "order_links_by_order" ON "tourgraph"."order_links" USING spgist ("order_id");--> statement-breakpoint
CREATE INDEX "visits_by_shipment" ON "tourgraph"."visits" USING btree ("run_id","shipment_index");--> statement-breakpoint
CREATE INDEX "visits_by_start_time" ON "tourgraph"."visits" USING btree ("start_time","position","run_id","vehicle_index");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_costs" AS (select "tourgraph"."costs"."run_id" || '-r' || "tourgraph"."costs"."vehicle_index" as "route_id", "tourgraph"."costs"."key" as "cost_key", "tourgraph"."costs"."amount" as "amount", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."costs" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."costs"."run_id");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_order_links" AS (select "tourgraph"."order_links"."order_id" as "order_id", "tourgraph"."order_links"."run_id" || '-s' || "tourgraph"."order_links"."shipment_index" as "shipment_id", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."order_links" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."order_links"."run_id");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_routes" AS (select "tourgraph"."routes"."run_id" || '-r' || "tourgraph"."routes"."vehicle_index" as "route_id", "tourgraph"."routes"."vehicle_index" as "vehicle_index", "tourgraph"."routes"."vehicle_label" as "vehicle_label", "tourgraph"."routes"."vehicle_start_time" as "vehicle_start_time", "tourgraph"."routes"."vehicle_end_time" as "vehicle_end_time", "tourgraph"."routes"."route_total_cost" as "route_total_cost", "tourgraph"."routes"."visit_count" as "visit_count", "tourgraph"."routes"."has_traffic_infeasibilities" as "has_traffic_infeasibilities", "tourgraph"."routes"."performed_shipment_count" as "performed_shipment_count", "tourgraph"."routes"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."routes"."visit_duration", 0) as "visit_seconds", coalesce("tourgraph"."routes"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."routes"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."routes"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."routes"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."routes"."total_duration", 0) as "total_seconds", "tourgraph"."routes"."max_loads" as "max_loads", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."routes" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."routes"."run_id" where "tourgraph"."routes"."used");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_run_costs" AS (select "tourgraph"."run_costs"."key" as "cost_key", "tourgraph"."run_costs"."amount" as "amount", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."run_costs" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."run_costs"."run_id");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_runs" AS (select "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags", "tourgraph"."runs"."request_label" as "request_label", "tourgraph"."runs"."solved_at" as "solved_at", "tourgraph"."runs"."ingested_at" as "ingested_at", "tourgraph"."runs"."total_cost" as "total_cost", "tourgraph"."runs"."used_vehicle_count" as "used_vehicle_count", "tourgraph"."runs"."skipped_shipment_count" as "skipped_shipment_count", "tourgraph"."runs"."skipped_mandatory_shipment_count" as "skipped_mandatory_shipment_count", "tourgraph"."runs"."performed_shipment_count" as "performed_shipment_count", "tourgraph"."runs"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."runs"."visit_duration", 0) as "visit_seconds", coalesce("tourgraph"."runs"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."runs"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."runs"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."runs"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."runs"."total_duration", 0) as "total_seconds", "tourgraph"."runs"."max_loads" as "max_loads" from "tourgraph"."runs");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_skipped_shipments" AS (select "tourgraph"."skipped_shipments"."run_id" || '-s' || "tourgraph"."skipped_shipments"."shipment_index" as "shipment_id", "tourgraph"."shipments"."label" as "shipment_label", array(select "own"."order_id" from "tourgraph"."order_links" "own" where "own"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "own"."shipment_index" = "tourgraph"."skipped_shipments"."shipment_index" order by "own"."position") as "order_ids", "tourgraph"."shipments"."penalty_cost" as "penalty_cost", array(select "tourgraph"."skip_reasons"."code" from "tourgraph"."skip_reasons"
      where "tourgraph"."skip_reasons"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "tourgraph"."skip_reasons"."skipped_position" = "tourgraph"."skipped_shipments"."position"
      order by "tourgraph"."skip_reasons"."position") as "reason_codes", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."skipped_shipments" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."skipped_shipments"."run_id" inner join "tourgraph"."shipments" on "tourgraph"."shipments"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "tourgraph"."shipments"."shipment_index" = "tourgraph"."skipped_shipments"."shipment_index");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_transitions" AS (select "tourgraph"."transitions"."run_id" || '-r' || "tourgraph"."transitions"."vehicle_index" || '-t' || "tourgraph"."transitions"."position" as "transition_id", "tourgraph"."transitions"."run_id" || '-r' || "tourgraph"."transitions"."vehicle_index" as "route_id", "tourgraph"."transitions"."position" as "position", "tourgraph"."transitions"."start_time" as "start_time", "tourgraph"."transitions"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."transitions"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."transitions"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."transitions"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."transitions"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."transitions"."total_duration", 0) as "total_seconds", "tourgraph"."transitions"."traffic_info_unavailable" as "traffic_info_unavailable", "tourgraph"."transitions"."vehicle_loads" as "vehicle_loads", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."transitions" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."transitions"."run_id");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."all_visits" AS (select "tourgraph"."visits"."run_id" || '-r' || "tourgraph"."visits"."vehicle_index" || '-v' || "tourgraph"."visits"."position" as "visit_id", "tourgraph"."visits"."run_id" || '-r' || "tourgraph"."visits"."vehicle_index" as "route_id", "tourgraph"."visits"."run_id" || '-s' || "tourgraph"."visits"."shipment_index" as "shipment_id", "tourgraph"."visits"."position" as "position", "tourgraph"."routes"."vehicle_label" as "vehicle_label", "tourgraph"."visits"."shipment_label" as "shipment_label", "tourgraph"."visits"."visit_label" as "visit_label", array(select "own"."order_id" from "tourgraph"."order_links" "own" where "own"."run_id" = "tourgraph"."visits"."run_id" and "own"."shipment_index" = "tourgraph"."visits"."shipment_index" order by "own"."position") as "order_ids", "tourgraph"."visits"."is_pickup" as "is_pickup", "tourgraph"."visits"."start_time" as "start_time", "tourgraph"."visits"."end_time" as "end_time", "tourgraph"."visits"."duration" as "visit_seconds", "tourgraph"."visits"."wait_duration" as "wait_seconds", coalesce("tourgraph"."visits"."detour", 0) as "detour_seconds", "tourgraph"."visits"."lateness" as "lateness_seconds", "tourgraph"."visits"."latitude" as "latitude_degrees", "tourgraph"."visits"."longitude" as "longitude_degrees", "tourgraph"."visits"."place_id" as "place_id", "tourgraph"."visits"."load_demands" as "load_demands", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."visits" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."visits"."run_id" left join "tourgraph"."routes" on "tourgraph"."routes"."run_id" = "tourgraph"."visits"."run_id" and "tourgraph"."routes"."vehicle_index" = "tourgraph"."visits"."vehicle_index");--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."costs" AS (select "tourgraph"."costs"."run_id" || '-r' || "tourgraph"."costs"."vehicle_index" as "route_id", "tourgraph"."costs"."key" as "cost_key", "tourgraph"."costs"."amount" as "amount", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."costs" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."costs"."run_id" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."order_links" AS (select "tourgraph"."order_links"."order_id" as "order_id", "tourgraph"."order_links"."run_id" || '-s' || "tourgraph"."order_links"."shipment_index" as "shipment_id", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."order_links" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."order_links"."run_id" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."orders" AS (select distinct on ("tourgraph"."order_links"."order_id") "tourgraph"."order_links"."order_id", case
      when bool_and("tourgraph"."shipments"."status" = 'SCHEDULED')  then 'SCHEDULED'
      when bool_or("tourgraph"."shipments"."status" = 'SCHEDULED')  then 'PARTIALLY_SCHEDULED'
      when bool_or("tourgraph"."shipments"."status" = 'SKIPPED')  then 'SKIPPED'
      else 'UNPLANNED' end as "status", min("tourgraph"."visits"."start_time") filter (where "tourgraph"."visits"."is_pickup")  as "planned_pickup_time", max("tourgraph"."visits"."start_time") filter (where not "tourgraph"."visits"."is_pickup")  as "planned_delivery_time", (array_agg("tourgraph"."visits"."run_id" || '-r' || "tourgraph"."visits"."vehicle_index" || '-v' || "tourgraph"."visits"."position" order by "tourgraph"."visits"."start_time" desc nulls last, "tourgraph"."visits"."position" desc nulls last))[1] as "last_visit_id", (array_agg("tourgraph"."routes"."vehicle_label" order by "tourgraph"."visits"."start_time" desc nulls last, "tourgraph"."visits"."position" desc nulls last))[1] as "vehicle_label", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."plan_key" from "tourgraph"."order_links" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."order_links"."run_id" inner join "tourgraph"."shipments" on "tourgraph"."shipments"."run_id" = "tourgraph"."order_links"."run_id" and "tourgraph"."shipments"."shipment_index" = "tourgraph"."order_links"."shipment_index" left join "tourgraph"."visits" on "tourgraph"."visits"."run_id" = "tourgraph"."order_links"."run_id" and "tourgraph"."visits"."shipment_index" = "tourgraph"."order_links"."shipment_index" left join "tourgraph"."routes" on "tourgraph"."routes"."run_id" = "tourgraph"."visits"."run_id" and "tourgraph"."routes"."vehicle_index" = "tourgraph"."visits"."vehicle_index" where "tourgraph"."runs"."status" = 'CURRENT' group by "tourgraph"."order_links"."order_id", "tourgraph"."runs"."id" order by "tourgraph"."order_links"."order_id", "tourgraph"."runs"."start_time" desc, "tourgraph"."runs"."published_at" desc, "tourgraph"."runs"."publication" desc);--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."routes" AS (select "tourgraph"."routes"."run_id" || '-r' || "tourgraph"."routes"."vehicle_index" as "route_id", "tourgraph"."routes"."vehicle_index" as "vehicle_index", "tourgraph"."routes"."vehicle_label" as "vehicle_label", "tourgraph"."routes"."vehicle_start_time" as "vehicle_start_time", "tourgraph"."routes"."vehicle_end_time" as "vehicle_end_time", "tourgraph"."routes"."route_total_cost" as "route_total_cost", "tourgraph"."routes"."visit_count" as "visit_count", "tourgraph"."routes"."has_traffic_infeasibilities" as "has_traffic_infeasibilities", "tourgraph"."routes"."performed_shipment_count" as "performed_shipment_count", "tourgraph"."routes"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."routes"."visit_duration", 0) as "visit_seconds", coalesce("tourgraph"."routes"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."routes"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."routes"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."routes"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."routes"."total_duration", 0) as "total_seconds", "tourgraph"."routes"."max_loads" as "max_loads", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."routes" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."routes"."run_id" where ("tourgraph"."routes"."used" and "tourgraph"."runs"."status" = 'CURRENT'));--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."run_costs" AS (select "tourgraph"."run_costs"."key" as "cost_key", "tourgraph"."run_costs"."amount" as "amount", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."run_costs" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."run_costs"."run_id" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."runs" AS (select "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags", "tourgraph"."runs"."request_label" as "request_label", "tourgraph"."runs"."solved_at" as "solved_at", "tourgraph"."runs"."ingested_at" as "ingested_at", "tourgraph"."runs"."total_cost" as "total_cost", "tourgraph"."runs"."used_vehicle_count" as "used_vehicle_count", "tourgraph"."runs"."skipped_shipment_count" as "skipped_shipment_count", "tourgraph"."runs"."skipped_mandatory_shipment_count" as "skipped_mandatory_shipment_count", "tourgraph"."runs"."performed_shipment_count" as "performed_shipment_count", "tourgraph"."runs"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."runs"."visit_duration", 0) as "visit_seconds", coalesce("tourgraph"."runs"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."runs"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."runs"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."runs"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."runs"."total_duration", 0) as "total_seconds", "tourgraph"."runs"."max_loads" as "max_loads" from "tourgraph"."runs" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."skipped_shipments" AS (select "tourgraph"."skipped_shipments"."run_id" || '-s' || "tourgraph"."skipped_shipments"."shipment_index" as "shipment_id", "tourgraph"."shipments"."label" as "shipment_label", array(select "own"."order_id" from "tourgraph"."order_links" "own" where "own"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "own"."shipment_index" = "tourgraph"."skipped_shipments"."shipment_index" order by "own"."position") as "order_ids", "tourgraph"."shipments"."penalty_cost" as "penalty_cost", array(select "tourgraph"."skip_reasons"."code" from "tourgraph"."skip_reasons"
      where "tourgraph"."skip_reasons"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "tourgraph"."skip_reasons"."skipped_position" = "tourgraph"."skipped_shipments"."position"
      order by "tourgraph"."skip_reasons"."position") as "reason_codes", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."skipped_shipments" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."skipped_shipments"."run_id" inner join "tourgraph"."shipments" on "tourgraph"."shipments"."run_id" = "tourgraph"."skipped_shipments"."run_id" and "tourgraph"."shipments"."shipment_index" = "tourgraph"."skipped_shipments"."shipment_index" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."transitions" AS (select "tourgraph"."transitions"."run_id" || '-r' || "tourgraph"."transitions"."vehicle_index" || '-t' || "tourgraph"."transitions"."position" as "transition_id", "tourgraph"."transitions"."run_id" || '-r' || "tourgraph"."transitions"."vehicle_index" as "route_id", "tourgraph"."transitions"."position" as "position", "tourgraph"."transitions"."start_time" as "start_time", "tourgraph"."transitions"."travel_distance_meters" as "travel_distance_meters", coalesce("tourgraph"."transitions"."travel_duration", 0) as "travel_seconds", coalesce("tourgraph"."transitions"."wait_duration", 0) as "wait_seconds", coalesce("tourgraph"."transitions"."delay_duration", 0) as "delay_seconds", coalesce("tourgraph"."transitions"."break_duration", 0) as "break_seconds", coalesce("tourgraph"."transitions"."total_duration", 0) as "total_seconds", "tourgraph"."transitions"."traffic_info_unavailable" as "traffic_info_unavailable", "tourgraph"."transitions"."vehicle_loads" as "vehicle_loads", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."transitions" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."transitions"."run_id" where "tourgraph"."runs"."status" = 'CURRENT');--> statement-breakpoint
CREATE VIEW "tourgraph_reporting"."visits" AS (select "tourgraph"."visits"."run_id" || '-r' || "tourgraph"."visits"."vehicle_index" || '-v' || "tourgraph"."visits"."position" as "visit_id", "tourgraph"."visits"."run_id" || '-r' || "tourgraph"."visits"."vehicle_index" as "route_id", "tourgraph"."visits"."run_id" || '-s' || "tourgraph"."visits"."shipment_index" as "shipment_id", "tourgraph"."visits"."position" as "position", "tourgraph"."routes"."vehicle_label" as "vehicle_label", "tourgraph"."visits"."shipment_label" as "shipment_label", "tourgraph"."visits"."visit_label" as "visit_label", array(select "own"."order_id" from "tourgraph"."order_links" "own" where "own"."run_id" = "tourgraph"."visits"."run_id" and "own"."shipment_index" = "tourgraph"."visits"."shipment_index" order by "own"."position") as "order_ids", "tourgraph"."visits"."is_pickup" as "is_pickup", "tourgraph"."visits"."start_time" as "start_time", "tourgraph"."visits"."end_time" as "end_time", "tourgraph"."visits"."duration" as "visit_seconds", "tourgraph"."visits"."wait_duration" as "wait_seconds", coalesce("tourgraph"."visits"."detour", 0) as "detour_seconds", "tourgraph"."visits"."lateness" as "lateness_seconds", "tourgraph"."visits"."latitude" as "latitude_degrees", "tourgraph"."visits"."longitude" as "longitude_degrees", "tourgraph"."visits"."place_id" as "place_id", "tourgraph"."visits"."load_demands" as "load_demands", "tourgraph"."runs"."id"::text as "run_id", "tourgraph"."runs"."status"::text as "run_status", "tourgraph"."runs"."plan_key" as "plan_key", "tourgraph"."runs"."start_time" as "run_start_time", "tourgraph"."runs"."tags" as "tags" from "tourgraph"."visits" inner join "tourgraph"."runs" on "tourgraph"."runs"."id" = "tourgraph"."visits"."run_id" left join "tourgraph"."routes" on "tourgraph"."routes"."run_id" = "tourgraph"."visits"."run_id" and "tourgraph"."routes"."vehicle_index" = "tourgraph"."visits"."vehicle_index" where "tourgraph"."runs"."status" = 'CURRENT');