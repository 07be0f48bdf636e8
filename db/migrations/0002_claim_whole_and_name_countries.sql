ALTER TABLE `movements` ADD `planned` text;--> statement-breakpoint
ALTER TABLE `lanes` ADD `to_country` text;--> statement-breakpoint
ALTER TABLE `sourcing_rules` ADD `country` text;