import { createSocket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { DecoderFeed, FeedEncoder, Heard } from "@superhet/decoders/registry";
import { ReceiverError, toProblem } from "@superhet/receiver";
import { batched } from "../../decoding/batch.js";
import type { Address } from "../../network/address.js";
import { FeedService } from "../../network/feed-service.js";
import { flagOf } from "../../options/decoder-values.js";
import { print, say } from "../../terminal/messages.js";
import { printable } from "../../terminal/text.js";

const HEARTBEAT_MS = 30_000;
const REWRITE_MS = 1000;

/** A feed at work. */
export interface Outlet {
  send(heard: Heard, timeMs: number): void;
  close?(): Promise<void>;
}

export interface FeedRequest {
  name: string;
  feed: DecoderFeed;
  /** That of its flag. */
  value: unknown;
  encoder: FeedEncoder;
  host: string;
  /** Where the stream has got to, on its own clock and in milliseconds since 1970. */
  now(): [timeSeconds: number, timeMs: number];
}

function sending(encoder: FeedEncoder, send: (data: string | Uint8Array) => void): Outlet["send"] {
  return (heard, timeMs) => {
    const data = encoder.encode(heard, timeMs);
    if (data) send(data);
  };
}

async function openStdout({ encoder }: FeedRequest): Promise<Outlet> {
  const printAll = batched<string | Uint8Array>((parts) =>
    print(parts.join("").trimEnd().split(/\r?\n/).map(printable).join("\n")),
  );
  return { send: sending(encoder, printAll) };
}

async function openTcp({ name, feed, value, encoder, host }: FeedRequest): Promise<Outlet> {
  const service = new FeedService({ name: feed.title, flag: flagOf(name), host, port: value as number, tell: say });
  await service.listen();
  const { heartbeat } = encoder;
  const timer = heartbeat ? setInterval(() => broadcast(heartbeat), HEARTBEAT_MS) : undefined;
  const broadcast = batched<string | Uint8Array>((parts) => {
    timer?.refresh();
    service.send(Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part))));
  });
  return {
    send: sending(encoder, (data) => service.clients.size > 0 && broadcast(data)),
    close: () => {
      clearInterval(timer);
      return service.close();
    },
  };
}

async function openUdp({ name, feed, value, encoder }: FeedRequest): Promise<Outlet> {
  const { host, port } = value as Address;
  const { address, family } = await lookup(host, { verbatim: false }).catch((cause: unknown) => {
    const remedy = `Check the name given to ${flagOf(name)}, or give an IP address.`;
    throw new ReceiverError({ code: "unknown-host", message: `Cannot find ${host}.`, remedy }, { cause });
  });
  const socket = createSocket(family === 6 ? "udp6" : "udp4");
  const complain = complainOnce(`Cannot send ${feed.title} to ${host}:${port}`);
  // A chart plotter is often fed by a network's broadcast address.
  socket.on("error", complain).on("listening", () => socket.setBroadcast(true));
  say(`Sending ${feed.title} to ${host}:${port} over UDP.`);
  let sent: Promise<void> = Promise.resolve();
  return {
    send: sending(encoder, (data) => {
      sent = new Promise((resolve) => socket.send(data, port, address, (error) => resolve(complain(error))));
    }),
    close: () => sent.then(() => void socket.close()),
  };
}

/** Each file is replaced by a rename, so that a reader never sees half of one. */
async function openFiles({ name, value, encoder, now }: FeedRequest): Promise<Outlet> {
  const folder = value as string;
  const written: Record<string, string> = {};
  const writeAll = async (): Promise<void> => {
    await mkdir(folder, { recursive: true });
    for (const [file, text] of Object.entries(encoder.files?.(...now()) ?? {})) {
      if (written[file] === text) continue;
      const draft = join(folder, `.${file}.tmp`);
      await writeFile(draft, text);
      await rename(draft, join(folder, file));
      written[file] = text;
    }
  };
  await writeAll().catch((cause: unknown) => {
    const message = `Cannot write to ${folder}: ${toProblem(cause).message}`;
    const remedy = `Give ${flagOf(name)} a folder that you may write to.`;
    throw new ReceiverError({ code: "cannot-write", message, remedy }, { cause });
  });
  const complain = complainOnce(`Cannot write to ${folder}`);
  let writing: Promise<void> | undefined;
  const timer = setInterval(() => {
    writing ??= writeAll()
      .then(() => complain(null), complain)
      .finally(() => {
        writing = undefined;
      });
  }, REWRITE_MS);
  return {
    send: (heard, timeMs) => void encoder.encode(heard, timeMs),
    async close(): Promise<void> {
      clearInterval(timer);
      await writing;
      await writeAll().catch(complain);
    },
  };
}

/** A feed that fails is told of once for each spell, and decoding goes on. */
function complainOnce(subject: string): (error: unknown) => void {
  let isFailing = false;
  return (error) => {
    if (error && !isFailing) say(`${subject}: ${toProblem(error).message}. Trying again.`);
    isFailing = Boolean(error);
  };
}

const OPENERS: Record<DecoderFeed["transport"], (request: FeedRequest) => Promise<Outlet>> = {
  stdout: openStdout,
  tcp: openTcp,
  udp: openUdp,
  files: openFiles,
};

export function openFeed(request: FeedRequest): Promise<Outlet> {
  return OPENERS[request.feed.transport](request);
}
