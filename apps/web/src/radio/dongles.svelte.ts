import type { DongleDescription } from "@superhet/rtlsdr-driver";
import { listDongles, requestDongle, watchDongles } from "@superhet/rtlsdr-driver/browser";
import type { Notices } from "./notices.svelte.js";

/** The dongles that are plugged in and that this site has been given. */
export class Dongles {
  readonly isSupported: boolean = "usb" in navigator;
  granted: readonly DongleDescription[] = $state.raw([]);
  #wanted: DongleDescription | undefined = $state.raw();
  readonly #notices: Notices;

  constructor(notices: Notices, onChange: () => void) {
    this.#notices = notices;
    if (!this.isSupported) return;
    void this.refresh();
    $effect(() => watchDongles(() => this.refresh().then(onChange), notices.reportError));
  }

  /** The one that was chosen, if it is here. Many dongles share a serial, and an unplug shifts the indexes. */
  get chosen(): DongleDescription | undefined {
    const namesakes = this.granted.filter(({ serial }) => serial === this.#wanted?.serial);
    return namesakes.find(({ index }) => index === this.#wanted?.index) ?? namesakes[0];
  }

  choose(dongle: DongleDescription): void {
    this.#wanted = dongle;
  }

  /** A failure is reported and no more, because the other sources work without USB. */
  async refresh(): Promise<void> {
    try {
      if (this.isSupported) this.granted = await listDongles();
    } catch (error) {
      this.#notices.reportError(error);
    }
  }

  /** Shows the browser's chooser, which it does only straight after a click. */
  async request(): Promise<DongleDescription | undefined> {
    const chosen = await requestDongle();
    await this.refresh();
    return chosen;
  }
}
