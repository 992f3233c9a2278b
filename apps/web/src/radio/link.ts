import type { ReceiverLink } from "@superhet/receiver";
import {
  connectToServer,
  type PageCommand,
  type PageEvent,
  type ServerEvent,
  startPageReceiver,
} from "@superhet/receiver/browser";

/** Where the receiver runs. This module alone knows how each place is reached. */
export type Place = { kind: "page" } | { kind: "server"; token?: string };

export type LinkEvent = PageEvent | ServerEvent;

/** A link to a server answers the commands that carry the page's own devices and files with a problem. */
export function openLink(place: Place, onEvent: (event: LinkEvent) => void): ReceiverLink<PageCommand> {
  return place.kind === "page" ? startPageReceiver(onEvent) : connectToServer({ token: place.token }, onEvent);
}
