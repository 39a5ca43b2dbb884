// One company with a person in each role, a signed report, a released one and a later draft.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import pg from "pg";
import { identityOf } from "../../lib/checks/acceptance";
import { startPostgres } from "../../lib/server/runtime/postgres";
import { finished, passage as passageOf, signOver } from "../support/report-steps";
import type { Server } from "../support/server";
import { Visitor, firstOwner } from "../support/visitor";

/** The last two before "signed out" are actuaries of another company: at that client, and of the firm. */
export const NAMES = [
  "owner",
  "actuary",
  "reviewer",
  "finance",
  "board",
  "stranger",
  "colleague",
  "signed out",
] as const;
export type Name = (typeof NAMES)[number];

export const DATE = "2025-12-31";
export const [OURS, THEIRS] = ["Test Life", "Test Rival Assurance"];
/** A word in the draft, its comments and the actuary's sheets, and in nothing that was released. */
export const DRAFT_WORD = "Unreleased";

export interface Ids {
  companyId: string;
  releaseId: string;
  uploadId: string;
  jobId: string;
  period: string;
  format: string;
  version: string;
  id?: string;
  userId?: string;
  importId?: string;
  entry?: number;
  policy?: string;
  finding?: object;
  bytes?: ArrayBuffer;
}

export const described = (name: string) => ({
  name,
  country: "NG",
  currency: "NGN",
  business: "life",
  year_end: DATE,
  takaful: "no",
  reinsurer: "no",
  made_up: "yes",
});

export const passage = (text: string) => passageOf("conclusions.opinion", text);

const FINANCIALS = "item,2024,2025\nshareholders_funds,100000000,234000000\nnet_claims,10,20";

export function packForm(name = OURS): FormData {
  const tables = {
    company: ["field,value", ...Object.entries(described(name))].join("\n"),
    financials: FINANCIALS,
    assets: "name,class,value\nBank,deposit,500",
  };
  const form = new FormData();
  for (const [table, text] of Object.entries(tables))
    form.append("files", new Blob([text]), `${table}.csv`);
  return form;
}

export class World {
  people: Record<Name, Visitor>;
  ids: Ids;
  theirId: string;
  lifeId: string;
  generalId: string;
  signedId: string;
  correctionId: string;
  pictureId: string;
  /** It can be read only while there is no owner. */
  setupForm: FormData;
  database: pg.Client;

  async build(server: Server): Promise<void> {
    this.database = new pg.Client((await startPostgres(server.home)).url);
    await this.database.connect();
    this.setupForm = await new Visitor(server.url).formAt(server.setupLink);
    const owner = await firstOwner(server);
    const create = async (name) =>
      (await owner.send("POST", "/api/companies/from-pack", packForm(name))).companyId;
    const companyId = await create(OURS);
    this.theirId = await create(THEIRS);
    this.lifeId = (await this.idIn("Company", "name LIKE 'Ironwood%'")).id;
    this.generalId = (await this.idIn("Company", "name LIKE 'Acacia%'")).id;

    const people = { owner, "signed out": new Visitor(server.url) };
    for (const role of ["actuary", "reviewer", "finance", "board"]) {
      const roles = Object.fromEntries(
        [companyId, this.lifeId, this.generalId].map((id) => [id, role]),
      );
      people[role] = await owner.invite(role, "client", roles);
    }
    const theirs = { [this.theirId]: "actuary" };
    this.people = {
      ...people,
      stranger: await owner.invite("stranger", "client", theirs),
      colleague: await owner.invite("colleague", "staff", theirs),
    } as typeof this.people;

    const latest = async () => (await this.idIn("Release", `true ORDER BY "createdAt" DESC`)).id;
    const company = `/api/companies/${companyId}`;
    await signOver(owner, company, "2024");
    this.signedId = await latest();
    await owner.send("POST", `${company}/reports/2024/reopen`);
    await signOver(owner, company, "2024", "A word");
    this.correctionId = await latest();

    const report = `${company}/reports/2025`;
    await owner.send("POST", `${report}/passage`, passage("Released words."));
    await owner.send("POST", `${report}/stage`, { stage: "released" });
    await owner.send("POST", `${report}/passage`, passage(`${DRAFT_WORD} words.`));
    await owner.send("POST", `${report}/comments`, {
      kind: "add",
      on: { anchor: "conclusions.opinion" },
      text: DRAFT_WORD,
    });
    await owner.send("POST", `${company}/overrides`, {
      period: "2025",
      figure: { id: "ec.life.mortality", date: DATE },
      typed: "5",
      reason: DRAFT_WORD,
      seen: null,
    });
    this.pictureId = (
      await owner.send("POST", `${report}/pictures`, readFileSync("docs/overview.png"))
    ).picture;
    const { jobId } = await owner.send("POST", `${report}/pdf`, { final: false });
    await finished(owner, company, jobId);
    const uploadId = (await this.idIn("Upload", `"companyId" = '${companyId}'`)).id;
    this.ids = {
      companyId,
      releaseId: await latest(),
      uploadId,
      jobId,
      period: "2025",
      format: "docx",
      version: "1",
    };
  }

  async idIn(table: string, where: string): Promise<{ id: string }> {
    return (await this.database.query(`SELECT id FROM "${table}" WHERE ${where} LIMIT 1`)).rows[0];
  }

  /** What every change adds a row to, or takes one from. */
  async counts(): Promise<object> {
    const tables = [
      "HistoryEntry",
      "PeopleChange",
      "FirmChange",
      "PackImport",
      "Upload",
      "PdfJob",
      "Session",
    ];
    const columns = tables.map((table) => `(SELECT count(*) FROM "${table}") AS "${table}"`);
    return (await this.database.query(`SELECT ${columns.join()}`)).rows[0];
  }

  asOwner(method: string, path: string, body?: unknown) {
    return this.people.owner.send(method, `/api/companies/${this.ids.companyId}/${path}`, body);
  }

  person(): Promise<{ userId: string; link: string }> {
    const email = `${crypto.randomUUID()}@example.com`;
    return this.people.owner.send("POST", "/api/people", {
      name: "Invited",
      email,
      kind: "client",
      roles: [],
    });
  }

  async template(): Promise<{ id: string }> {
    await this.asOwner("POST", "reports/2025/template", { name: "Spare" });
    return this.idIn("OutlineTemplate", "name = 'Spare'");
  }

  /** Everyone with a role at the main company has it at this one too. */
  async spareCompany(): Promise<{ companyId: string }> {
    const { owner } = this.people;
    const { companyId } = await owner.send("POST", "/api/companies", described("Spare Life"));
    for (const role of ["actuary", "reviewer", "finance", "board"])
      await owner.send("POST", `/api/people/${this.people[role].id}/role`, { companyId, role });
    return { companyId };
  }

  async exported(): Promise<{ bytes: ArrayBuffer }> {
    const response = await this.people.owner.request(
      "GET",
      `/api/companies/${this.theirId}/export`,
    );
    return { bytes: await response.arrayBuffer() };
  }

  /** An import that is ready to be confirmed. */
  async readImport(by: Visitor): Promise<{ importId: string }> {
    const { importId } = await by.send("POST", "/api/imports", { companyId: this.ids.companyId });
    const url = `/api/imports/${importId}`;
    await by.send("POST", `${url}/files?name=financials.csv`, FINANCIALS);
    await by.send("POST", url, {});
    while ((await by.send("GET", url)).state === "reading") await pause(50);
    return { importId };
  }

  async match(): Promise<{ id: string }> {
    const id = crypto.randomUUID();
    await this.database.query(
      `INSERT INTO "RememberedMatch" (id, "companyId", "importId", key, value, wording, meaning)
       SELECT $1, "companyId", "importId", 'a', 'b', 'c', 'd' FROM "Upload" WHERE id = $2`,
      [id, this.ids.uploadId],
    );
    return { id };
  }

  async policy(): Promise<{ companyId: string; policy: string }> {
    const { rows } = await this.people.owner.send(
      "POST",
      `/api/companies/${this.lifeId}/data/rows`,
      {
        sheet: "policies",
        date: DATE,
        fund: null,
        view: { sorting: [], filters: [] },
        first: 0,
        end: 1,
      },
    );
    return { companyId: this.lifeId, policy: rows[0].cells.policy_id };
  }

  releaseJob(): Promise<{ jobId: string }> {
    return this.asOwner("POST", `releases/${this.ids.releaseId}/pdf`, { part: "report" });
  }

  /** The finished draft's job, as though this person had asked for it. */
  async jobOf({ email }: Visitor): Promise<void> {
    await this.database.query(
      `UPDATE "PdfJob" SET "actorId" = (SELECT id FROM "User" WHERE email = $1) WHERE id = $2`,
      [email, this.ids.jobId],
    );
  }

  /** Saves over whatever version the opinion has reached. */
  async opinion(text: string): Promise<void> {
    await this.database.query(`UPDATE "PassageEdit" SET session = $1`, [passage(text).session]);
    await this.asOwner("POST", "reports/2025/passage", passage(text));
  }

  async typedNumber(): Promise<{ finding: object }> {
    await this.opinion("Shareholders’ funds were ₦234 million.");
    const findings = await this.asOwner("GET", "reports/2025/findings");
    return { finding: identityOf(findings.find(({ fix }) => fix)) };
  }

  async textChange(): Promise<{ entry: number }> {
    const { rows } = await this.database.query(`
      SELECT count(*) FROM "HistoryEntry" earlier, (
        SELECT id, "companyId" FROM "HistoryEntry"
        WHERE passage IS NOT NULL AND date = '${DATE}' ORDER BY id DESC LIMIT 1) AS last
      WHERE earlier."companyId" = last."companyId" AND earlier.id <= last.id`);
    return { entry: Number(rows[0].count) };
  }
}
