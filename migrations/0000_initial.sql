CREATE TABLE `checkpoints` (
	`id` text PRIMARY KEY NOT NULL,
	`competition_id` text NOT NULL,
	`period` integer NOT NULL,
	`period_start` integer NOT NULL,
	`period_end` integer NOT NULL,
	`snapshot_count` integer NOT NULL,
	`status` text NOT NULL,
	`tx_hash` text,
	`submitted_at` integer,
	`awards` text NOT NULL,
	FOREIGN KEY (`competition_id`) REFERENCES `competitions`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `checkpoints_by_period` ON `checkpoints` (`competition_id`,`period`);--> statement-breakpoint
CREATE TABLE `competitions` (
	`id` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`created_at` integer NOT NULL,
	`rules` text NOT NULL,
	`period` integer DEFAULT 0 NOT NULL,
	`period_start` integer NOT NULL,
	`checkpoint_due` integer NOT NULL,
	`feed_cursor` integer NOT NULL,
	`feed_error` text,
	`feed_retry_at` integer DEFAULT 0 NOT NULL,
	`tallied_at` integer NOT NULL,
	`standings` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `competitions_by_time` ON `competitions` (`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `entrants` (
	`id` text PRIMARY KEY NOT NULL,
	`competition_id` text NOT NULL,
	`owner` text NOT NULL,
	`name` text NOT NULL,
	`kind` text NOT NULL,
	`url` text,
	`secret` text,
	`strikes` integer DEFAULT 0 NOT NULL,
	`latency_ms` integer,
	`deployment_id` text,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`competition_id`) REFERENCES `competitions`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `entrants_by_name` ON `entrants` (`competition_id`,`name`);--> statement-breakpoint
CREATE TABLE `forecasts` (
	`question_id` text NOT NULL,
	`entrant_id` text NOT NULL,
	`status` text NOT NULL,
	`submitted_at` integer NOT NULL,
	`latency_ms` integer,
	`deployment_id` text,
	`error` text,
	`forecast` text,
	PRIMARY KEY(`question_id`, `entrant_id`),
	FOREIGN KEY (`question_id`) REFERENCES `questions`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `prices` (
	`feed` text NOT NULL,
	`time` integer NOT NULL,
	`close` real NOT NULL,
	`ingested_at` integer NOT NULL,
	PRIMARY KEY(`feed`, `time`)
);
--> statement-breakpoint
CREATE INDEX `prices_by_time` ON `prices` (`time`);--> statement-breakpoint
CREATE TABLE `questions` (
	`id` text PRIMARY KEY NOT NULL,
	`competition_id` text NOT NULL,
	`subject` text NOT NULL,
	`market_id` text,
	`closes_at` integer NOT NULL,
	`stage` text NOT NULL,
	`known_at` integer,
	`question` text NOT NULL,
	`truth` text,
	`scored` text,
	FOREIGN KEY (`competition_id`) REFERENCES `competitions`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `questions_by_subject` ON `questions` (`competition_id`,`subject`);--> statement-breakpoint
CREATE INDEX `questions_by_close` ON `questions` (`competition_id`,`closes_at`,`id`);--> statement-breakpoint
CREATE INDEX `questions_by_stage` ON `questions` (`competition_id`,`stage`,`known_at`,`id`);--> statement-breakpoint
CREATE INDEX `questions_by_market` ON `questions` (`market_id`) WHERE market_id is not null;--> statement-breakpoint
CREATE TABLE `snapshots` (
	`competition_id` text NOT NULL,
	`start` integer NOT NULL,
	`period` integer NOT NULL,
	`questions` integer NOT NULL,
	`totals` text NOT NULL,
	`metrics` text NOT NULL,
	PRIMARY KEY(`competition_id`, `start`, `period`),
	FOREIGN KEY (`competition_id`) REFERENCES `competitions`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `snapshots_by_period` ON `snapshots` (`competition_id`,`period`);--> statement-breakpoint
CREATE TABLE `aborts` (
	`reason` text,
	CONSTRAINT "batch_aborted" CHECK(false)
);
--> statement-breakpoint
CREATE TABLE `api_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`key_hash` text NOT NULL,
	`name` text NOT NULL,
	`rate_limit_per_minute` integer NOT NULL,
	`created_at` integer NOT NULL,
	`revoked_at` integer,
	`wallet` text
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_key_hash_unique` ON `api_keys` (`key_hash`);--> statement-breakpoint
CREATE INDEX `keys_by_wallet` ON `api_keys` (`wallet`);--> statement-breakpoint
CREATE TABLE `batch_items` (
	`batch_id` text NOT NULL,
	`position` integer NOT NULL,
	`definition` text,
	`outcome` text,
	PRIMARY KEY(`batch_id`, `position`),
	FOREIGN KEY (`batch_id`) REFERENCES `batches`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `waiting_items` ON `batch_items` (`batch_id`) WHERE outcome is null;--> statement-breakpoint
CREATE TABLE `batches` (
	`id` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `batches_by_time` ON `batches` (`created_at`);--> statement-breakpoint
CREATE TABLE `challenges` (
	`nonce` text PRIMARY KEY NOT NULL,
	`wallet` text NOT NULL,
	`message` text NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `challenges_by_expiry` ON `challenges` (`expires_at`);--> statement-breakpoint
CREATE TABLE `counted_prompts` (
	`prompt_hash` text PRIMARY KEY NOT NULL,
	`market_id` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `deliveries` (
	`id` text PRIMARY KEY NOT NULL,
	`webhook_id` text NOT NULL,
	`market_id` text NOT NULL,
	`created_at` integer NOT NULL,
	`payload` text NOT NULL,
	`status` text NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`last_result` text,
	FOREIGN KEY (`webhook_id`) REFERENCES `webhooks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `deliveries_by_webhook` ON `deliveries` (`webhook_id`,`created_at`,`id`);--> statement-breakpoint
CREATE INDEX `deliveries_by_market` ON `deliveries` (`market_id`);--> statement-breakpoint
CREATE INDEX `deliveries_by_time` ON `deliveries` (`created_at`);--> statement-breakpoint
CREATE TABLE `drafts` (
	`id` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`created_at` integer NOT NULL,
	`run` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `drafts_by_time` ON `drafts` (`created_at`);--> statement-breakpoint
CREATE TABLE `jobs` (
	`kind` text NOT NULL,
	`ref` text NOT NULL,
	`anonymous` integer DEFAULT false NOT NULL,
	`due_at` integer NOT NULL,
	`send_at` integer NOT NULL,
	`deadline` integer,
	`runs` integer DEFAULT 0 NOT NULL,
	`lease` text,
	`leased_until` integer DEFAULT 0 NOT NULL,
	`last_error` text,
	`dead_at` integer,
	PRIMARY KEY(`ref`, `kind`)
);
--> statement-breakpoint
CREATE INDEX `jobs_by_send_time` ON `jobs` (`send_at`);--> statement-breakpoint
CREATE INDEX `anonymous_watches` ON `jobs` (`kind`) WHERE anonymous and kind = 'watch';--> statement-breakpoint
CREATE INDEX `dead_jobs` ON `jobs` (`ref`,`kind`) WHERE dead_at is not null;--> statement-breakpoint
CREATE TABLE `market_hosts` (
	`market_id` text NOT NULL,
	`reversed_host` text NOT NULL,
	PRIMARY KEY(`market_id`, `reversed_host`),
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `markets_by_host` ON `market_hosts` (`reversed_host`);--> statement-breakpoint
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
	`successful_resolutions` integer DEFAULT 0 NOT NULL,
	`dissents` integer DEFAULT 0 NOT NULL,
	`failures` integer DEFAULT 0 NOT NULL,
	`credit_day` text,
	`credits_that_day` integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE INDEX `providers_by_record` ON `providers` (`successful_resolutions`,`provider`);--> statement-breakpoint
CREATE TABLE `pruned` (
	`name` text PRIMARY KEY NOT NULL,
	`up_to` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `ratings` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`market_id` text NOT NULL,
	`rated_at` integer NOT NULL,
	`rating_version` text NOT NULL,
	`final_score` real NOT NULL,
	`grade` text NOT NULL,
	`passed` integer NOT NULL,
	`took_effect` integer NOT NULL,
	`body` text NOT NULL,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `ratings_by_market` ON `ratings` (`market_id`);--> statement-breakpoint
CREATE INDEX `ratings_by_time` ON `ratings` (`rated_at`);--> statement-breakpoint
CREATE TABLE `resolutions` (
	`market_id` text PRIMARY KEY NOT NULL,
	`scheduled_at` integer NOT NULL,
	`status` text NOT NULL,
	`attempts` integer DEFAULT 0 NOT NULL,
	`verdict` text,
	`closed_at` integer,
	FOREIGN KEY (`market_id`) REFERENCES `markets`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `takedowns` (
	`market_id` text PRIMARY KEY NOT NULL,
	`taken_down_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `webhooks` (
	`id` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`url` text NOT NULL,
	`secret` text NOT NULL,
	`events` text NOT NULL,
	`market_ids` text,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `webhooks_by_owner` ON `webhooks` (`owner`);