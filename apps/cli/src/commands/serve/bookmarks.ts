// The station's own bookmarks: `bookmarks.json`, format `superhet.station-bookmarks`, version 1.
import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { type ChannelEntry, MODES, toProblem } from "@superhet/receiver";
import { loadSaved, pathOf, type SavedFormat, storeSaved } from "../../saved/saved-file.js";
import { say } from "../../terminal/messages.js";
import { isRead, type Route, sendJson, sendText } from "./routes.js";

const MOST_BOOKMARKS = 10_000;
const MOST_BYTES = 4 * 2 ** 20;

function isTone(tone: NonNullable<ChannelEntry["tone"]>): boolean {
  if (tone?.kind === "ctcss") return Number.isFinite(tone.frequencyHz);
  return tone?.kind === "dcs" && typeof tone.code === "string" && typeof tone.inverted === "boolean";
}

/** As strict as the page, which would refuse the whole list for one bad entry. */
function isEntry(entry: ChannelEntry): boolean {
  return (
    typeof entry?.name === "string" &&
    Number.isFinite(entry.frequencyHz) &&
    Object.keys(MODES).includes(entry.mode) &&
    (entry.bandwidthHz === undefined || Number.isFinite(entry.bandwidthHz)) &&
    (entry.skip === undefined || typeof entry.skip === "boolean") &&
    (entry.tone === undefined || isTone(entry.tone)) &&
    Array.isArray(entry.tags) &&
    entry.tags.every((tag) => typeof tag === "string")
  );
}

const FILE: SavedFormat<{ bookmarks: ChannelEntry[] }> = {
  fileName: "bookmarks.json",
  format: "superhet.station-bookmarks",
  version: 1,
  subject: "station's bookmarks",
  empty: () => ({ bookmarks: [] }),
  isSound: ({ bookmarks }) =>
    Array.isArray(bookmarks) && bookmarks.length <= MOST_BOOKMARKS && bookmarks.every(isEntry),
};

/**
 * Serves the list to everyone at `/bookmarks`, and lets a controller replace it with a PUT. That must name the revision
 * which it started from, so that of two who edit at once neither loses the other's work.
 */
export class StationBookmarks {
  readonly #onChange: (revision: string) => void;
  #bookmarks: ChannelEntry[] = [];
  #revision = "";
  #editing: Promise<unknown> = Promise.resolve();

  constructor(onChange: (revision: string) => void) {
    this.#onChange = onChange;
  }

  async load(): Promise<void> {
    const { bookmarks } = await loadSaved(FILE).catch((error: unknown) => {
      say(`The bookmarks in ${pathOf(FILE)} are not used: ${toProblem(error).message}`);
      return FILE.empty();
    });
    this.#become(bookmarks);
  }

  readonly route: Route = async (visit, response) => {
    const { url, request, isController } = visit;
    if (url.pathname !== "/bookmarks") return false;
    if (isRead(visit)) return this.#send(response, 200);
    if (request.method !== "PUT")
      return sendText(response.setHeader("Allow", "GET, HEAD, PUT"), 405, "Use GET or PUT.");
    if (!isController) return sendText(response, 403, "Only a controller may change the station's bookmarks.");
    if (!(Number(request.headers["content-length"]) <= MOST_BYTES)) {
      return sendText(response, 413, `Give a Content-Length of ${MOST_BYTES} bytes at most.`);
    }
    const edit = await readEdit(request);
    if (!edit) return sendText(response, 400, `Send JSON with a revision and up to ${MOST_BOOKMARKS} bookmarks.`);
    const done = this.#editing.then(() => this.#replace(edit, response));
    this.#editing = Promise.allSettled([done]);
    return done;
  };

  async #replace({ revision, bookmarks }: Edit, response: ServerResponse): Promise<true> {
    if (revision !== this.#revision) return this.#send(response, 409);
    try {
      // Loading first keeps a newer Superhet's file from being overwritten.
      await loadSaved(FILE);
      await storeSaved(FILE, { bookmarks });
    } catch (error) {
      const remedy = "Its operator can set SUPERHET_HOME to a folder that the server may write to.";
      return sendText(response, 500, `The server could not save its bookmarks: ${toProblem(error).message} ${remedy}`);
    }
    this.#become(bookmarks);
    return this.#send(response, 200);
  }

  #become(bookmarks: ChannelEntry[]): void {
    this.#bookmarks = bookmarks;
    this.#revision = createHash("sha256").update(JSON.stringify(bookmarks)).digest("hex").slice(0, 16);
    this.#onChange(this.#revision);
  }

  #send(response: ServerResponse, status: number): true {
    return sendJson(response, status, { revision: this.#revision, bookmarks: this.#bookmarks });
  }
}

interface Edit {
  revision: string;
  bookmarks: ChannelEntry[];
}

async function readEdit(request: IncomingMessage): Promise<Edit | undefined> {
  try {
    const edit = (await json(request)) as Edit | null;
    return edit && FILE.isSound(edit) ? edit : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
