// Live: deploy it as a Worker, with the entry's secret as SECRET. Offline: assay backtest entrant.mjs
export function forecast({ question: { form }, prices }) {
  if (form.type === "choice") return { probability: form.prices?.[0] ?? 0.5 };
  const [before, last] = prices.slice(-2).map(({ close }) => close);
  return { value: last ? (last / before - 1) / 2 : 0, deployment_id: "half-of-last-move" };
}

async function answer(request, { SECRET }) {
  const header = (name) => request.headers.get(`webhook-${name}`);
  const bytes = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const key = await crypto.subtle.importKey("raw", bytes(SECRET.slice(6)), hmac, false, ["verify"]);
  const signature = bytes(/^v1,([A-Za-z\d+/]{43}=)$/.exec(header("signature"))?.[1] ?? "");
  const body = await request.text();
  const signed = new TextEncoder().encode(`${header("id")}.${header("timestamp")}.${body}`);
  const isFresh = Math.abs(Date.now() / 1000 - header("timestamp")) < 60;
  const isOurs = isFresh && (await crypto.subtle.verify(hmac, key, signature, signed));
  return isOurs ? Response.json(forecast(JSON.parse(body))) : new Response(null, { status: 401 });
}
export default { fetch: answer };
