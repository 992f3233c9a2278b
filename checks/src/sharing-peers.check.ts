import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { transmit } from "./support/packet-radio.js";
import { shared } from "./support/paths.js";
import { freePort, scratchFolder, start, succeed, superhet } from "./support/processes.js";

async function serveUnderVdongle(scene, name) {
  const flag = name.replace("_", "-");
  const command = superhet(`serve -i usb --port 0 --history 1 --no-open --${flag} 0`);
  const server = start([shared("vdongle/vdongle"), ...scene, "--", ...command]);
  const [, port] = await server.said(new RegExp(`Serving ${name} on 127.0.0.1:(\\d+)`));
  return { server, port: Number(port) };
}

it("rtl_433 decodes a sensor through our rtl_tcp port, beside a reader that has stopped", async () => {
  const recording = `${shared("recordings/rtl433_tfa_twinplus_250k.cu8")},freq=433.92M,rate=250k`;
  const { server, port } = await serveUnderVdongle(["--iq", recording], "rtl_tcp");
  const peer = start(["rtl_433", "-d", `rtl_tcp:127.0.0.1:${port}`, "-F", "json"]);
  await server.said(/rtl_tcp client .* connected/);
  const idler = connect(port, "127.0.0.1").pause();
  onTestFinished(() => void idler.destroy());
  const [line] = await peer.said(/\{.*TFA-TwinPlus.*\}/);
  expect(JSON.parse(line)).toMatchObject({ temperature_C: 23.9, humidity: 56 });
});

it("an rtl_tcp reader that stalls loses whole samples, and only while it stalls", async () => {
  const pairs = join(scratchFolder(), "pairs.cu8");
  writeFileSync(
    pairs,
    Uint8Array.from({ length: 4096 }, (_, n) => (n % 2 ? 200 : 50)),
  );
  const { server, port } = await serveUnderVdongle(["--iq", pairs], "rtl_tcp");
  const reader = connect(port, "127.0.0.1").pause();
  await server.said(/is not keeping up/);
  let position = -12;
  for await (const chunk of reader) {
    expect(chunk.every((byte, n) => position + n < 0 || byte === ((position + n) % 2 ? 200 : 50))).toBe(true);
    position += chunk.length;
    // Further than the sockets and the backlog hold, and so past the gap.
    if (position > 20e6) break;
  }
  const [, lostSamples] = await server.said(/lost (\d+) samples in all/);
  // The reader resumed as the loss began, so it lost less than the half second that was waiting for it.
  expect(Number(lostSamples)).toBeLessThan(0.5 * 2.4e6);
});

it("Hamlib's rigctl sets and reads the frequency and the mode, and the dongle follows", async () => {
  const { port } = await serveUnderVdongle(["--carrier", "435.35M,dbm=-60"], "rigctl");
  const rigctl = (words) => succeed(["rigctl", "-m", "2", "-r", `127.0.0.1:${port}`, ...words.split(" ")]);
  expect(await rigctl("F 435350000 M USB 2400")).toBe("");
  expect(await rigctl("f m")).toBe("435350000\nUSB\n2400\n");
  await rigctl("M FM 12500");
  const client = connect(port, "127.0.0.1");
  onTestFinished(() => void client.destroy());
  const replies = client.setEncoding("utf8")[Symbol.asyncIterator]();
  await vi.waitFor(async () => {
    client.write("l STRENGTH\n");
    expect(Number((await replies.next()).value)).toBeGreaterThan(-30);
  }, 20_000);
});

async function startBroker(folder, port) {
  const settings = [
    `listener ${port} 127.0.0.1`,
    "allow_anonymous true",
    "persistence true",
    `persistence_location ${folder}/`,
  ];
  // Started by root, Mosquitto becomes a user of its own.
  chmodSync(folder, 0o777);
  writeFileSync(join(folder, "mosquitto.conf"), `${settings.join("\n")}\n`);
  const broker = start(["/usr/sbin/mosquitto", "-v", "-c", join(folder, "mosquitto.conf")]);
  await broker.said(/running/);
  return broker;
}

async function subscribe(broker, port) {
  const address = ["-h", "127.0.0.1", "-p", String(port)];
  const subscriber = start(["mosquitto_sub", ...address, "-v", "-q", "1", "-c", "-i", "collector", "-t", "attic/#"]);
  await broker.said(/SUBACK to collector/);
  return subscriber;
}

function payloadsOf({ output }, topic) {
  const lines = output.stdout.split("\n").filter((line) => line.startsWith(`attic/${topic} `));
  return [...new Set(lines.map((line) => line.slice(line.indexOf(" ") + 1)))];
}

it("mosquitto_sub gets every packet across a restart of Mosquitto", async () => {
  const [folder, port] = [scratchFolder(), await freePort()];
  let broker = await startBroker(folder, port);
  const subscriber = await subscribe(broker, port);
  const receiver = start(
    superhet(`packets --audio - --rate 48k --json --mqtt mqtt://127.0.0.1:${port} --station attic`),
  );
  const send = async (text) => {
    const [wav, raw] = [
      transmit(
        [1, 2, 3].map((n) => `N0CALL>APZLAB:>${text} ${n}`),
        join(folder, "a.wav"),
        1200,
      ),
      join(folder, "a.s16"),
    ];
    await succeed(["sox", wav, raw, "pad", "0", "1"]);
    receiver.child.stdin.write(readFileSync(raw));
    await receiver.said(new RegExp(`${text} 3`));
  };
  await send("before");
  await subscriber.said(/attic\/status online[\s\S]*before 3/);
  broker.child.kill();
  await broker.done;
  await send("during");
  broker = await startBroker(folder, port);
  await send("after");
  receiver.child.stdin.end();
  expect(await receiver.done).toBe(0);
  await subscriber.said(/after 3[\s\S]*attic\/status offline/);
  expect(payloadsOf(subscriber, "packets")).toEqual(receiver.output.stdout.trim().split("\n"));
  expect(payloadsOf(subscriber, "packets")).toHaveLength(9);
});

it.each([
  ["rds", "rds 96.3M -i demo --rate 250k --duration 3"],
  ["monitor", `monitor --no-record -i ${shared("recordings/nfm_voice_144.47M_280k.cu8")}`],
])("%s publishes what it prints", async (topic, command) => {
  const port = await freePort();
  const subscriber = await subscribe(await startBroker(scratchFolder(), port), port);
  const printed = await succeed(superhet(`${command} --json --mqtt mqtt://127.0.0.1:${port} --station attic`));
  await subscriber.said(/attic\/status offline/);
  expect(payloadsOf(subscriber, topic)).toEqual(printed.trim().split("\n"));
});
