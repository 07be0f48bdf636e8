CREATE TABLE `analyses` (
	`kind` text PRIMARY KEY NOT NULL,
	`stamp` text NOT NULL,
	`at` text NOT NULL,
	`result` text NOT NULL
);
--> statement-breakpoint
ALTER TABLE `audit_entries` ADD `changes` text;--> statement-breakpoint
ALTER TABLE `condition_tests` ADD `other` text;--> statement-breakpoint
ALTER TABLE `rules` ADD `start_date` text;--> statement-breakpoint
ALTER TABLE `rules` ADD `end_date` text;--> statement-breakpoint
ALTER TABLE `past_documents` ADD `release` integer;--> statement-breakpoint
ALTER TABLE `past_documents` ADD `day` text GENERATED ALWAYS AS (coalesce(content ->> '$.header.values.ORDERED_DATE', substr(recorded_at, 1, 10))) VIRTUAL;--> statement-breakpoint
CREATE INDEX `past_documents_day` ON `past_documents` (`day`);--> statement-breakpoint
UPDATE `objects` SET `name` = 'Original Order' WHERE `code` = 'PAST_ORDER' AND `name` = 'Past Order' AND NOT EXISTS (SELECT 1 FROM `objects` WHERE lower(`name`) = 'original order');
