CREATE TABLE `api_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`key_hash` text NOT NULL,
	`name` text NOT NULL,
	`rate_limit_per_minute` integer NOT NULL,
	`created_at` integer NOT NULL,
	`revoked_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_key_hash_unique` ON `api_keys` (`key_hash`);--> statement-breakpoint
CREATE TABLE `markets` (
	`id` text PRIMARY KEY NOT NULL,
	`market_hash` text NOT NULL,
	`definition` text NOT NULL,
	`prompt` text NOT NULL,
	`first_rated_at` integer NOT NULL,
	`current_rating` integer,
	`watch_since` integer,
	`watch_reason` text
);
--> statement-breakpoint
CREATE TABLE `model_usage` (
	`day` text PRIMARY KEY NOT NULL,
	`calls` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `providers` (
	`provider` text PRIMARY KEY NOT NULL,
	`successful_resolutions` integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE `ratings` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`market_id` text NOT NULL,
	`rated_at` integer NOT NULL,
	`rating_version` text NOT NULL,
	`final_score` real NOT NULL,
	`passed` integer NOT NULL,
	`took_effect` integer NOT NULL,
	`body` text NOT NULL,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `ratings_by_market` ON `ratings` (`market_id`);--> statement-breakpoint
CREATE INDEX `ratings_by_time` ON `ratings` (`rated_at`);--> statement-breakpoint
CREATE TABLE `takedowns` (
	`market_id` text PRIMARY KEY NOT NULL,
	`taken_down_at` integer NOT NULL
);
