export type { ServerEvent } from "../remote/client/server-link.js";
export { connectToServer, isServedPage, type ServerOptions } from "./connect-to-server.js";
export type { PageCommand, PageEvent, PageSource, RecordingOverrides } from "./page-protocol.js";
export { startPageReceiver } from "./page-receiver.js";
