import type { App } from "../app.js";
import { bandwidthOf, limitBandwidth } from "./channels.js";

export interface Shortcut {
  /** As `KeyboardEvent.key` names them, in lower case. The action is told which one it was, as −1 or 1. */
  keys: readonly [string] | readonly [down: string, up: string];
  shown: readonly string[];
  description: string;
  run(app: App, direction: number, isShifted: boolean): void;
}

export const FREQUENCY_INPUT_ID: string = "frequency";
export const HELP_ID: string = "help";
export const BAND_ID: string = "band";

export const SHORTCUTS: readonly Shortcut[] = [
  {
    keys: ["arrowleft", "arrowright"],
    shown: ["←", "→"],
    description: "Tune by a step; ten with Shift",
    run: ({ tuner }, direction, isShifted) => tuner.step(direction * (isShifted ? 10 : 1)),
  },
  {
    keys: ["f"],
    shown: ["F"],
    description: "Type a frequency",
    run: () => document.getElementById(FREQUENCY_INPUT_ID)?.focus(),
  },
  {
    keys: ["[", "]"],
    shown: ["[", "]"],
    description: "Narrow or widen the channel",
    run: ({ tuner }, direction) => {
      const bandwidthHz = Number((bandwidthOf(tuner.active) * 1.1 ** direction).toPrecision(2));
      tuner.update({ bandwidthHz: limitBandwidth(tuner.active.mode, bandwidthHz) });
    },
  },
  {
    keys: ["-", "+"],
    shown: ["−", "+"],
    description: "Zoom",
    run: ({ bandView }, direction) => bandView.zoomOnChannel(2 ** direction),
  },
  { keys: ["0"], shown: ["0"], description: "Show the whole band", run: ({ bandView }) => bandView.showAll() },
  {
    keys: [",", "."],
    shown: [",", "."],
    description: "Go 5 s back or forward",
    run: ({ rewind }, direction) => rewind.skip(5 * direction),
  },
  {
    keys: ["x"],
    shown: ["X"],
    description: "Put a box round the last 5 s of the channel",
    run: ({ selection }) => selection.selectRecent(),
  },
  { keys: ["escape"], shown: ["Esc"], description: "Clear the box", run: ({ selection }) => selection.clear() },
  { keys: ["l"], shown: ["L"], description: "Go back to live", run: ({ rewind }) => rewind.goLive() },
  { keys: ["p"], shown: ["P"], description: "Pause or play a recording", run: ({ rewind }) => rewind.togglePause() },
  {
    keys: ["m"],
    shown: ["M"],
    description: "Mute",
    run: ({ speaker }) => {
      speaker.isMuted = !speaker.isMuted;
    },
  },
  { keys: ["b"], shown: ["B"], description: "Bookmark this frequency", run: ({ bookmarks }) => bookmarks.addTuned() },
  {
    keys: ["?"],
    shown: ["?"],
    description: "Show this help",
    run: () => document.querySelector<HTMLDialogElement>(`#${HELP_ID}`)?.showModal(),
  },
];

const ALIASES: Record<string, string> = { "=": "+" };

/** Runs the shortcut for a key, unless the control that has the focus uses that key itself. */
export function handleKey(app: App, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !event.key) return;
  const key = ALIASES[event.key] ?? event.key.toLowerCase();
  const owners = key.startsWith("arrow")
    ? "input, select, dialog, .leaflet-container"
    : "input:not([type=range], [type=radio], [type=checkbox]), select, dialog, .leaflet-container";
  if (event.target instanceof Element && event.target.closest(owners)) return;
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run(app, key === shortcut.keys[0] ? -1 : 1, event.shiftKey);
}
