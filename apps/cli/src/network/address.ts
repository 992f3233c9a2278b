export interface Address {
  host: string;
  port: number;
}

/** `HOST:PORT`, with an IPv6 address in brackets. The port may be left out if there is a usual one. */
export function parseAddress(text: string, usualPort?: number): Address | undefined {
  const [, bracketed, plain, digits] = /^(?:\[([\da-f:.]+)\]|([^\s:/]+))(?::(\d+))?$/i.exec(text) ?? [];
  const [host, port] = [bracketed ?? plain, Number(digits ?? usualPort)];
  return host && port >= 1 && port <= 65_535 ? { host, port } : undefined;
}
