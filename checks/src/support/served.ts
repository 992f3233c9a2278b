import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { ChannelSettings, ReceiverLink } from "@superhet/receiver";
import { connectToServer, type ServerEvent } from "@superhet/receiver/browser";
import { onTestFinished, vi } from "vitest";
import { type ClientOptions, WebSocket } from "ws";
import { SUPERHET } from "./paths.js";

export const AUDIO_RATE_HZ: number = 16_000;
export const SERVE: readonly string[] = [process.execPath, SUPERHET, "serve", "--no-open", "--port", "0"];
const PATIENCE = { timeout: 30_000, interval: 20 };

export interface Served {
  child: ChildProcess;
  /** Of the WebSocket. */
  url: string;
  log(): string;
}

export interface WebListener {
  link: ReceiverLink;
  /** Every event but sound, as it came. */
  all<Type extends ServerEvent["type"]>(type: Type): Extract<ServerEvent, { type: Type }>[];
  samples: number[];
}

export function eventually<Result>(look: () => Result): Promise<Result> {
  return vi.waitFor(look, PATIENCE);
}

/** Waits for a process that runs `superhet serve` to print its address. */
export async function adoptServer(child: ChildProcess): Promise<Served> {
  let log = "";
  child.stderr?.on("data", (chunk) => {
    log += chunk;
  });
  onTestFinished(() => void child.kill());
  const url = await eventually(() => {
    const [, address] = /is at http(:\S+)/.exec(log) ?? [];
    if (!address) throw new Error(`The server has not started: ${log}`);
    return `ws${address}receiver`;
  });
  return { child, url, log: () => log };
}

export function startServer(options: string): Promise<Served> {
  return adoptServer(spawn(SERVE[0], [...SERVE.slice(1), ...options.split(" ")]));
}

/** Listens as a page does. */
export function listenTo({ url }: Pick<Served, "url">, settings: ChannelSettings, token?: string): WebListener {
  vi.stubGlobal("WebSocket", WebSocket);
  const events: ServerEvent[] = [];
  const samples: number[] = [];
  const link = connectToServer({ url, token }, (event) => {
    if (event.type === "audio") samples.push(...event.samples);
    else events.push(event);
  });
  onTestFinished(() => link.close());
  link.send({ type: "audio.start", sampleRateHz: AUDIO_RATE_HZ, channelCount: 1, events: true });
  link.send({ type: "channel.set", id: 1, settings });
  return { link, samples, all: (type) => events.filter((event) => event.type === type) as never };
}

/** A bare socket, for saying what no page would. Rejects with the HTTP status if it is refused. */
export async function openSocket({ url }: Served, options?: ClientOptions): Promise<WebSocket> {
  const socket = new WebSocket(url, options);
  await once(socket, "open");
  socket.on("error", () => socket.terminate());
  onTestFinished(() => socket.terminate());
  return socket;
}
