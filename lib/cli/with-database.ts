import { closeDatabase } from "@/lib/server/database/client";
import { withConnection } from "@/lib/server/database/connection";
import { migrate } from "@/lib/server/database/migrate";
import { hasLedger } from "@/lib/server/database/migrations";
import { ballastHome } from "@/lib/server/runtime/home";
import { hasDatabase, startPostgres, type Postgres } from "@/lib/server/runtime/postgres";
import { Refusal } from "./refusal";
import { SIGNALS } from "./until-signalled";

const INTERRUPTED = 130;

interface Options {
  /** Takes a database that Ballast has never used, and makes the embedded one if there is none. */
  create?: boolean;
  /** Leaves the schema as it is found. */
  asItIs?: boolean;
}

export function embeddedDatabase(create = false): Promise<Postgres> {
  const home = ballastHome();
  if (create || hasDatabase(home)) return startPostgres(home);
  throw new Refusal(
    `There is no database in ${home}. Set BALLAST_HOME or DATABASE_URL as for \`ballast serve\`.`,
  );
}

/** Runs a command on the outside database, or on the embedded one, which it leaves as it found it. */
export async function withDatabase<Result>(
  work: (url: string) => Promise<Result>,
  { create, asItIs }: Options = {},
): Promise<Result> {
  const embedded = process.env.DATABASE_URL ? undefined : await embeddedDatabase(create);
  const url = (process.env.DATABASE_URL ||= embedded!.url);
  const leave = async (): Promise<void> => {
    if (embedded && !embedded.adopted) await embedded.stop();
  };
  for (const signal of SIGNALS)
    process.on(signal, () => void leave().finally(() => process.exit(INTERRUPTED)));
  try {
    // Setting it up just to answer would leave it unfit to restore into.
    if (!create && !(await withConnection(url, hasLedger)))
      throw new Refusal("Ballast has never used this database.");
    if (!asItIs) await migrate(url);
    return await work(url);
  } finally {
    await closeDatabase();
    await leave();
  }
}
