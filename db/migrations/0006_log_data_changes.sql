CREATE TABLE `data_changes` (
	`number` integer PRIMARY KEY NOT NULL,
	`list` text NOT NULL,
	`key` text NOT NULL,
	`mark` integer DEFAULT (random() & 4294967295) NOT NULL
);
--> statement-breakpoint
INSERT INTO `data_changes` (`list`, `key`) VALUES ('start', '[]');
--> statement-breakpoint
CREATE TRIGGER `records_added` AFTER INSERT ON `records` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('records', json_array(NEW.`object`, NEW.`key`));
END;
--> statement-breakpoint
CREATE TRIGGER `records_changed` AFTER UPDATE ON `records` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) SELECT 'records', json_array(OLD.`object`, OLD.`key`) UNION SELECT 'records', json_array(NEW.`object`, NEW.`key`);
END;
--> statement-breakpoint
CREATE TRIGGER `records_removed` AFTER DELETE ON `records` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('records', json_array(OLD.`object`, OLD.`key`));
END;
--> statement-breakpoint
CREATE TRIGGER `currency_rates_added` AFTER INSERT ON `currency_rates` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('rates', json_array(NEW.`from`, NEW.`to`, NEW.`date`));
END;
--> statement-breakpoint
CREATE TRIGGER `currency_rates_changed` AFTER UPDATE ON `currency_rates` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) SELECT 'rates', json_array(OLD.`from`, OLD.`to`, OLD.`date`) UNION SELECT 'rates', json_array(NEW.`from`, NEW.`to`, NEW.`date`);
END;
--> statement-breakpoint
CREATE TRIGGER `currency_rates_removed` AFTER DELETE ON `currency_rates` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('rates', json_array(OLD.`from`, OLD.`to`, OLD.`date`));
END;
--> statement-breakpoint
CREATE TRIGGER `unit_factors_added` AFTER INSERT ON `unit_factors` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('units', json_array(NEW.`from`, NEW.`to`, NEW.`item`));
END;
--> statement-breakpoint
CREATE TRIGGER `unit_factors_changed` AFTER UPDATE ON `unit_factors` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) SELECT 'units', json_array(OLD.`from`, OLD.`to`, OLD.`item`) UNION SELECT 'units', json_array(NEW.`from`, NEW.`to`, NEW.`item`);
END;
--> statement-breakpoint
CREATE TRIGGER `unit_factors_removed` AFTER DELETE ON `unit_factors` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('units', json_array(OLD.`from`, OLD.`to`, OLD.`item`));
END;
--> statement-breakpoint
CREATE TRIGGER `sequences_added` AFTER INSERT ON `sequences` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('sequences', json_array(NEW.`code`));
END;
--> statement-breakpoint
CREATE TRIGGER `sequences_changed` AFTER UPDATE ON `sequences` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) SELECT 'sequences', json_array(OLD.`code`) UNION SELECT 'sequences', json_array(NEW.`code`);
END;
--> statement-breakpoint
CREATE TRIGGER `sequences_removed` AFTER DELETE ON `sequences` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('sequences', json_array(OLD.`code`));
END;
--> statement-breakpoint
CREATE TRIGGER `limit_uses_added` AFTER INSERT ON `limit_uses` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('limitUses', json_array(NEW.`limit`, NEW.`value`, NEW.`order`));
END;
--> statement-breakpoint
CREATE TRIGGER `limit_uses_changed` AFTER UPDATE ON `limit_uses` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) SELECT 'limitUses', json_array(OLD.`limit`, OLD.`value`, OLD.`order`) UNION SELECT 'limitUses', json_array(NEW.`limit`, NEW.`value`, NEW.`order`);
END;
--> statement-breakpoint
CREATE TRIGGER `limit_uses_removed` AFTER DELETE ON `limit_uses` BEGIN
	INSERT INTO `data_changes` (`list`, `key`) VALUES ('limitUses', json_array(OLD.`limit`, OLD.`value`, OLD.`order`));
END;
