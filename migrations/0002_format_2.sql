-- Every write of format 1 reads this column, so a server that is still running can no longer store what it would derive.
ALTER TABLE "tourgraph"."runs" RENAME COLUMN "response_fingerprint" TO "fingerprint";--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" DROP CONSTRAINT "runs_identity";--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "ignored_shipment_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."runs" ADD COLUMN "is_stale" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tourgraph"."shipments" ADD COLUMN "ignored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "runs_by_fingerprint" ON "tourgraph"."runs" USING btree ("fingerprint");--> statement-breakpoint
UPDATE "tourgraph"."runs" SET "is_stale" = true;
