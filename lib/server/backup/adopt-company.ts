// An export is loaded and migrated in a schema of its own, and only then copied in beside the rest.
import { randomUUID } from "node:crypto";
import { quoted, type Connection } from "../database/connection";
import { readCatalogue, type Table } from "./catalogue";
import { companyTables } from "./company-tables";
import { damaged, type Contents, type Progress } from "./file";
import { load } from "./load";

const STAGING = "ballast_import";
const IMPORT_LOCK = 72_707_370;

export interface Adopted {
  companyId: string;
  name: string;
}

/**
 * Gives new keys to rows whose keys are taken, and foreign keys follow. No document, source or file
 * is rewritten: a row that they name by its id keeps that id as its `firstId`.
 */
async function rekey(client: Connection, { name, columns }: Table, home: string): Promise<void> {
  const [table, live] = [quoted(name), `${home}.${quoted(name)}`];
  const id = columns.find((column) => column.name === "id");
  if (id?.sequence) {
    // These numbers give the rows their order. Negating frees them first.
    await client.query(`UPDATE ${table} SET id = -id`);
    await client.query(
      `WITH fresh AS MATERIALIZED (
         SELECT id, nextval(pg_get_serial_sequence($1, 'id')) AS number
         FROM (SELECT id FROM ${table} ORDER BY id DESC) AS oldest_first)
       UPDATE ${table} SET id = number FROM fresh WHERE fresh.id = ${table}.id`,
      [live],
    );
  } else if (id) {
    const remembers = columns.some((column) => column.name === "firstId");
    await client.query(`UPDATE ${table}
      SET id = gen_random_uuid() ${remembers ? `, "firstId" = coalesce("firstId", id)` : ""}
      WHERE id IN (SELECT id FROM ${live})`);
  }
}

/** A copy could not be told from its original, least of all when one is to be deleted. */
async function nameForCopy(client: Connection, name: string, home: string): Promise<string> {
  const { rows } = await client.query(`SELECT name FROM ${home}."Company"`);
  const taken = new Set(rows.map((row) => row.name));
  let distinct = name;
  for (let copy = 1; taken.has(distinct); copy++)
    distinct = `${name} (copy${copy > 1 ? ` ${copy}` : ""})`;
  if (distinct !== name)
    await client.query(`UPDATE "Company" SET name = $1, "dataVersion" = $2`, [
      distinct,
      randomUUID(),
    ]);
  return distinct;
}

/** Works within the caller's transaction. */
export async function adoptCompany(
  client: Connection,
  contents: Contents,
  progress?: Progress,
): Promise<Adopted> {
  await client.query("SELECT pg_advisory_xact_lock($1)", [IMPORT_LOCK]);
  const home = quoted((await client.query("SELECT current_schema()")).rows[0].current_schema);
  await client.query(`CREATE SCHEMA ${STAGING}; SET LOCAL search_path = ${STAGING}`);
  // Its foreign keys are checked there, so no row of the file can attach itself to another company.
  await load(client, contents, progress);
  const { rows: companies } = await client.query(`SELECT id, name FROM "Company"`);
  if (companies.length !== 1) throw damaged(`it holds ${companies.length} companies`);
  const tables = companyTables(await readCatalogue(client), companies[0].id);

  for (const { name } of tables)
    await client.query(`ALTER TABLE ${quoted(name)} DISABLE TRIGGER USER`);
  // The firm may have the logo already. A reading that was under way has no job here.
  await client.query(`
    DELETE FROM "Picture" WHERE "reportId" IS NULL AND id IN (SELECT id FROM ${home}."Picture");
    UPDATE "PackImport" SET state = 'failed' WHERE state = 'reading'`);
  for (const table of tables) await rekey(client, table, home);
  // Another company's name changes nothing, or this one's people could tell that it is here.
  const isCopy = (await client.query(`SELECT id FROM "Company"`)).rows[0].id !== companies[0].id;
  const name = isCopy ? await nameForCopy(client, companies[0].name, home) : companies[0].name;

  // In one statement, foreign keys are checked at the end, so the order of the tables is free.
  const copies = tables.map((table, index) => {
    const columns = table.columns.map((column) => quoted(column.name));
    return `copy_${index} AS (INSERT INTO ${home}.${quoted(table.name)} (${columns})
      SELECT ${columns} FROM ${quoted(table.name)})`;
  });
  const { rows } = await client.query(`WITH ${copies} SELECT id FROM "Company"`);
  await client.query(`SET LOCAL search_path = ${home}; DROP SCHEMA ${STAGING} CASCADE`);
  return { companyId: rows[0].id, name };
}
