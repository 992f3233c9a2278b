import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatChannelList, parseChannelList } from "../src/channel-list/index.js";

const parse = (text, mode?) => parseChannelList(Buffer.from(text), mode);
const SEED = { seed: 7, numRuns: 300 };

const CHIRP = `Location,Name,Frequency,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,RxDtcsCode,CrossMode,Mode,Skip,Comment
0,Köln,145.612500,Tone,67.0,88.5,023,NN,023,Tone->Tone,NFM,,"Two
lines, one cell"
1,Club,145.350000,TSQL,67.0,123.0,023,NN,023,Tone->Tone,FM,S,
2,Yard,446.006250,Cross,67.0,88.5,023,NR,54,Tone->DTCS,NFM,P,
`;
const MEMORIES = [
  { name: "Köln", frequencyHz: 145_612_500, mode: "nfm", tags: [] },
  {
    name: "Club",
    frequencyHz: 145_350_000,
    mode: "nfm",
    bandwidthHz: 16_000,
    tone: { kind: "ctcss", frequencyHz: 123 },
    tags: [],
    skip: true,
  },
  { name: "Yard", frequencyHz: 446_006_250, mode: "nfm", tone: { kind: "dcs", code: "054", inverted: true }, tags: [] },
];

describe("reading", () => {
  it.each([
    ["UTF-8", Buffer.from(CHIRP)],
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${CHIRP.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CHIRP.replaceAll(",", "\t")}`, "utf16le")],
    ["semicolons and decimal commas", Buffer.from(`sep=;\n${CHIRP.replaceAll(",", ";").replaceAll(".", ",")}`)],
    ["a title and a comment", Buffer.from(`My radio,,\n\n# 5" whip\n${CHIRP},,,\n`)],
  ])("takes a CHIRP file with %s", (_, bytes) => {
    expect(parseChannelList(bytes)).toEqual({ entries: MEMORIES, warnings: [] });
  });

  it("says when it has guessed a code page", () => {
    expect(parseChannelList(Buffer.from(CHIRP, "latin1"))).toEqual({
      entries: MEMORIES,
      warnings: [expect.stringContaining("not UTF-8")],
    });
  });

  it("takes gqrx bookmarks", () => {
    const text = `# Tag name ; color\nAir ; #ff0000\n\n# Frequency ; Name\n 118100000; "Tower", 5" ; AM-Sync ; 8000; Air,Local\n7030000; QRP; CW-L; 0; Untagged\n`;
    expect(parse(text)).toEqual({
      entries: [
        { name: '"Tower", 5"', frequencyHz: 118_100_000, mode: "sam", bandwidthHz: 8000, tags: ["Air", "Local"] },
        { name: "QRP", frequencyHz: 7_030_000, mode: "cw", tags: [] },
      ],
      warnings: [],
    });
  });

  it("takes a plain list, with the usual mode unless told one", () => {
    const text = "145,8M\n121.5 MHz Guard\n96300000\n446.1M,Yard";
    expect(parse(text).entries.map(({ frequencyHz, mode, name }) => [frequencyHz, mode, name])).toEqual([
      [145.8e6, "nfm", ""],
      [121.5e6, "am", "Guard"],
      [96.3e6, "wfm", ""],
      [446.1e6, "nfm", "Yard"],
    ]);
    expect(parse("145.8M", "am").entries[0].mode).toBe("am");
  });

  it("names the line of each row that it cannot use, and keeps the rest", () => {
    const { entries, warnings } = parse(
      `${CHIRP}3,Digital,439.1,,,,,,,,DMR,,\n4,Typo,14x.5,,,,,,,,FM,,\n5,"Open,1\n6,Hidden,145.5`,
    );
    expect(entries).toEqual(MEMORIES);
    expect(warnings).toEqual(
      [/Line 6 .*DMR/, /Line 7 .*14x\.5/, /Line 8 .*quotation/].map((w) => expect.stringMatching(w)),
    );
    expect(parse("7255").warnings).toEqual([expect.stringMatching(/Line 1 .*7255k/)]);
    expect(parse("x\n".repeat(1000)).warnings.at(-1)).toBe("950 more rows were left out.");
  });

  it("leaves out a row that is too long to read, and gives a long cell's remedy", () => {
    const { entries, warnings } = parse(`1${",".repeat(1e6)}1\n${"\r".repeat(2e5)}145.5M\n${"x".repeat(1000)}`);
    expect(entries).toMatchObject([{ frequencyHz: 145.5e6 }]);
    expect(warnings).toEqual([expect.stringMatching(/^Line 1 .*2000 characters/), expect.stringMatching(/x Write it/)]);
  });

  it("refuses what is too large or not text", () => {
    expect(() => parseChannelList(new Uint8Array(5 * 2 ** 20))).toThrow("4 MB");
    expect(() => parse("PK\x03\x04\x14\0\0\0")).toThrow("not a text file");
  });

  it("gives only real frequencies and printable warnings, whatever the text", () => {
    const piece = fc.constantFrom("Frequency", ",", ";", '"', "\n", "\t", "1", "e9", ".", "M", "#", "AM", "\x1b", "-");
    const check = (pieces) => {
      const { entries, warnings } = parse(pieces.join(""));
      expect(entries.every(({ frequencyHz }) => frequencyHz > 0 && Number.isFinite(frequencyHz))).toBe(true);
      expect(warnings.join()).not.toMatch(/\p{Cc}/u);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 40, size: "max" }), check), SEED);
  });
});

describe("writing", () => {
  const text = (...extra) => fc.string({ unit: fc.constantFrom(..."=+-@'aé", ...extra), minLength: 1 });

  it("keeps a CHIRP file's tones, skips and widths", () => {
    expect(parse(formatChannelList(MEMORIES, "chirp")).entries).toEqual(MEMORIES);
  });

  it.each([
    ["gqrx", text(",", '"', "#")],
    ["chirp", text(",", '"', "#", ";")],
  ])("round-trips %s with no cell a formula", (format, name) => {
    const entry = fc.record({
      name,
      frequencyHz: fc.integer({ min: 10_000, max: 2e9 }),
      mode: fc.constantFrom("wfm", "nfm", "am", "usb", "lsb", "cw"),
      tags: fc.array(text(), { maxLength: 3 }),
    });
    const check = (entries) => {
      const file = formatChannelList(entries, format);
      expect(file).not.toMatch(/(^|[,;])"*[=+\-@]/m);
      expect(parse(file)).toEqual({ entries, warnings: [] });
    };
    fc.assert(fc.property(fc.array(entry), check), SEED);
  });

  it("lets no name start a row of its own", () => {
    const file = formatChannelList([{ name: "a\n1000000; b", frequencyHz: 7e6, mode: "cw", tags: [] }], "gqrx");
    expect(parse(file).entries.map(({ name }) => name)).toEqual(["a 1000000, b"]);
  });
});

it("gives a bare frequency the mode that the manual lists for it", () => {
  const { entries } = parseChannelList(new TextEncoder().encode("7.2M\n27.185M\n80M\n121.5M\n145.5M\n"));
  expect(entries.map(({ mode }) => mode)).toEqual(["am", "nfm", "wfm", "am", "nfm"]);
});
