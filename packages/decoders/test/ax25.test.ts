import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeKiss, formatAx25, HdlcDeframer, parseAx25 } from "../src/index.js";
import { bytesOf, flags, stuffed, transmission, uiFrame, withChecksum } from "./support/packet-signals.js";

const SEEDED = { seed: 25, numRuns: 300 };

function deframe(bits) {
  const frames = [];
  const deframer = new HdlcDeframer((bytes) => frames.push(bytes));
  for (const bit of bits) deframer.writeBit(bit);
  return frames;
}

describe("HdlcDeframer", () => {
  it("accepts the published check value of CRC-16/X-25", () => {
    const bits = [...flags(1), ...stuffed([...bytesOf("123456789"), 0x6e, 0x90]), ...flags(1)];
    expect(deframe(bits)).toEqual([bytesOf("123456789")]);
  });

  it("recovers any frames, whatever came before", () => {
    const frames = fc.array(fc.uint8Array({ minLength: 1, maxLength: 60 }), { maxLength: 4 });
    fc.assert(
      fc.property(fc.array(fc.nat(1)), frames, (junk, sent) => {
        expect(deframe([...junk, ...transmission(sent, 1)])).toEqual(sent);
      }),
      SEEDED,
    );
  });

  it("drops a frame in which any one bit is wrong", () => {
    const bits = stuffed(withChecksum(uiFrame(["APRS", "N0CALL"], ">\xff\x7e")));
    for (const wrong of bits.keys()) {
      expect(deframe([...flags(1), ...bits.with(wrong, 1 - bits[wrong]), ...flags(1)])).toEqual([]);
    }
  });

  it("takes 2,200 bytes, and carries on after a frame that is longer", () => {
    const frames = deframe(transmission([2200, 2201, 20].map((length) => new Uint8Array(length))));
    expect(frames.map((frame) => frame.length)).toEqual([2200, 20]);
  });
});

describe("parseAx25 and formatAx25", () => {
  it("read a numbered frame that has been repeated", () => {
    const hex = "96709a9a9e40e0 ae8468948c9260 ae8468948c92e3 3e f0".replaceAll(" ", "");
    expect(parseAx25(Buffer.from(hex, "hex"))).toMatchObject({
      destination: "K8MMO",
      source: "WB4JFI",
      path: ["WB4JFI-1*"],
      control: 0x3e,
      protocol: 0xf0,
      info: new Uint8Array(0),
    });
  });

  it("mark only the last digipeater that was used", () => {
    const frame = parseAx25(uiFrame(["APRS", "N0CALL-15", "ONE*", "TWO-1*", "WIDE2-1"], "hi\r\xe9"));
    expect(formatAx25(frame)).toBe("N0CALL-15>APRS,ONE,TWO-1*,WIDE2-1:hi<0x0d><0xe9>");
  });

  it("keep odd call signs, without letting them pose as anything else", () => {
    expect(formatAx25(parseAx25(uiFrame(["\x1b[2J", "a b>c:"], "")))).toBe("a b<0x3e>c<0x3a>><0x1b>[2J:");
  });

  it("find no protocol byte in a supervisory frame", () => {
    const frame = parseAx25(uiFrame(["A", "B"], "").with(14, 0x01).subarray(0, 15));
    expect(frame.control).toBe(0x01);
    expect(frame).not.toHaveProperty("protocol");
  });

  it.each([
    ["one address", uiFrame(["APRS"], "text")],
    ["nine digipeaters", uiFrame(new Array(11).fill("WIDE"), "")],
    ["no control byte", uiFrame(["A", "B"], "").subarray(0, 14)],
    ["no end to its addresses", new Uint8Array(21)],
  ])("refuse a frame with %s", (_, bytes) => expect(parseAx25(bytes)).toBeUndefined());

  it("make one printable line of any bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 15, size: "medium" }), (bytes) => {
        parseAx25(bytes);
        const addressed = bytes.map((byte, index) => (index < 14 ? (byte & 0xfe) | Number(index === 13) : byte));
        expect(formatAx25(parseAx25(addressed))).toMatch(/^[ -~]+$/);
      }),
      SEEDED,
    );
  });
});

it("encodeKiss escapes the two special bytes", () => {
  expect([...encodeKiss(Uint8Array.of(1, 0xc0, 0xdb, 0xdc))]).toEqual([0xc0, 0, 1, 0xdb, 0xdc, 0xdb, 0xdd, 0xdc, 0xc0]);
});
