import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { purityOf } from "./support/audio.js";
import { AUDIO_RATE_HZ, adoptServer, eventually, listenTo, openSocket, SERVE, startServer } from "./support/served.js";
import { runVdongle, startVdongle } from "./support/vdongle.js";

const DEMO = "-i demo --center 145.2M --rate 1.024M --history 2";
/** The demo's steady 1 kHz. */
const BEACON = { frequencyHz: 144_950_000, mode: "nfm" } as const;

const hears = ({ samples }, toneHz) =>
  eventually(() => expect(purityOf(samples.slice(-1600), toneHz, AUDIO_RATE_HZ)).toBeGreaterThan(0.98));
const stateOf = (listener) => listener.all("state").at(-1)?.state;
const statusOf = (listener) => listener.all("status").at(-1).status;

describe("who may do what", () => {
  it("refuses foreign pages and foreign names", async () => {
    const server = await startServer(`${DEMO} --host 127.0.0.2 --origin https://radio.example`);
    const { host, port } = new URL(server.url);
    const rebound = `other.example:${port}`;
    await expect(openSocket(server, { origin: "https://other.example" })).rejects.toThrow("403");
    await expect(openSocket(server, { origin: "http://127.0.0.2:1" })).rejects.toThrow("403");
    await expect(openSocket(server, { origin: `http://${rebound}`, headers: { host: rebound } })).rejects.toThrow(
      "403",
    );
    await openSocket(server, { origin: `http://${host}` });
    await openSocket(server, { origin: "https://radio.example", headers: { host: "radio.example" } });
    expect(server.log()).toMatch(/Refused a page from https:\/\/other\.example.*--origin/);
  });

  it("lets only the token retune, even on loopback, and shows the change to all", async () => {
    const server = await startServer(`${DEMO} --token sesame`);
    const [guest, guesser, owner] = [undefined, "sesam", "sesame"].map((token) => listenTo(server, BEACON, token));
    for (const listener of [guest, guesser]) {
      await hears(listener, 1000);
      listener.link.send({ type: "channel.set", id: 2, settings: { frequencyHz: 433e6, mode: "nfm" } });
      listener.link.send({ type: "channel.set", id: 2, settings: { frequencyHz: 434e6, mode: "nfm" } });
      listener.link.send({ type: "hardware.set", settings: { centerHz: 100e6, biasTee: true } });
      await eventually(() => expect(listener.all("problem").at(-1).problem.code).toBe("not-controller"));
    }
    expect(stateOf(owner).source.hardware.settings).toMatchObject({ centerHz: 145.2e6, biasTee: false });
    owner.link.send({ type: "hardware.set", settings: { centerHz: 145.1e6 } });
    await eventually(() => expect(stateOf(guest)).toMatchObject({ listenerCount: 3, source: { centerHz: 145.1e6 } }));
  });
});

describe("bad clients", () => {
  const say = (socket, message) => socket.send(JSON.stringify(message));
  const residentMegabytes = ({ child }) =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024;

  async function join(server) {
    const socket = await openSocket(server);
    say(socket, { type: "hello", version: 1 });
    say(socket, { type: "audio.start", channelCount: 2, opus: true });
    say(socket, { type: "channel.set", id: 1, settings: { ...BEACON, mode: "wfm" } });
    return socket;
  }

  /** The server hangs up on each of these. */
  const FAULTS = {
    oversized: (socket) => socket.send("x".repeat(2 ** 21)),
    notText: (socket) => socket.send(Buffer.of(0xff, 0xfe), { binary: false }),
    malformed(socket) {
      const texts = ["{", "null", "[".repeat(30_000), '{"type":"rewind","timeSeconds":1e999}', Buffer.alloc(9)];
      for (let count = 0; count < 600; count++) socket.send(texts[count % texts.length]);
    },
    flooding(socket) {
      for (let id = 0; id < 3000; id++) say(socket, { type: "channel.set", id, settings: BEACON });
    },
    pinging(socket) {
      for (let count = 0; count < 3000; count++) socket.ping();
    },
  };

  /** The costliest things that can be asked, just under the rate at which the server hangs up. */
  function pester(socket) {
    let count = 0;
    const timer = setInterval(() => {
      const { frequencyHz } = BEACON;
      const monitor = { channels: { stepHz: 5000, mode: "nfm" }, squelch: "off" };
      say(socket, { type: "pong" });
      say(socket, { type: "channel.set", id: count % 4, settings: { frequencyHz, mode: count++ % 3 ? "wfm" : "cw" } });
      say(socket, { type: "rewind", timeSeconds: 0 });
      say(socket, { type: "monitor.start", settings: monitor });
      say(socket, { type: "spectrum.request", id: 1, lowHz: frequencyHz, highHz: frequencyHz + 99, binCount: 8192 });
    }, 30);
    onTestFinished(() => clearInterval(timer));
  }

  it("leave another's sound whole and the server's memory flat", async () => {
    const server = await startServer(`${DEMO} --token sesame`);
    const listener = listenTo(server, BEACON);
    await hears(listener, 1000);
    await sleep(1000);
    const start = { ...statusOf(listener), index: listener.samples.length, atMs: performance.now() };
    const [deaf, pest] = [await join(server), await join(server)];
    deaf.pause();
    pester(pest);

    const megabytes = [];
    while (performance.now() - start.atMs < 24_000) {
      for (const commit of Object.values(FAULTS)) {
        const socket = await join(server);
        commit(socket);
        await eventually(() => expect(socket.readyState, commit.name).toBe(WebSocket.CLOSED));
      }
      megabytes.push(residentMegabytes(server));
    }

    const end = statusOf(listener);
    const heard = listener.samples.slice(start.index);
    const third = Math.floor(megabytes.length / 3);
    const growth = Math.min(...megabytes.slice(-third)) - Math.min(...megabytes.slice(third, -third));
    console.log(
      `${megabytes.length} rounds; resident MB ${megabytes.map(Math.round).join(" ")}; load ${end.loadShare}`,
    );
    await eventually(() => expect(stateOf(listener).listenerCount, "the deaf one is gone").toBe(2));
    expect(pest.readyState).toBe(WebSocket.OPEN);
    expect(listener.all("connection")).toHaveLength(1);
    expect(growth).toBeLessThan(15);
    expect(end.lostSamples - start.lostSamples).toBe(0);
    expect(Math.abs(heard.length / AUDIO_RATE_HZ - (end.timeSeconds - start.timeSeconds))).toBeLessThan(0.15);
    expect(heard.length / AUDIO_RATE_HZ).toBeGreaterThan((performance.now() - start.atMs) / 1000 - 1);
    for (let index = 0; index + 800 <= heard.length; index += 400) {
      expect(purityOf(heard.slice(index, index + 800), 1000, AUDIO_RATE_HZ), `at sample ${index}`).toBeGreaterThan(
        0.98,
      );
    }
  });
});

describe("the source", () => {
  it("is an attached dongle, and the server outlives its unplugging", async () => {
    const { rig, done } = startVdongle("--carrier 145.3M,fm=700,dev=2k", [...SERVE, "--center", "145.2M"]);
    const server = await adoptServer(rig);
    const channel = { frequencyHz: 145.3e6, mode: "nfm" } as const;
    const listener = listenTo(server, channel);
    await hears(listener, 700);
    expect(stateOf(listener).source).toMatchObject({ kind: "dongle", simulated: false });

    rig.kill("SIGUSR1");
    const waiting = { phase: "waiting", problem: { code: "unplugged" } };
    await eventually(() => expect(stateOf(listener)).toMatchObject(waiting));
    await sleep(2500);
    const latecomer = listenTo(server, channel);
    await eventually(() => expect(stateOf(latecomer)).toMatchObject(waiting));
    expect(server.log()).toMatch(/unplugged.*Waiting/);
    rig.kill("SIGINT");
    expect((await done).exitCode).toBe(0);
  });

  it("starts with adaptive gain, unless a flag, a saved setting, rtl_tcp or a decoder has other needs", async () => {
    const gainWith = async (options: string, model: string = "r820t") => {
      const { rig, stop } = startVdongle(`--model ${model}`, [...SERVE, ...`--history 1 ${options}`.trim().split(" ")]);
      const listener = listenTo(await adoptServer(rig), BEACON);
      await eventually(() => expect(stateOf(listener).phase).toBe("running"));
      const { adaptiveGain, gainDb } = stateOf(listener).source.hardware.settings;
      await stop();
      return adaptiveGain ? "adaptive" : gainDb;
    };
    const gains = [];
    for (const options of ["", "", "--decode aircraft", "--gain auto", ""]) gains.push(await gainWith(options));
    expect(gains).toEqual(["adaptive", "adaptive", 49.6, "auto", "auto"]);
    expect(await gainWith("--rtl-tcp 0", "r828d")).toBe("auto");
  });

  it("is not replaced by the demo when a dongle will not open", async () => {
    const { exitCode, stderr } = await runVdongle("--deny", SERVE);
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("no permission")]);
    expect(stderr).not.toContain("demo band");
  });

  it("is used again when it returns", async () => {
    // A tenth of a second of a 700 Hz tone, 50 kHz up, as an rtl_tcp server would send it.
    const block = Uint8Array.from({ length: 50_000 }, (_, index) => {
      const turn = (2 * Math.PI * (index >> 1)) / 250_000;
      return 128 + 100 * Math.cos(50_000 * turn + 3 * Math.sin(700 * turn) - ((index % 2) * Math.PI) / 2);
    });
    const connections: Socket[] = [];
    const far = createServer((socket) => {
      const timer = setInterval(() => socket.write(block), 100);
      socket.write(Buffer.from("RTL0\0\0\0\x05\0\0\0\x1d", "latin1"));
      socket.on("error", () => socket.destroy()).on("close", () => clearInterval(timer));
      connections.push(socket.resume());
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void far.close());
    await once(far, "listening");
    const server = await startServer(`-i tcp://127.0.0.1:${far.address().port} --center 145M --rate 250k`);
    const listener = listenTo(server, { frequencyHz: 145_050_000, mode: "nfm" });
    await hears(listener, 700);

    connections[0].destroy();
    await eventually(() => expect(listener.all("state").map(({ state }) => state.phase)).toContain("waiting"));
    await eventually(() => expect(stateOf(listener).phase).toBe("running"));
    listener.samples.length = 0;
    await hears(listener, 700);
    expect(server.log()).toContain("The source is back.");
  });
});
