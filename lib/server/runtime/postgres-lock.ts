// Whether Postgres's lock file speaks of a server on this very folder. A crash leaves the file
// behind, and a copy of a folder brings the original's.
import { once } from "node:events";
import * as fs from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import pg from "pg";
import { log } from "./log";

const WRONG_PASSWORD = "28P01";

const lockIn = (data: string): string => join(data, "postmaster.pid");

function textOf(path: string): string | undefined {
  try {
    return fs.readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** A path that leads nowhere may be this folder's before a move, or in another container. */
function isAnother(path: string, data: string): boolean {
  try {
    const [theirs, ours] = [fs.statSync(path), fs.statSync(data)];
    return theirs.dev !== ours.dev || theirs.ino !== ours.ino;
  } catch {
    return false;
  }
}

/** A server that cannot answer yet, as during recovery, has the benefit of the doubt. */
async function servesAnother(connectionString: string, data: string): Promise<boolean> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 3000 });
  client.on("error", () => {});
  try {
    await client.connect();
    return isAnother((await client.query("SHOW data_directory")).rows[0].data_directory, data);
  } catch (error) {
    return error instanceof pg.DatabaseError && error.code === WRONG_PASSWORD;
  } finally {
    await client.end();
  }
}

/** The port of this folder's server if it is running, such as one that outlived a killed Ballast. */
export async function runningPort(
  data: string,
  urlAt: (port: number) => string,
): Promise<number | undefined> {
  const [, folder = "", , listed] = textOf(lockIn(data))?.split("\n") ?? [];
  const port = Number(listed);
  if (!port || isAnother(folder, data) || !(await isListening(port))) return undefined;
  return (await servesAnother(urlAt(port), data)) ? undefined : port;
}

/** Postgres takes any process with the id for its server, even a dead one that no parent has reaped. */
function isOtherProgram(pid: string): boolean {
  const [, name, state] = /\((.*)\) (\S)/s.exec(textOf(`/proc/${pid}/stat`) ?? "") ?? [];
  return name !== undefined && (name !== "postgres" || state === "Z");
}

/** Removes a lock that is surely no running server's. Postgres judges any other for itself. */
export function clearStaleLock(data: string): void {
  const text = textOf(lockIn(data));
  if (text === undefined) return;
  const [pid = "", folder = ""] = text.split("\n");
  const isCopy = isAnother(folder, data);
  if (isCopy)
    log.warn("This database was copied while in use, and may be damaged. A backup is safer", {
      from: folder,
    });
  // A crash can leave the file empty.
  if (isCopy || text === "" || isOtherProgram(pid)) fs.rmSync(lockIn(data), { force: true });
}
