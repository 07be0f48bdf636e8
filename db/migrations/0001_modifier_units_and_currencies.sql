PRAGMA foreign_keys=OFF;--> statement-breakpoint
CREATE TABLE `__new_price_lists` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`start_date` text,
	`end_date` text,
	`qualifiers` text NOT NULL,
	`qualifier_groups` text NOT NULL,
	`sample` integer NOT NULL,
	`source_system` text NOT NULL,
	`active` integer NOT NULL,
	`currency` text NOT NULL,
	`decimals` integer,
	`secondary` text NOT NULL,
	`terms` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
INSERT INTO `__new_price_lists`("code", "name", "description", "start_date", "end_date", "qualifiers", "qualifier_groups", "sample", "source_system", "active", "currency", "decimals", "secondary", "terms", "version") SELECT "code", "name", "description", "start_date", "end_date", "qualifiers", "qualifier_groups", "sample", "source_system", "active", "currency", "decimals", "secondary", "terms", "version" FROM `price_lists`;--> statement-breakpoint
DROP TABLE `price_lists`;--> statement-breakpoint
ALTER TABLE `__new_price_lists` RENAME TO `price_lists`;--> statement-breakpoint
PRAGMA foreign_keys=ON;--> statement-breakpoint
ALTER TABLE `modifiers` ADD `uom` text;--> statement-breakpoint
ALTER TABLE `modifiers` ADD `currency` text;--> statement-breakpoint
ALTER TABLE `modifiers` ADD `once` integer;