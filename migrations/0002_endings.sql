CREATE TABLE `endings` (
	`grade` text NOT NULL,
	`ending` text NOT NULL,
	`sample` integer NOT NULL,
	`markets` integer NOT NULL,
	PRIMARY KEY(`grade`, `ending`, `sample`)
);
--> statement-breakpoint
INSERT INTO `endings` (`grade`, `ending`, `sample`, `markets`)
WITH closed AS MATERIALIZED (
	SELECT
		(SELECT grade FROM ratings WHERE market_id = m.id AND took_effect
			AND rated_at <= max(r.scheduled_at, unixepoch(m.definition ->> 'resolution_start') * 1000)
			ORDER BY seq DESC LIMIT 1) AS grade,
		iif(r.verdict ->> 'void', 'void', r.status) AS ending,
		iif(instr(m.definition, '.example'), EXISTS (SELECT 1 FROM json_each(m.definition, '$.source_urls') url,
			json_each('["harbourcup","coastgazette","scorefeed","cupstats","portradio","tideledger","quaymarket","estuaryleague","matchwire","tidetables","quayradio"]') host
			WHERE substr(url.value, instr(url.value, '://') + 3) GLOB host.value || '.example[/:]*'), 0) AS sample
	FROM resolutions r JOIN markets m ON m.id = r.market_id
	WHERE r.closed_at IS NOT NULL
)
SELECT grade, ending, sample, count(*) FROM closed
WHERE grade IS NOT NULL
GROUP BY grade, ending, sample;
