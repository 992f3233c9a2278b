import type { Receiver } from "../control/receiver.js";
import type { HardwareSettings } from "../protocol/settings.js";
import { openDemoSource } from "../sources/demo-source.js";
import { DongleSource } from "../sources/dongle-source.js";
import { RecordingSource } from "../sources/recording-source.js";
import type { Source } from "../sources/source.js";
import type { PageSource } from "./page-protocol.js";

async function openDongleSource(serial: string | undefined, settings?: Partial<HardwareSettings>): Promise<Source> {
  const { openDongle } = await import("@superhet/rtlsdr-driver/browser");
  return DongleSource.open("dongle", () => openDongle({ serial }), settings);
}

/** Each kind of source loads its own code, which keeps the first visit small. */
async function openPageSource(source: PageSource): Promise<Source> {
  switch (source.kind) {
    case "dongle":
      return openDongleSource(source.serial, source.settings);
    case "demo":
      return openDemoSource(source.settings);
    case "soundcard":
      return new (await import("../sources/soundcard-source.js")).SoundcardSource(source);
    case "file": {
      const { openRecording } = await import("@superhet/iq-files/browser");
      return RecordingSource.adopt(await openRecording(source.files, source.overrides), { paced: true });
    }
  }
}

/** A dongle that vanishes is waited for by its serial, so that another cannot take its place. */
export function playPageSource(receiver: Receiver, request: PageSource): Promise<void> {
  if (request.kind !== "dongle") return receiver.play(() => openPageSource(request), { holdAtEnd: true });
  let serial: string | undefined;
  const open = async (): Promise<Source> => {
    const source = await openPageSource(request);
    serial = source.state.hardware?.serial;
    return source;
  };
  return receiver.play(open, { reopen: (settings) => openDongleSource(serial, settings) });
}
