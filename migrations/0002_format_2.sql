-- Every write of format 1 reads this column, so a server that is still running can no longer store what it would derive.
ALTER TABLE "tourgraph"."runs" RENAME COLUMN "response_fingerprint" TO "fingerprint";--> statement-breakpoint
CREATE TYPE "tourgraph"."change_kind" AS ENUM('PUBLISHED', 'WITHDRAWN', 'UPDATED', 'DELETED', 'PRUNED');--> statement-breakpoint
CREATE TABLE "tourgraph"."change_orders" (
	"change_id" uuid NOT NULL,
	"time_shift" double precision,
	"position" integer NOT NULL,
	"kind" integer,
	"in_run" boolean NOT NULL,
	"in_previous" boolean NOT NULL,
	"order_id" text NOT NULL,
	CONSTRAINT "change_orders_pkey" PRIMARY KEY("change_id","position")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."changes" (
	"number" bigint PRIMARY KEY NOT NULL,
	"id" uuid NOT NULL,
	"time" timestamp with time zone NOT NULL,
	"run_id" bigint,
	"previous_run_id" bigint,
	"kind" "tourgraph"."change_kind",
	"is_frozen" boolean DEFAULT false NOT NULL,
	"plan_key" text,
	"run_tags" jsonb,
	"previous_tags" jsonb,
	CONSTRAINT "changes_id_unique" UNIQUE("id")
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."webhooks" (
	"address" text PRIMARY KEY NOT NULL,
	"change_number" bigint NOT NULL,
	"change_id" uuid NOT NULL,
	"busy_until" timestamp with time zone DEFAULT now() NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"missed" bigint DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tourgraph"."visit_sums" (
	"run_id" bigint NOT NULL,
	"first_visit_time" timestamp with time zone,
	"last_visit_time" timestamp with time zone,
	"vehicle_index" integer NOT NULL,
	"visit_count" integer NOT NULL,
	"pickup_count" integer NOT NULL,
	"duration_count" integer NOT NULL,
	"wait_duration_count" integer NOT NULL,
	"detour_count" integer NOT NULL,
	"lateness_count" integer NOT NULL,
	"late_by_count" integer NOT NULL,
	"duration_sum" double precision NOT NULL,
	"wait_duration_sum" double precision NOT NULL,
	"detour_sum" double precision NOT NULL,
	"lateness_sum" double precision NOT NULL,
	"late_by_sum" double precision NOT NULL,
	"vehicle_label" text,
	"load_flows" jsonb NOT NULL,
	"duration_min" double precision,
	"wait_duration_min" double precision,
	"detour_min" double precision,
	"lateness_min" double precision,
	"late_by_min" double precision,
	"duration_max" double precision,
	"wait_duration_max" double precision,
	"detour_max" double precision,
	"lateness_max" double precision,
	"late_by_max" double precision,
	CONSTRAINT "visit_sums_pkey" PRIMARY KEY("run_id","vehicle_index")
);
--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" DROP CONSTRAINT "runs_identity";--> statement-breakpoint
ALTER TABLE "tourgraph"."vehicles" ADD COLUMN "ignored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "span_start" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "span_end" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "visit_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "available_vehicle_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "ignored_shipment_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "is_stale" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "latitude" double precision;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "longitude" double precision;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "ignored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "is_late" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "place_id" text;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "time_windows" jsonb;--> statement-breakpoint
CREATE INDEX "changes_by_run" ON "tourgraph"."changes" USING btree ("run_id");--> statement-breakpoint
CREATE INDEX "changes_by_previous_run" ON "tourgraph"."changes" USING btree ("previous_run_id");--> statement-breakpoint
CREATE INDEX "visit_sums_by_times" ON "tourgraph"."visit_sums" USING gist (tstzrange(first_visit_time, last_visit_time, '[]'));--> statement-breakpoint
CREATE INDEX "runs_by_fingerprint" ON "tourgraph"."runs" USING btree ("fingerprint");--> statement-breakpoint
CREATE INDEX "runs_by_span_start" ON "tourgraph"."runs" USING btree ("span_start");--> statement-breakpoint
CREATE INDEX "runs_by_span_end" ON "tourgraph"."runs" USING btree ("span_end");--> statement-breakpoint
CREATE INDEX "order_links_in_order" ON "tourgraph"."order_links" USING btree (left(order_id, 100) collate "C");--> statement-breakpoint
UPDATE "tourgraph"."runs" SET "is_stale" = true;
--> statement-breakpoint
INSERT INTO "tourgraph"."changes" ("number", "id", "time") VALUES (0, gen_random_uuid(), now());
