import { on } from "svelte/events";
import type { Notices } from "../radio/notices.svelte.js";
import { VersionedStore } from "../storage/versioned-store.js";
import { SETTINGS_FORMAT, type Settings } from "./settings.js";

const SAVE_AFTER_MS = 400;

/** The saved settings, as an object that saves itself shortly after any part of it changes. */
export function savedSettings(notices: Notices): Settings {
  const store = new VersionedStore(SETTINGS_FORMAT, () => localStorage, notices.report);
  const settings = $state(store.load());
  let unsaved: Settings | undefined;
  const save = (): void => {
    if (unsaved) store.save(unsaved);
    unsaved = undefined;
  };
  $effect(() => {
    unsaved = $state.snapshot(settings);
    const timer = setTimeout(save, SAVE_AFTER_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => on(window, "pagehide", save));
  return settings;
}
