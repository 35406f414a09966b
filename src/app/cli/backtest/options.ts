export interface BacktestOptions {
  rules?: string;
  prices?: string;
  from?: number;
  to?: number;
  asks?: string;
  baselines?: string[];
  source?: string;
  symbol?: string;
  every?: number;
  horizon?: number;
  steps?: number[];
  scale?: number;
  encoding?: string;
  json?: boolean;
  offline?: boolean;
}
