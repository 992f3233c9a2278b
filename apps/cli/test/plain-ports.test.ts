import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Rig } from "../src/commands/serve/rigctl/rig.js";
import { CommandReader } from "../src/commands/serve/rtl-tcp/protocol.js";
import { start } from "./support/superhet.js";

async function serve() {
  const server = start("serve -i demo --rate 250k --history 1 --port 0 --rtl-tcp 0 --rigctl 0 --no-open");
  const portOf = async (name) => Number((await server.said(new RegExp(`Serving ${name} on 127.0.0.1:(\\d+)`)))[1]);
  const [rtlTcpPort, rigctlPort] = [await portOf("rtl_tcp"), await portOf("rigctl")];
  const dial = (port) => {
    const socket = connect(port, "127.0.0.1").on("error", (error) => expect(error.code).toMatch(/ECONNRESET|EPIPE/));
    onTestFinished(() => void socket.destroy());
    return socket;
  };
  return {
    ...server,
    rtlTcp: () => dial(rtlTcpPort),
    rigctl: () => dial(rigctlPort),
    ask: (lines) => text(dial(rigctlPort).end(lines)),
  };
}

function command(id, value) {
  const bytes = Buffer.of(id, 0, 0, 0, 0);
  bytes.writeUInt32BE(value >>> 0, 1);
  return bytes;
}

const closed = (socket) => new Promise((resolve) => socket.resume().on("close", resolve));

describe("rigctl", () => {
  it("answers Gpredict's conversation", async () => {
    const { ask } = await serve();
    const replies = await ask("\\set_vfo_opt 1\n\\chk_vfo\nF  145800123\nf\nAOS\nt\nT 1\nLOS\nq\n");
    expect(replies).toBe("RPRT 1\n0\nRPRT 0\n145800123\nRPRT 0\n0\nRPRT 1\nRPRT 0\n");
    expect(await ask("M usb 2400\r\nm\nF 5000000000\nF x\nM FSK\nL SQL -40\nl SQL\nf\n")).toBe(
      "RPRT 0\nUSB\n2400\nRPRT 1\nRPRT 1\nRPRT 1\nRPRT 0\n-40.0\n145800123\n",
    );
  });

  it("takes the hardware along, but does not take it back merely by connecting", async () => {
    const { ask, rigctl, rtlTcp } = await serve();
    const holder = rigctl().setEncoding("latin1");
    holder.write("F 144950000\n");
    await once(holder, "data");
    // The demo's beacon. Outside the band, the level would be -150.
    await vi.waitFor(async () => expect(Number(await ask("l STRENGTH\n"))).toBeGreaterThan(-40), 20_000);
    await closed(holder.end());
    rtlTcp().resume().write(command(1, 433_920_000));
    await vi.waitFor(async () => expect(await ask("f\n")).toBe("433920000\n"), 20_000);
  });

  it("tells whoever runs the server of a setting that was refused", () => {
    const tell = vi.fn();
    const connect = (emit) => ({
      send: ({ type }) => type === "hardware.set" && emit({ type: "problem", problem: { message: "It is away." } }),
    });
    const rig = new Rig({ connect }, tell);
    rig.switchOn();
    rig.setHardware({ gainDb: 20 });
    expect(tell.mock.calls).toEqual([["rigctl: It is away."]]);
  });

  it("hangs up on a web page and on an endless line, and carries on", async () => {
    const { ask, rigctl, said } = await serve();
    const [browser, rambler] = [rigctl(), rigctl()];
    browser.write("POST / HTTP/1.1\r\nHost: localhost\r\n\r\nF 145000000\n");
    rambler.write("F".repeat(5000));
    await Promise.all([closed(browser), closed(rambler), said(/web browser/)]);
    expect(await ask("f\n")).toBe("96500000\n");
  });
});

describe("rtl_tcp", () => {
  it("greets, streams, and obeys only its oldest client, whose commands may come in pieces", async () => {
    const { ask, rtlTcp } = await serve();
    const first = rtlTcp();
    const [greeting] = await once(first, "data");
    expect(greeting.subarray(0, 12)).toEqual(
      Buffer.from([..."RTL0"].map((c) => c.charCodeAt(0)).concat(0, 0, 0, 6, 0, 0, 0, 29)),
    );
    const second = rtlTcp().resume();
    const gainBecomes = (reply) => vi.waitFor(async () => expect(await ask("l LNA_GAIN\n")).toBe(reply), 20_000);
    await vi.waitFor(() => expect(second.bytesRead).toBeGreaterThan(50_000), 20_000);
    for (const byte of command(0x04, 280)) await new Promise((resolve) => first.write(Buffer.of(byte), resolve));
    await gainBecomes("28.0\n");
    second.write(command(0x0d, 28));
    const readBefore = second.bytesRead;
    await vi.waitFor(() => expect(second.bytesRead).toBeGreaterThan(readBefore + 100_000), 20_000);
    expect(await ask("l LNA_GAIN\n")).toBe("28.0\n");
    first.destroy();
    await vi.waitFor(async () => {
      second.write(command(0x0d, 28));
      expect(await ask("l LNA_GAIN\n")).toBe("49.6\n");
    }, 20_000);
  });

  it("tunes to a frequency that was sent before the direct sampling that it needs", () => {
    const reader = new CommandReader();
    reader.read(command(1, 7_100_000), []);
    expect(reader.read(command(9, 2), [])).toEqual({ directSampling: "q", centerHz: 7_100_000 });
  });

  it("reads commands as the protocol gives them", () => {
    const reader = new CommandReader();
    const read = (id, value) => reader.read(command(id, value), [0, 0.9]);
    expect([read(9, 2), read(5, -12), read(1, 3e9), read(13, 1), read(3, 0), read(3, 1)]).toEqual([
      { directSampling: "q" },
      { ppm: -12 },
      { centerHz: 3e9 },
      { gainDb: 0.9 },
      { gainDb: "auto" },
      { gainDb: 0.9 },
    ]);
    expect([read(1, 0), read(13, 2), read(14, 300_000), read(10, 1), read(0x43, 1)]).toEqual(Array(5).fill(undefined));
    const isDefined = (id, value) => Object.values(read(id, value) ?? {}).every((setting) => setting !== undefined);
    fc.assert(fc.property(fc.nat(20), fc.integer(), isDefined), { seed: 1, numRuns: 1000 });
  });
});
