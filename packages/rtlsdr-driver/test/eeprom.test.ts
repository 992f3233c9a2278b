import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { DongleError, openTransport, parseEeprom, withSerial } from "../src/index.js";
import { openSimulated, SEED } from "./support.js";

const ignore = () => undefined;

/** Calls `onStore` with each `[offset, value]` sent to the EEPROM. If it returns false, the chip ignores that. */
function watchStores(usb, onStore) {
  const controlOut = usb.controlOut.bind(usb);
  usb.controlOut = async (value, index, data) => {
    if (value === 0xa0 && data.length > 1 && onStore([...data]) === false) return;
    await controlOut(value, index, data);
  };
}

test("a new serial is backed up first, and only the bytes that differ are written", async () => {
  const { usb, dongle } = await openSimulated();
  const present = await dongle.readEeprom();
  const log = [];
  watchStores(usb, (store) => log.push(store));
  await dongle.writeEeprom(withSerial(present, "00000029"), (backup) => log.push(backup));
  // 9 bytes of header, 16 of "Realtek", 28 of "RTL2838UHIDIR", 2 of descriptor, and then the serial's characters.
  expect(log).toEqual([present, [69, 0x39], [67, 0x32]]);
  expect(parseEeprom(await dongle.readEeprom())).toEqual({
    vendorId: 0x0bda,
    productId: 0x2838,
    manufacturer: "Realtek",
    product: "RTL2838UHIDIR",
    serial: "00000029",
    showsSerial: true,
    remoteWakeup: false,
    infrared: true,
  });
});

test.each(["", "123456789012", "A B", "A,B", "é"])(
  '"%s" cannot be a serial, of which 11 characters fit',
  async (serial) => {
    const present = await (await openSimulated()).dongle.readEeprom();
    expect(() => withSerial(present, serial)).toThrow(
      expect.objectContaining({ remedy: expect.stringContaining("1 to 11") }),
    );
    expect(withSerial(present, "12345678901").subarray(0x4e)).toEqual(present.subarray(0x4e));
  },
);

test.each([
  ["other ids", (image) => image.with(4, 0x32), /USB ids/],
  ["another product string", (image) => image.with(33, 0x58), /Blog V4/],
  ["no signature", (image) => image.with(0, 0), /28 32/],
  ["a damaged string", (image) => image.with(10, 0), /manufacturer/],
  ["too few bytes", (image) => image.subarray(1), /256 bytes/],
  ["a backup that fails", (image) => withSerial(image, "X"), /disk is full/],
])("nothing is written with %s", async (_name, change, message) => {
  const { usb, dongle } = await openSimulated({ model: "blog-v4" });
  const onStore = vi.fn();
  watchStores(usb, onStore);
  const backUp = () => Promise.reject(new Error("The disk is full."));
  await expect(dongle.writeEeprom(change(await dongle.readEeprom()), backUp)).rejects.toThrow(message);
  expect(onStore).not.toHaveBeenCalled();
});

/** The chip sends a byte and moves on, but the answer is lost, at each read for which `isLost` says so. */
function loseAnswers(usb, isLost) {
  const controlIn = usb.controlIn.bind(usb);
  let count = 0;
  usb.controlIn = async (value, index, length) => {
    const bytes = await controlIn(value, index, length);
    if (value === 0xa0 && isLost(++count)) throw new DongleError("usb-failure", "A USB transfer failed.");
    return bytes;
  };
}

test.each([60, 300])("a backup is whole although read %d had to be repeated", async (lost) => {
  const { usb, dongle } = await openSimulated();
  const present = await dongle.readEeprom();
  const backUp = vi.fn();
  loseAnswers(usb, (count) => count === lost);
  await dongle.writeEeprom(withSerial(present, "ROOF"), backUp);
  expect(backUp.mock.calls).toEqual([[present]]);
});

test("an EEPROM that never reads the same twice is not believed", async () => {
  const { usb, dongle } = await openSimulated();
  loseAnswers(usb, (count) => [12, 280, 550, 820].includes(count));
  await expect(dongle.readEeprom()).rejects.toThrow(/reads differently/);
});

test("a write-protected chip is found out", async () => {
  const { usb, dongle } = await openSimulated();
  watchStores(usb, () => false);
  await expect(dongle.writeEeprom(withSerial(await dongle.readEeprom(), "A"), ignore)).rejects.toThrow(
    /write-protected/,
  );
});

test.each([1, 3, 5])(
  "a write that is cut off after %d bytes leaves a sound EEPROM, which the backup mends",
  async (count) => {
    const { usb, dongle } = await openSimulated({ serial: "1" });
    const backup = await dongle.readEeprom();
    let stores = 0;
    watchStores(usb, () => {
      if (stores++ === count) throw new DongleError("unplugged", "The dongle was unplugged.");
    });
    const failure = { message: expect.stringContaining("half written"), remedy: expect.stringContaining("backup") };
    await expect(dongle.writeEeprom(withSerial(backup, "ROOF"), ignore)).rejects.toMatchObject(failure);
    expect(parseEeprom(await dongle.readEeprom()).serial).toBe("1");
    await dongle.writeEeprom(backup, ignore);
    expect(await dongle.readEeprom()).toEqual(backup);
  },
);

test("any bytes are read or refused", async () => {
  const sound = await (await openSimulated()).dongle.readEeprom();
  const damage = fc.array(fc.tuple(fc.nat(80), fc.nat(255)), { maxLength: 6 });
  const property = fc.property(damage, (changes) => {
    const image = changes.reduce((bytes, [offset, value]) => bytes.with(offset, value), sound);
    try {
      const { manufacturer, product } = parseEeprom(image);
      expect(parseEeprom(withSerial(image, "7"))).toMatchObject({ manufacturer, product, serial: "7" });
    } catch (error) {
      expect(error).toBeInstanceOf(DongleError);
    }
  });
  fc.assert(property, SEED);
});

test.each([
  ["blog-v4", true],
  ["blog-v4-lite", true],
  ["r820t", false],
])("with the infrared bit clear, a %s has its bias tee always on: %s", async (model, alwaysOn) => {
  const { usb, dongle: first } = await openSimulated({ model });
  expect([first.info.biasTeeAlwaysOn, usb.biasTee]).toEqual([false, false]);
  await first.writeEeprom((await first.readEeprom()).with(7, 0x14), ignore);
  await first.close();
  const dongle = await openTransport(usb);
  expect([dongle.info.biasTeeAlwaysOn, usb.biasTee, await dongle.setBiasTee(false)]).toEqual([
    alwaysOn,
    alwaysOn,
    alwaysOn,
  ]);
  await dongle.close();
  expect(usb.biasTee).toBe(alwaysOn);
});
