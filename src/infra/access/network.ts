import ipaddr from "ipaddr.js";

/** What a per-address limit counts by. One IPv6 customer holds a whole /64. */
export function networkOf(address: string | null | undefined): string {
  if (!address || !ipaddr.isValid(address)) return "unknown";
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6
    ? `${parsed.parts.slice(0, 4).join(":")}/64`
    : parsed.toString();
}
