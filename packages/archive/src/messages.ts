import type { Problem } from "./errors.js";
import type { ArchiveStatus, Limits } from "./types.js";
import type { Archivist, News } from "./writing/archivist.js";

export type Method = Exclude<keyof Archivist, "status">;

export interface WorkerData {
  folder: string;
  limits: Partial<Limits>;
}

/** A call of one of the archivist's methods. */
export interface Request {
  id: number;
  method: Method;
  values: unknown[];
}

/** It carries the status too, as a second message would wake the other thread again. */
export interface Answer {
  id: number;
  result?: unknown;
  problem?: Problem;
  status: ArchiveStatus;
}

export type Reply = News | Answer;
