# A numeric market on the same invented match. Each threshold pays if the answer reaches it.
prompt: What was the attendance at the Harbour Cup final on 14 November 2026?
answer_type: number
expected_results: [15000, 18000, 20000]
comparison_operator: ">="
source_urls:
  - https://harbourcup.example/2026/final
  - https://coastgazette.example/sport/2026-11-14
  - https://scorefeed.example/matches/2026-11-14.json
  - https://cupstats.example/2026.csv
min_agreement: 3
resolution_start: 2026-11-15T00:00:00Z
resolution_end: 2036-11-15T00:00:00Z
