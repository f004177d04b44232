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
ALTER TABLE "tourgraph"."runs" DROP CONSTRAINT "runs_identity";--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "ignored_shipment_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "is_stale" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "ignored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "changes_by_run" ON "tourgraph"."changes" USING btree ("run_id");--> statement-breakpoint
CREATE INDEX "changes_by_previous_run" ON "tourgraph"."changes" USING btree ("previous_run_id");--> statement-breakpoint
CREATE INDEX "runs_by_fingerprint" ON "tourgraph"."runs" USING btree ("fingerprint");--> statement-breakpoint
UPDATE "tourgraph"."runs" SET "is_stale" = true;
--> statement-breakpoint
INSERT INTO "tourgraph"."changes" ("number", "id", "time") VALUES (0, gen_random_uuid(), now());
