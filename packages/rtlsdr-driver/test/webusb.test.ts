import { afterEach, expect, test, vi } from "vitest";
import { claimDevice } from "../src/browser/webusb-transport.js";
import { DongleError, openTransport } from "../src/index.js";
import { SimulatedDongle } from "../src/testing/index.js";
import { finish, pretendToBeOn, take } from "./support.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const refused = () => Promise.reject(new DOMException("Unable to claim interface.", "NetworkError"));
const silent = () => new Promise(() => undefined);

/** A `USBDevice` in front of a simulated dongle. `releaseCancels` is false of Chromium on Windows. */
function usbDevice(usb, { releaseCancels = true } = {}) {
  const device = {
    configuration: {},
    opened: false,
    claimed: false,
    readBytes: [],
    open: async () => {
      device.opened = true;
    },
    close: async () => {
      Object.assign(device, { opened: false, claimed: false });
      await usb.close();
    },
    claimInterface: async () => {
      device.claimed = device.opened;
    },
    releaseInterface: async () => {
      device.claimed = false;
      if (releaseCancels) await usb.cancelBulk();
    },
    controlTransferIn: async ({ value, index }, length) => ({
      data: new DataView((await usb.controlIn(value, index, length)).buffer),
    }),
    controlTransferOut: async ({ value, index }, data) => {
      if (!device.opened) throw new DOMException("The device must be opened first.", "InvalidStateError");
      await usb.controlOut(value, index, data);
      return {};
    },
    transferIn: async (_endpoint, length) => {
      if (!device.claimed) throw new DOMException("The interface is not claimed.", "InvalidStateError");
      device.readBytes.push(length);
      const bytes = new Uint8Array(length);
      return { data: new DataView(bytes.buffer, 0, await usb.bulkIn(bytes)) };
    },
  };
  return device;
}

test.each([
  ["win32", refused, "no-driver", /Zadig/],
  ["win32", silent, "no-driver", /Zadig/],
  ["linux", refused, "busy", /rmmod/],
  ["linux", silent, "no-answer", /Unplug/],
  ["darwin", refused, "busy", /Close/],
])(
  "on %s, a claim that is %o is %s within seconds, and the device is closed",
  async (platform, claim, code, remedy) => {
    vi.useFakeTimers();
    pretendToBeOn(platform);
    const device = Object.assign(usbDevice(new SimulatedDongle()), { claimInterface: claim });
    const started = performance.now();
    await expect(finish(claimDevice(device))).rejects.toMatchObject({ code, remedy: expect.stringMatching(remedy) });
    expect(performance.now() - started).toBeLessThan(4000);
    expect(device.opened).toBe(false);
  },
);

test.each([
  "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Mobile Safari/537.36",
  "Mozilla/5.0 (X11; CrOS x86_64 14541.0.0) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36",
])("no remedy needs a Linux shell in %s", async (userAgent) => {
  pretendToBeOn("linux");
  vi.stubGlobal("navigator", { userAgent });
  const errors = ["not-found", "no-permission", "busy", "usb-unavailable"].map((code) => new DongleError(code, ""));
  for (const step of ["open", "claimInterface"]) {
    errors.push(await claimDevice({ ...usbDevice(new SimulatedDongle()), [step]: refused }).catch((error) => error));
  }
  for (const { remedy } of errors) expect(remedy).not.toMatch(/sudo|udev|lsusb|rmmod/);
});

test.each([
  ["linux", true],
  ["linux", false],
  ["win32", false],
])(
  "on %s, where releasing cancels reads: %s, no old read takes samples of a new rate",
  async (platform, releaseCancels) => {
    vi.useFakeTimers();
    pretendToBeOn(platform);
    const usb = new SimulatedDongle();
    const device = usbDevice(usb, { releaseCancels });
    const dongle = await openTransport(await claimDevice(device), { sampleRateHz: 2.4e6 });
    await finish(take(dongle.stream({ blockSeconds: 0.25 }), 1));
    await finish(dongle.setSampleRate(240e3));
    const started = performance.now();
    const blocks = await finish(
      take(dongle.stream({ blockSeconds: 0.1 }), 2, (seen) => {
        if (seen === 1) expect(performance.now() - started).toBeLessThan(150);
      }),
    );
    expect(blocks).toMatchObject([{ position: 0 }, { droppedSamples: 0, tuning: { sampleRateHz: 240e3 } }]);
    await finish(dongle.close());
    expect([usb.isShutDown, device.opened]).toEqual([true, false]);
  },
);

test.each([
  ["win32", 0.05, 0.05],
  ["linux", 0.016, 0.001],
])("on %s, blocks of 1 ms are read %d s at first, and then %d s at a time", async (platform, firstSeconds, seconds) => {
  vi.useFakeTimers();
  pretendToBeOn(platform);
  const device = usbDevice(new SimulatedDongle());
  const dongle = await openTransport(await claimDevice(device), { sampleRateHz: 2.048e6 });
  await finish(take(dongle.stream({ blockSeconds: 0.001 }), 2));
  await finish(dongle.close());
  expect(device.readBytes[0]).toBe(2 * 2.048e6 * firstSeconds);
  expect(new Set(device.readBytes.slice(1))).toEqual(new Set([2 * 2.048e6 * seconds]));
});
