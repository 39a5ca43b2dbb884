import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { issueSetupToken } from "@/lib/server/auth/setup";
import { closeDatabase } from "@/lib/server/database/client";
import { migrate } from "@/lib/server/database/migrate";
import { startWorker } from "@/lib/server/jobs/worker";
import { admit } from "@/lib/server/request-guard";
import { loadSamples } from "@/lib/server/runtime/first-start";
import { ballastHome } from "@/lib/server/runtime/home";
import { packageFile } from "@/lib/server/runtime/package";
import { startPostgres, type Postgres } from "@/lib/server/runtime/postgres";
import { publicUrl } from "@/lib/server/runtime/public-url";
import { logRequest } from "@/lib/server/runtime/request-log";
import { inTurn } from "@/lib/server/runtime/turns";
import { watchHealth } from "@/lib/server/runtime/watch";
import { untilSignalled, type Stop } from "./until-signalled";

export interface ServeOptions {
  port?: number;
  host?: string;
  worker: boolean;
}

/** How long a stop waits for the requests under way. */
const DRAIN_MS = 5000;
/** A gigabyte of policies may arrive over a slow line. */
const LONGEST_REQUEST_MS = 60 * 60_000;
/** Longer than a proxy waits, or a connection could be closed just as a request is sent on it. */
const KEEP_ALIVE_MS = 125_000;

async function drain(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await once(server.close(), "close");
  clearInterval(idle);
  clearTimeout(deadline);
}

async function start({ port, host, worker }: Required<ServeOptions>, stops: Stop[]): Promise<void> {
  // Listening comes first, so that a second start fails before it touches the first one's database.
  let handle: RequestListener = (_, response) =>
    response.writeHead(503).end("Ballast is starting.");
  const timeouts = { requestTimeout: LONGEST_REQUEST_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => handle(request, response)).listen(
    port,
    host,
  );
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE"
      ? new Error(`Port ${port} is in use. Set PORT to another.`)
      : error;
  });

  let postgres: Postgres | undefined;
  if (!process.env.DATABASE_URL) {
    console.log(`Starting the database in ${ballastHome()}`);
    postgres = await startPostgres(ballastHome());
    stops.push(postgres.stop);
    process.env.DATABASE_URL = postgres.url;
  }
  await migrate(process.env.DATABASE_URL);
  stops.push(closeDatabase);
  await loadSamples();
  if (worker) stops.push(await startWorker());

  const dev = process.env.NODE_ENV === "development";
  Object.assign(process.env, {
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: dev ? "development" : "production",
  });
  const { default: next } = await import("next");
  const app = next({ dev, dir: packageFile(), hostname: host, port, httpServer: server });
  await app.prepare();
  const pages = app.getRequestHandler();
  const token = await issueSetupToken();
  handle = (request, response) => {
    logRequest(request, response);
    if (admit(request, response)) inTurn(request, response, () => void pages(request, response));
  };
  stops.push(() => drain(server));
  stops.push(watchHealth(postgres));

  const shown = ["0.0.0.0", "::"].includes(host)
    ? "localhost"
    : host.includes(":")
      ? `[${host}]`
      : host;
  const url = publicUrl() ?? `http://${shown}:${port}`;
  if (token)
    console.log(
      `\nCreate the owner's account with this link. It works once:\n${url}/setup?token=${token}`,
    );
  console.log(`\nBallast is ready at ${url}. Ctrl-C stops it.`);
}

/** Runs the database, the worker and the web app until a signal stops them all. */
export async function serve(options: ServeOptions): Promise<void> {
  const port = options.port ?? Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new Error(`PORT is “${process.env.PORT}”. Expected a number from 1 to 65535.`);
  }
  const host = options.host ?? (process.env.BALLAST_HOST || "127.0.0.1");
  // A wrong address is refused before anything starts.
  publicUrl();
  await untilSignalled((stops) => start({ ...options, port, host }, stops));
}
