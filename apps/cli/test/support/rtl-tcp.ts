import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";

/** 50 ms at 240 kS/s. */
const CHUNK_BYTES = 24_000;

/** Loops `samples` to each client, and hangs up on the first once `dropsWhen` holds. Gives the options to read it. */
export async function serveRtlTcp(samples, dropsWhen = (_sentChunks) => false) {
  let connectionCount = 0;
  const server = createServer((socket) => {
    const isFirst = ++connectionCount === 1;
    let sentChunks = 0;
    const timer = setInterval(() => {
      const start = (sentChunks * CHUNK_BYTES) % samples.length;
      if (isFirst && dropsWhen(sentChunks)) socket.end();
      else socket.write(samples.subarray(start, start + CHUNK_BYTES));
      sentChunks++;
    }, 50);
    for (const name of ["finish", "close", "error"]) socket.on(name, () => clearInterval(timer));
    socket.resume().write(Buffer.from("RTL0\0\0\0\x05\0\0\0\x1d", "latin1"));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `-i tcp://127.0.0.1:${server.address().port} --rate 240k`;
}
