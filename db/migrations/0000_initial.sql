CREATE TABLE `api_keys` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`start` text NOT NULL,
	`scopes` text NOT NULL,
	`at` text NOT NULL,
	`by` text NOT NULL,
	`last_used_on` text,
	`revoked_at` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_hash_unique` ON `api_keys` (`hash`);--> statement-breakpoint
CREATE TABLE `approvals` (
	`id` integer PRIMARY KEY NOT NULL,
	`proposal` text NOT NULL,
	`email` text NOT NULL,
	`at` text NOT NULL,
	FOREIGN KEY (`email`) REFERENCES `people`(`email`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `credentials` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`provider_id` text NOT NULL,
	`account_id` text NOT NULL,
	`password` text,
	`access_token` text,
	`refresh_token` text,
	`id_token` text,
	`access_token_expires_at` integer,
	`refresh_token_expires_at` integer,
	`scope` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `credentials_user` ON `credentials` (`user_id`);--> statement-breakpoint
CREATE TABLE `people` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`email_verified` integer NOT NULL,
	`image` text,
	`role` text NOT NULL,
	`has_one_time_password` integer NOT NULL,
	`last_sign_in` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `people_email_unique` ON `people` (`email`);--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`token` text NOT NULL,
	`expires_at` integer NOT NULL,
	`ip_address` text,
	`user_agent` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE INDEX `sessions_user` ON `sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expires_at` integer NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `audit_entries` (
	`id` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`actor_id` text NOT NULL,
	`actor_name` text NOT NULL,
	`subject` text NOT NULL,
	`within` text,
	`summary` text NOT NULL,
	`before` text,
	`after` text
);
--> statement-breakpoint
CREATE INDEX `audit_entries_subject` ON `audit_entries` (`subject`);--> statement-breakpoint
CREATE INDEX `audit_entries_within` ON `audit_entries` (`within`);--> statement-breakpoint
CREATE TABLE `idempotency_keys` (
	`actor_id` text NOT NULL,
	`key` text NOT NULL,
	`fingerprint` text NOT NULL,
	`answer` text NOT NULL,
	`at` text NOT NULL,
	PRIMARY KEY(`actor_id`, `key`)
);
--> statement-breakpoint
CREATE INDEX `idempotency_keys_at` ON `idempotency_keys` (`at`);--> statement-breakpoint
CREATE TABLE `condition_tests` (
	`entity` text NOT NULL,
	`condition` text NOT NULL,
	`position` integer NOT NULL,
	`group` integer NOT NULL,
	`attribute` text NOT NULL,
	`operator` text NOT NULL,
	`value` text,
	PRIMARY KEY(`entity`, `condition`, `position`),
	FOREIGN KEY (`entity`,`condition`) REFERENCES `conditions`(`entity`,`code`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `conditions` (
	`entity` text NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`enabled` integer NOT NULL,
	`unconfirmed` integer NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`entity`, `code`),
	FOREIGN KEY (`entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `currency_rates` (
	`from` text NOT NULL,
	`to` text NOT NULL,
	`date` text NOT NULL,
	`rate` text NOT NULL,
	`sample` integer NOT NULL,
	PRIMARY KEY(`from`, `to`, `date`)
);
--> statement-breakpoint
CREATE TABLE `records` (
	`object` text NOT NULL,
	`key` text NOT NULL,
	`name` text NOT NULL,
	`folded` text NOT NULL,
	`active` integer NOT NULL,
	`fields` text NOT NULL,
	`customer` text GENERATED ALWAYS AS (fields ->> 'CUSTOMER') VIRTUAL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`object`, `key`)
);
--> statement-breakpoint
CREATE INDEX `records_name` ON `records` (`object`,`folded`,`key`,`active`);--> statement-breakpoint
CREATE INDEX `records_customer` ON `records` (`object`,`customer`,`folded`) WHERE customer is not null;--> statement-breakpoint
CREATE INDEX `records_sample` ON `records` (`sample`);--> statement-breakpoint
CREATE TABLE `sample_documents` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`type` text NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`content` text NOT NULL,
	`sample` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sample_documents_name_unique` ON `sample_documents` (`name`);--> statement-breakpoint
CREATE TABLE `sequences` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`next` integer NOT NULL,
	`last_drawn` integer,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `dependencies` (
	`entity` text NOT NULL,
	`trigger` text NOT NULL,
	`dependent` text NOT NULL,
	`when` text,
	`enabled` integer NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`addition` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`entity`, `trigger`, `dependent`),
	FOREIGN KEY (`entity`,`trigger`) REFERENCES `attributes`(`entity`,`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`entity`,`dependent`) REFERENCES `attributes`(`entity`,`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`entity`,`when`) REFERENCES `attributes`(`entity`,`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `applications` (
	`code` text PRIMARY KEY NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `attributes` (
	`entity` text NOT NULL,
	`code` text NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`seeded` integer NOT NULL,
	`type` text NOT NULL,
	`object` text,
	`sequence` integer NOT NULL,
	`defaultable` integer NOT NULL,
	`in_conditions` integer NOT NULL,
	`keep_previous` integer NOT NULL,
	`default` text,
	`max_length` integer,
	`column` text,
	`section` text,
	PRIMARY KEY(`entity`, `code`),
	FOREIGN KEY (`entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`object`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `document_types` (
	`code` text PRIMARY KEY NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`seeded` integer NOT NULL,
	`header` text NOT NULL,
	`line` text,
	`payment` text,
	`line_payment` text,
	`opportunity` text,
	`request_type` text,
	FOREIGN KEY (`header`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`line`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`payment`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`line_payment`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`opportunity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `entities` (
	`code` text PRIMARY KEY NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`seeded` integer NOT NULL,
	`application` text,
	`parent` text,
	`database_object` text,
	`fixed_defaults` integer NOT NULL,
	`enabled_by` text,
	FOREIGN KEY (`application`) REFERENCES `applications`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`parent`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `object_fields` (
	`owner` text NOT NULL,
	`code` text NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`seeded` integer NOT NULL,
	`type` text NOT NULL,
	`object` text,
	`max_length` integer,
	PRIMARY KEY(`owner`, `code`),
	FOREIGN KEY (`owner`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`object`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `objects` (
	`code` text PRIMARY KEY NOT NULL,
	`position` integer NOT NULL,
	`name` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`seeded` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `functions` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`entity` text,
	`reads` text NOT NULL,
	`body` text NOT NULL,
	`stands_for` text,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `bookings` (
	`identifier` text PRIMARY KEY NOT NULL,
	`order` text,
	`item` text NOT NULL,
	`warehouse` text NOT NULL,
	`quantity` real NOT NULL,
	`ship_date` text NOT NULL,
	`arrival_date` text NOT NULL,
	`set` text,
	`lines` text NOT NULL,
	`notice` text,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX `bookings_ship_date` ON `bookings` (`ship_date`);--> statement-breakpoint
CREATE INDEX `bookings_set` ON `bookings` (`set`);--> statement-breakpoint
CREATE INDEX `bookings_order` ON `bookings` (`order`);--> statement-breakpoint
CREATE TABLE `capacity_loads` (
	`kind` text NOT NULL,
	`code` text NOT NULL,
	`date` text NOT NULL,
	`quantity` text NOT NULL,
	`identifier` text
);
--> statement-breakpoint
CREATE INDEX `capacity_loads_code` ON `capacity_loads` (`kind`,`code`);--> statement-breakpoint
CREATE INDEX `capacity_loads_identifier` ON `capacity_loads` (`identifier`);--> statement-breakpoint
CREATE TABLE `movements` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`side` text NOT NULL,
	`item` text NOT NULL,
	`warehouse` text NOT NULL,
	`date` text,
	`quantity` text NOT NULL,
	`demand_class` text,
	`reference` text,
	`identifier` text,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX `movements_place` ON `movements` (`item`,`warehouse`,`side`);--> statement-breakpoint
CREATE INDEX `movements_identifier` ON `movements` (`identifier`);--> statement-breakpoint
CREATE TABLE `stocked_items` (
	`item` text NOT NULL,
	`warehouse` text NOT NULL,
	`uom` text NOT NULL,
	`atp` integer NOT NULL,
	`rule` text,
	`substitutable` integer NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`item`, `warehouse`)
);
--> statement-breakpoint
CREATE TABLE `lookup_tables` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`entity` text NOT NULL,
	`keys` text NOT NULL,
	`type` text NOT NULL,
	`object` text,
	`rows` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`object`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `price_lines` (
	`id` text PRIMARY KEY NOT NULL,
	`list` text NOT NULL,
	`attribute` text NOT NULL,
	`value` text NOT NULL,
	`line` text NOT NULL,
	`uses` text NOT NULL,
	`pending` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`list`) REFERENCES `price_lists`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`attribute`) REFERENCES `pricing_attributes`(`key`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `price_lines_product` ON `price_lines` (`list`,`attribute`,`value`,`id`);--> statement-breakpoint
CREATE INDEX `price_lines_uses` ON `price_lines` (`list`,`uses`);--> statement-breakpoint
CREATE INDEX `price_lines_pending` ON `price_lines` (`list`) WHERE pending;--> statement-breakpoint
CREATE TABLE `released_price_lines` (
	`id` text NOT NULL,
	`list` text NOT NULL,
	`attribute` text NOT NULL,
	`value` text NOT NULL,
	`line` text NOT NULL,
	`uses` text NOT NULL,
	`added_in` integer NOT NULL,
	`removed_in` integer,
	`pending` integer NOT NULL,
	FOREIGN KEY (`added_in`) REFERENCES `releases`(`number`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`removed_in`) REFERENCES `releases`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `released_price_lines_product` ON `released_price_lines` (`list`,`attribute`,`value`);--> statement-breakpoint
CREATE INDEX `released_price_lines_uses` ON `released_price_lines` (`list`,`uses`,`added_in`,`removed_in`);--> statement-breakpoint
CREATE INDEX `released_price_lines_id` ON `released_price_lines` (`id`);--> statement-breakpoint
CREATE INDEX `released_price_lines_pending` ON `released_price_lines` (`list`) WHERE pending;--> statement-breakpoint
CREATE TABLE `contexts` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`type` text NOT NULL,
	`enabled` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `links` (
	`transaction_entity` text NOT NULL,
	`attribute` text NOT NULL,
	`level` text NOT NULL,
	`method` text NOT NULL,
	`lov_enabled` integer NOT NULL,
	`mapping_enabled` integer NOT NULL,
	`use_in_limits` integer NOT NULL,
	`function` text,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`transaction_entity`, `attribute`),
	FOREIGN KEY (`transaction_entity`) REFERENCES `transaction_entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`attribute`) REFERENCES `pricing_attributes`(`key`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`function`) REFERENCES `functions`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `mapping_rules` (
	`transaction_entity` text NOT NULL,
	`attribute` text NOT NULL,
	`request_type` text NOT NULL,
	`level` text NOT NULL,
	`position` integer NOT NULL,
	`source` text NOT NULL,
	`seeded_source` text,
	`enabled` integer NOT NULL,
	`application` text NOT NULL,
	PRIMARY KEY(`transaction_entity`, `attribute`, `request_type`, `level`),
	FOREIGN KEY (`request_type`) REFERENCES `request_types`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`transaction_entity`,`attribute`) REFERENCES `links`(`transaction_entity`,`attribute`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `pricing_attributes` (
	`key` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`type` text NOT NULL,
	`precedence` integer NOT NULL,
	`application` text NOT NULL,
	`column` integer,
	`value_set` text,
	`required` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`owner`) REFERENCES `contexts`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`value_set`) REFERENCES `value_sets`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `pricing_attributes_owner_column_unique` ON `pricing_attributes` (`owner`,`column`);--> statement-breakpoint
CREATE TABLE `request_types` (
	`code` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`position` integer NOT NULL,
	`description` text NOT NULL,
	`enabled` integer NOT NULL,
	`header_entity` text,
	`line_entity` text,
	`header_structure` text,
	`line_structure` text,
	FOREIGN KEY (`owner`) REFERENCES `transaction_entities`(`code`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`header_entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`line_entity`) REFERENCES `entities`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `source_systems` (
	`owner` text NOT NULL,
	`code` text NOT NULL,
	`position` integer NOT NULL,
	`description` text NOT NULL,
	`enabled` integer NOT NULL,
	PRIMARY KEY(`owner`, `code`),
	FOREIGN KEY (`owner`) REFERENCES `transaction_entities`(`code`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `transaction_entities` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`seeded` integer NOT NULL,
	`custom_function` text,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`custom_function`) REFERENCES `functions`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `value_sets` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`type` text NOT NULL,
	`object` text,
	`values` text NOT NULL,
	`min` real,
	`max` real,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`object`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `limit_uses` (
	`limit` text NOT NULL,
	`value` text NOT NULL,
	`order` text NOT NULL,
	`amount` text NOT NULL,
	PRIMARY KEY(`limit`, `value`, `order`)
);
--> statement-breakpoint
CREATE INDEX `limit_uses_order` ON `limit_uses` (`order`);--> statement-breakpoint
CREATE TABLE `pricing_requests` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`fingerprint` text,
	`at` text NOT NULL,
	`by` text NOT NULL,
	`name` text NOT NULL,
	`total` text NOT NULL,
	`currency` text,
	`controls` text NOT NULL,
	`result` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `pricing_requests_fingerprint_unique` ON `pricing_requests` (`fingerprint`);--> statement-breakpoint
CREATE INDEX `pricing_requests_at` ON `pricing_requests` (`at`);--> statement-breakpoint
CREATE TABLE `unit_factors` (
	`from` text NOT NULL,
	`to` text NOT NULL,
	`item` text,
	`factor` text NOT NULL,
	`sample` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `unit_factors_from_to_item_unique` ON `unit_factors` (`from`,`to`,`item`);--> statement-breakpoint
CREATE TABLE `formulas` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`sample` integer NOT NULL,
	`expression` text NOT NULL,
	`steps` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `modifier_lists` (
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
	`currency` text,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `modifiers` (
	`owner` text NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`enabled` integer NOT NULL,
	`type` text NOT NULL,
	`level` text NOT NULL,
	`method` text NOT NULL,
	`value` text,
	`breaks` text,
	`formula` text,
	`substitute` text,
	`product` text,
	`bucket` integer,
	`phase` integer NOT NULL,
	`incompatibility` text,
	`precedence` integer,
	`limits` text NOT NULL,
	`start_date` text,
	`end_date` text,
	`qualifiers` text NOT NULL,
	`qualifier_groups` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`owner`, `code`),
	FOREIGN KEY (`owner`) REFERENCES `modifier_lists`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`formula`) REFERENCES `formulas`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `phases` (
	`sequence` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`resolve` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `price_lists` (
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
	`decimals` integer NOT NULL,
	`secondary` text NOT NULL,
	`terms` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `qualifier_groups` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`sample` integer NOT NULL,
	`qualifiers` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `profile_values` (
	`profile` text NOT NULL,
	`position` integer NOT NULL,
	`level` text NOT NULL,
	`for` text,
	`value` text,
	`sample` integer NOT NULL,
	PRIMARY KEY(`profile`, `position`),
	FOREIGN KEY (`profile`) REFERENCES `profiles`(`code`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `profile_values_profile_level_for_unique` ON `profile_values` (`profile`,`level`,`for`);--> statement-breakpoint
CREATE TABLE `profiles` (
	`code` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`type` text NOT NULL,
	`object` text,
	`seeded` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`object`) REFERENCES `objects`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `allocations` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text,
	`warehouse` text,
	`classes` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `atp_rules` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`past_due_supply_days` integer,
	`past_due_demand_days` integer,
	`infinite_fence_days` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `atp_rules_code_unique` ON `atp_rules` (`code`);--> statement-breakpoint
CREATE TABLE `bills` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text NOT NULL,
	`type` text NOT NULL,
	`model` text,
	`lead_days` integer NOT NULL,
	`components` text NOT NULL,
	`resources` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `calendars` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`closed_weekdays` text NOT NULL,
	`closed_dates` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `calendars_code_unique` ON `calendars` (`code`);--> statement-breakpoint
CREATE TABLE `families` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text NOT NULL,
	`members` text NOT NULL,
	`fence_days` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `hooks` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`hook` text NOT NULL,
	`function` text NOT NULL,
	FOREIGN KEY (`function`) REFERENCES `functions`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `lanes` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`from` text NOT NULL,
	`to` text,
	`to_warehouse` text,
	`ship_method` text NOT NULL,
	`days` integer NOT NULL,
	`default` integer NOT NULL,
	`calendar` text,
	FOREIGN KEY (`calendar`) REFERENCES `calendars`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `replenishment` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text NOT NULL,
	`warehouse` text NOT NULL,
	`ways` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `resources` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`hours_per_day` real NOT NULL,
	`calendar` text,
	FOREIGN KEY (`calendar`) REFERENCES `calendars`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `resources_code_unique` ON `resources` (`code`);--> statement-breakpoint
CREATE TABLE `sites` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`calendar` text,
	FOREIGN KEY (`calendar`) REFERENCES `calendars`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `sourcing_rules` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text,
	`site` text,
	`warehouses` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `substitutes` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`item` text NOT NULL,
	`substitute` text NOT NULL,
	`rank` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `suppliers` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`name` text NOT NULL,
	`lead_days` integer NOT NULL,
	`units_per_day` real,
	`calendar` text,
	FOREIGN KEY (`calendar`) REFERENCES `calendars`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `suppliers_code_unique` ON `suppliers` (`code`);--> statement-breakpoint
CREATE TABLE `warehouses` (
	`key` text PRIMARY KEY NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`code` text NOT NULL,
	`rule` text,
	`calendar` text,
	FOREIGN KEY (`rule`) REFERENCES `atp_rules`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`calendar`) REFERENCES `calendars`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `draft_revisions` (
	`section` text PRIMARY KEY NOT NULL,
	`revision` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `generations` (
	`id` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`by` text NOT NULL,
	`scope` text NOT NULL,
	`release` integer,
	`log` text NOT NULL,
	FOREIGN KEY (`release`) REFERENCES `releases`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `release_sections` (
	`release` integer NOT NULL,
	`section` text NOT NULL,
	`hash` text NOT NULL,
	PRIMARY KEY(`release`, `section`),
	FOREIGN KEY (`release`) REFERENCES `releases`(`number`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`hash`) REFERENCES `section_documents`(`hash`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `releases` (
	`number` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`by` text NOT NULL,
	`note` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `section_documents` (
	`hash` text PRIMARY KEY NOT NULL,
	`document` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `rule_sources` (
	`rule` text NOT NULL,
	`position` integer NOT NULL,
	`source` text NOT NULL,
	`function` text,
	`profile` text,
	`lookup_table` text,
	PRIMARY KEY(`rule`, `position`),
	FOREIGN KEY (`rule`) REFERENCES `rules`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`function`) REFERENCES `functions`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`profile`) REFERENCES `profiles`(`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`lookup_table`) REFERENCES `lookup_tables`(`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `rules` (
	`id` text PRIMARY KEY NOT NULL,
	`entity` text NOT NULL,
	`attribute` text NOT NULL,
	`precedence` integer NOT NULL,
	`condition` text NOT NULL,
	`enabled` integer NOT NULL,
	`seeded` integer NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`entity`,`attribute`) REFERENCES `attributes`(`entity`,`code`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`entity`,`condition`) REFERENCES `conditions`(`entity`,`code`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `rules_enabled_precedence` ON `rules` (`entity`,`attribute`,`precedence`) WHERE enabled;--> statement-breakpoint
CREATE INDEX `rules_condition` ON `rules` (`entity`,`condition`);--> statement-breakpoint
CREATE TABLE `past_documents` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`type` text NOT NULL,
	`name` text NOT NULL,
	`content` text NOT NULL,
	`sample` integer NOT NULL,
	`recorded_at` text
);
--> statement-breakpoint
CREATE INDEX `past_documents_recorded` ON `past_documents` (`recorded_at`);--> statement-breakpoint
CREATE UNIQUE INDEX `past_documents_type_name_unique` ON `past_documents` (`type`,`name`);--> statement-breakpoint
CREATE TABLE `scenarios` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`type` text NOT NULL,
	`content` text NOT NULL,
	`story` text NOT NULL,
	`sequences` text NOT NULL,
	`expectations` text NOT NULL,
	`sample` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `scenarios_name_unique` ON `scenarios` (`name`);--> statement-breakpoint
CREATE TABLE `settings` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `shipped_keys` (
	`key` text PRIMARY KEY NOT NULL
);
