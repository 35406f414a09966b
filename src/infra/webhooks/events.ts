export const EVENT_TYPES = ["rating.changed", "market.resolved", "market.unresolved"] as const;

export type EventType = (typeof EVENT_TYPES)[number];

/** The body of a webhook, in the shape that Standard Webhooks recommends. */
export interface MarketEvent {
  type: EventType;
  timestamp: string;
  data: { id: string } & Record<string, unknown>;
}
