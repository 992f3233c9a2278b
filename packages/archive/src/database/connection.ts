import { pathToFileURL } from "node:url";
import type Database from "libsql";
import { loadNative } from "../native.js";

export type Value = string | number | null;

/** libsql binds every number as a float, and the search index ignores a range of floats. */
function bindable(values: readonly Value[]): (Value | bigint)[] {
  return values.map((value) => (Number.isSafeInteger(value) ? BigInt(value as number) : value));
}

/** SQLite, with each statement prepared once. */
export class Connection {
  readonly path: string;
  readonly #database: Database.Database;
  readonly #statements: Map<string, Database.Statement> = new Map();
  #isDurable: boolean | undefined;

  /** `parameters` are those of an SQLite URI, such as `mode=ro`. */
  constructor(path: string, parameters: string = "mode=rwc") {
    this.path = path;
    const Sqlite = loadNative<typeof Database>("libsql");
    try {
      this.#database = new Sqlite(`${pathToFileURL(path).href}?${parameters}`);
    } catch (error) {
      // libsql gives this one failure no code.
      throw Object.assign(error as Error, { code: "SQLITE_CANTOPEN" });
    }
  }

  exec(script: string): void {
    this.#database.exec(script);
  }

  run(sql: string, ...values: Value[]): void {
    this.#using(sql, (statement) => statement.run(bindable(values)));
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#using(sql, (statement) => statement.all(bindable(values)) as Row[]);
  }

  /** The first column of the first row. */
  number(sql: string, ...values: Value[]): number | undefined {
    const [row = {}] = this.all<Record<string, number | null>>(sql, ...values);
    return Object.values(row)[0] ?? undefined;
  }

  /** One that is not durable does not wait for the disk, so a power cut may undo it. */
  transaction(work: () => void, isDurable: boolean = true): void {
    if (isDurable !== this.#isDurable) this.exec(`PRAGMA synchronous = ${isDurable ? "FULL" : "NORMAL"}`);
    this.#isDurable = isDurable;
    this.run("BEGIN IMMEDIATE");
    try {
      work();
      this.run("COMMIT");
    } catch (error) {
      // After some failures, such as a full disk, SQLite has rolled back by itself.
      if (this.#database.inTransaction) this.exec("ROLLBACK");
      throw error;
    }
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  #using<Result>(sql: string, use: (statement: Database.Statement) => Result): Result {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    // One that has failed reports that failure again, so it is kept only after a success.
    this.#statements.delete(sql);
    const result = use(statement);
    this.#statements.set(sql, statement);
    return result;
  }
}
