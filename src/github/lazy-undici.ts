// tsconfig.json puts this in the place of `undici`, which the @actions packages import at once and seldom use.
import type * as undici from "undici/index.js";

export class ProxyAgent {
  constructor(readonly options: undici.ProxyAgent.Options) {}
}

type Init = Omit<undici.RequestInit, "dispatcher"> & { dispatcher?: ProxyAgent };

export async function fetch(url: string, { dispatcher, ...init }: Init): Promise<undici.Response> {
  const real = await import("undici/index.js");
  return real.fetch(url, { ...init, dispatcher: dispatcher && new real.ProxyAgent(dispatcher.options) });
}
