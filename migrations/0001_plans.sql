CREATE TABLE `plans` (
	`market_id` text PRIMARY KEY NOT NULL,
	`plan` text NOT NULL,
	`frozen_at` integer NOT NULL,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
