import type { Receiver } from "../control/receiver.js";
import { openDemoSource } from "../sources/demo-source.js";
import { RecordingSource } from "../sources/recording-source.js";
import type { Source } from "../sources/source.js";
import { openUsbSource } from "../sources/usb-source.js";
import type { PageSource } from "./page-protocol.js";

/** Each kind of source loads its own code, which keeps the first visit small. */
async function openPageSource(source: PageSource): Promise<Source> {
  switch (source.kind) {
    case "dongle":
      return openUsbSource(await import("@superhet/rtlsdr-driver/browser"), source);
    case "demo":
      return openDemoSource(source.settings);
    case "soundcard":
      return new (await import("../sources/soundcard-source.js")).SoundcardSource(source);
    case "file": {
      const { openRecording } = await import("@superhet/iq-files/browser");
      return RecordingSource.open(() => openRecording(source.files, source.overrides), { paced: true });
    }
  }
}

export function playPageSource(receiver: Receiver, request: PageSource): Promise<void> {
  if (request.kind !== "dongle") return receiver.play(() => openPageSource(request), { holdAtEnd: true });
  let first: Source;
  const open = async (): Promise<Source> => {
    first = await openPageSource(request);
    return first;
  };
  return receiver.play(open, { reopen: (settings) => first.reopen?.(settings) ?? open() });
}
