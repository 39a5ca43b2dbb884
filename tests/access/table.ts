// Who may use each page, route and server action. It is written from docs/people.md, not from the code.
import { readFileSync } from "node:fs";
import { OWNER } from "../support/server";
import type { Visitor } from "../support/visitor";
import {
  DATE,
  DRAFT_WORD,
  described,
  packForm,
  passage,
  type Ids,
  type Name,
  type World,
} from "./world";

export interface Case {
  who: Name[];
  /** Makes what one request will use up, or changes the ids that it is about. */
  prepare?(world: World, by: Visitor): Promise<Partial<Ids> | void>;
  query?(ids: Ids): string;
  body?(ids: Ids): unknown;
  /** What those who are allowed get, if it is not 200. */
  status?: number;
  says?: string;
}

const OWNERS: Name[] = ["owner"];
const WRITERS: Name[] = ["owner", "actuary"];
const DRAFT_READERS: Name[] = [...WRITERS, "reviewer"];
const DATA_GIVERS: Name[] = [...WRITERS, "finance"];
const DATA_READERS: Name[] = [...DRAFT_READERS, "finance"];
const RELEASE_READERS: Name[] = [...DRAFT_READERS, "board"];
const FIRM: Name[] = ["owner", "colleague"];
const SIGNED_IN: Name[] = [...DATA_READERS, "board", "stranger", "colleague"];
const ANYONE: Name[] = [...SIGNED_IN, "signed out"];

const YEAR = "/companies/[companyId]/[period]";
const BOARD = "/board/[companyId]/[releaseId]";
const COMPANY = "/api/companies/[companyId]";
const REPORT = `${COMPANY}/reports/[period]`;
const RELEASE = `${COMPANY}/releases/[releaseId]`;
const IMPORT = "/api/imports/[importId]";

const picture = () => readFileSync("docs/overview.png");
const figure = { id: "accounts.shareholders_funds", date: DATE };
const printed = { date: DATE, figure: figure.id, printed: "200", unit: 1, where: "Page 1" };
const comment = () => ({ kind: "add", on: { anchor: "conclusions.opinion" }, text: "Why?" });
const inPeriod = () => "period=2025";
const password = () => ({ password: OWNER.password });
const newRow = () => ({
  kind: "add",
  sheet: "channels",
  date: DATE,
  cells: { channel: crypto.randomUUID(), written_premium: "1" },
});
const rowsOf = (sheet: string) => () => ({
  sheet,
  date: DATE,
  fund: null,
  view: { sorting: [], filters: [] },
  first: 0,
  end: 9,
});
const signed = async ({ signedId }: World) => ({ releaseId: signedId, period: "2024" });
const life = async ({ lifeId }: World) => ({ companyId: lifeId });
const anImport = (world: World, by: Visitor) => world.readImport(by);
const aPerson = (world: World) => world.person();
const aFinding = (world: World) => world.typedNumber();

/** A key is a method and a path as under app/, and then any words that tell two cases apart. */
export const CASES: Record<string, Case> = {
  "GET /sign-in": { who: ANYONE },
  "GET /setup": { who: ANYONE, says: "no longer works" },
  "GET /password": { who: ANYONE, says: "no longer works" },
  "GET /api/health": { who: ANYONE },
  "GET /": { who: SIGNED_IN },
  "GET / searched": { who: SIGNED_IN, query: () => "search=Test" },
  "GET / for one company": { who: SIGNED_IN, query: ({ companyId }) => `company=${companyId}` },
  "GET /api/template": { who: SIGNED_IN },

  "GET /account": { who: SIGNED_IN },
  "POST /api/account/password": {
    who: SIGNED_IN,
    body: () => ({ ...password(), newPassword: OWNER.password }),
  },
  "DELETE /api/account/sessions": { who: SIGNED_IN, body: () => ({}) },
  "POST /api/account/two-factor": { who: SIGNED_IN, body: password },
  "PUT /api/account/two-factor": {
    who: SIGNED_IN,
    body: () => ({ code: "" }),
    status: 422,
    says: "not the code",
  },
  "PATCH /api/account/two-factor": { who: SIGNED_IN, body: password, status: 422, says: "is off" },
  "DELETE /api/account/two-factor": { who: SIGNED_IN, body: password },

  "GET /people": { who: OWNERS },
  "GET /people/[userId]": { who: OWNERS, prepare: aPerson },
  "POST /api/people": {
    who: OWNERS,
    body: ({ companyId }) => ({
      name: "Director",
      email: "director@example.com",
      kind: "client",
      roles: [{ companyId, role: "board" }],
    }),
  },
  "POST /api/people/[userId]": { who: OWNERS, prepare: aPerson, body: () => ({ kind: "staff" }) },
  "DELETE /api/people/[userId]": { who: OWNERS, prepare: aPerson },
  "POST /api/people/[userId]/role": {
    who: OWNERS,
    prepare: aPerson,
    body: ({ companyId }) => ({ companyId, role: "board" }),
  },
  "POST /api/people/[userId]/link": { who: OWNERS, prepare: aPerson },
  "DELETE /api/people/[userId]/two-factor": { who: OWNERS, prepare: aPerson },

  "GET /firm": { who: FIRM },
  "GET /firm/companies": { who: OWNERS },
  "GET /firm/history": { who: OWNERS },
  "GET /api/firm/history": { who: OWNERS },
  "POST /api/firm": { who: OWNERS, body: () => ({ firm: "Made-up Actuaries", colour: "#0f4c5c" }) },
  "DELETE /api/firm": {
    who: OWNERS,
    prepare: (world) => world.template(),
    body: ({ id }) => ({ kind: "template", id }),
  },
  "POST /api/firm/logo": { who: OWNERS, body: picture },
  "GET /api/pictures/[id] the firm's logo": {
    who: SIGNED_IN,
    prepare: (world) => world.idIn("Picture", `"reportId" IS NULL`),
  },
  "DELETE /api/firm/logo": { who: OWNERS },

  "GET /companies/new": { who: FIRM },
  "POST /api/companies": { who: FIRM, body: () => described("Typed Life") },
  "POST /api/companies/from-pack": { who: FIRM, body: () => packForm("Packed Life") },
  "POST /api/companies/import": {
    who: OWNERS,
    prepare: (world) => world.exported(),
    body: ({ bytes }) => bytes,
  },
  [`GET ${COMPANY}/export`]: { who: OWNERS },
  [`DELETE ${COMPANY}`]: {
    who: OWNERS,
    prepare: (world) => world.spareCompany(),
    body: () => ({ name: "Spare Life" }),
  },

  "POST /api/imports": { who: DATA_GIVERS, body: ({ companyId }) => ({ companyId }) },
  "POST /api/imports for a new company": { who: FIRM, body: () => ({}) },
  "GET /imports/[importId]": { who: DATA_GIVERS, prepare: anImport },
  [`GET ${IMPORT}`]: { who: DATA_GIVERS, prepare: anImport },
  [`GET ${IMPORT} of the actuary's`]: {
    who: WRITERS,
    prepare: (world) => world.readImport(world.people.actuary),
  },
  [`GET ${IMPORT} with no company yet`]: {
    who: ["colleague"],
    prepare: ({ people }) => people.colleague.send("POST", "/api/imports", {}),
  },
  [`POST ${IMPORT}`]: { who: DATA_GIVERS, prepare: anImport, body: () => ({}) },
  [`POST ${IMPORT}/files`]: {
    who: DATA_GIVERS,
    prepare: anImport,
    query: () => "name=a.csv",
    body: () => "a,b",
  },
  [`POST ${IMPORT}/confirm`]: { who: DATA_GIVERS, prepare: anImport, body: () => ({ attempt: 1 }) },
  [`DELETE ${IMPORT}`]: { who: DATA_GIVERS, prepare: anImport },
  [`POST ${COMPANY}/uploads`]: { who: DATA_GIVERS, body: () => packForm() },
  [`GET ${COMPANY}/uploads/[uploadId]`]: { who: DRAFT_READERS },
  [`POST ${COMPANY}/matches/forget`]: {
    who: DATA_GIVERS,
    prepare: (world) => world.match(),
    body: ({ id }) => ({ matchId: id }),
  },

  [`GET ${YEAR}/data`]: { who: DATA_READERS },
  [`GET ${YEAR}/data still needed`]: { who: DATA_READERS, query: () => "sheet=checklist" },
  [`GET ${YEAR}/data files`]: { who: DATA_READERS, query: () => "sheet=uploads" },
  [`GET ${YEAR}/data of the actuary's`]: {
    who: DRAFT_READERS,
    query: () => "sheet=entered",
    says: DRAFT_WORD,
  },
  [`GET ${COMPANY}/pack`]: { who: DATA_READERS },
  [`GET ${COMPANY}/checklist`]: { who: DATA_READERS, query: inPeriod },
  [`POST ${COMPANY}/data/rows`]: { who: DATA_READERS, body: rowsOf("assets") },
  [`POST ${COMPANY}/data/rows of the actuary's`]: { who: DRAFT_READERS, body: rowsOf("entered") },
  [`POST ${COMPANY}/data`]: { who: DATA_GIVERS, body: newRow },
  [`POST ${COMPANY}/data of the actuary's`]: {
    who: WRITERS,
    body: () => ({ ...newRow(), sheet: "risks", cells: { risk: crypto.randomUUID() } }),
  },
  [`POST ${COMPANY}/data/block`]: {
    who: DATA_GIVERS,
    body: () => ({ edits: [newRow()] }),
    says: "revisionId",
  },
  [`POST ${COMPANY}/data/undo`]: {
    who: DATA_GIVERS,
    prepare: async (world) => ({
      id: (await world.asOwner("POST", "data/block", { edits: [newRow()] })).revisionId,
    }),
    body: ({ id }) => ({ revisionId: id }),
  },
  [`POST ${COMPANY}/details`]: { who: DATA_GIVERS, body: () => ({ seen: {}, cells: {} }) },

  ...Object.fromEntries(
    [
      "",
      "/performance",
      "/valuation",
      "/policies",
      "/reserving",
      "/matching",
      "/capital",
      "/outlook",
      "/report",
      "/report/compare",
      "/checks",
      "/checks/tie-out",
      "/history",
    ].map((screen) => [`GET ${YEAR}${screen}`, { who: DRAFT_READERS }]),
  ),
  [`GET ${COMPANY}/trace`]: {
    who: DRAFT_READERS,
    query: () => `period=2025&${new URLSearchParams(figure)}`,
  },
  [`GET ${COMPANY}/trace/uses`]: {
    who: DRAFT_READERS,
    query: () => `period=2025&${new URLSearchParams(figure)}`,
  },
  [`GET ${COMPANY}/history`]: { who: DRAFT_READERS },
  [`GET ${COMPANY}/projection`]: {
    who: DRAFT_READERS,
    prepare: (world) => world.policy(),
    query: ({ policy }) => `period=2025&policy=${policy}`,
  },
  [`GET ${COMPANY}/valuation`]: { who: DRAFT_READERS, prepare: life },
  [`POST ${COMPANY}/valuation`]: { who: WRITERS, prepare: life },
  [`DELETE ${COMPANY}/valuation`]: { who: WRITERS, prepare: life },
  [`POST ${COMPANY}/reserving/[period]`]: {
    who: WRITERS,
    prepare: async ({ generalId }) => ({ companyId: generalId }),
    body: () => ({ line: "private_motor", choice: { kind: "basis", cells: {} } }),
  },
  [`POST ${COMPANY}/overrides/preview`]: {
    who: WRITERS,
    body: () => ({ period: "2025", figure, typed: "1" }),
  },
  [`POST ${COMPANY}/overrides`]: {
    who: WRITERS,
    body: () => ({
      period: "2025",
      figure: { id: "ec.life.mortality", date: DATE },
      typed: "5",
      reason: DRAFT_WORD,
      seen: 5,
    }),
  },
  [`POST ${COMPANY}/tie-out/compare`]: {
    who: DRAFT_READERS,
    query: inPeriod,
    body: () => ({ text: "" }),
  },
  [`POST ${COMPANY}/tie-out`]: { who: WRITERS, body: () => ({ action: "keep", rows: [printed] }) },

  "GET /board/[companyId]": { who: RELEASE_READERS, status: 307 },
  [`GET ${BOARD}`]: { who: RELEASE_READERS },
  [`GET ${BOARD}/report`]: { who: RELEASE_READERS, says: "Released words" },
  [`GET ${BOARD}/changes`]: {
    who: RELEASE_READERS,
    prepare: async ({ correctionId }) => ({ releaseId: correctionId }),
  },
  [`GET ${RELEASE}/comments`]: { who: RELEASE_READERS },
  [`POST ${RELEASE}/comments`]: { who: RELEASE_READERS, body: comment },
  [`GET ${RELEASE}/explanation`]: {
    who: RELEASE_READERS,
    query: () => String(new URLSearchParams(figure)),
  },
  [`POST ${RELEASE}/approval`]: { who: [...WRITERS, "board"], body: () => ({ on: DATE }) },
  [`POST ${RELEASE}/pdf`]: { who: RELEASE_READERS, body: () => ({ part: "report" }) },
  [`GET ${RELEASE}/pdf`]: { who: RELEASE_READERS, prepare: signed },
  [`GET ${RELEASE}/archive`]: { who: DRAFT_READERS, prepare: signed },
  "GET /api/pictures/[id] of a draft": {
    who: DRAFT_READERS,
    prepare: async ({ pictureId }) => ({ id: pictureId }),
  },

  [`GET ${COMPANY}/pdf-jobs/[jobId]`]: { who: DRAFT_READERS },
  [`GET ${COMPANY}/pdf-jobs/[jobId] of a release`]: {
    who: RELEASE_READERS,
    prepare: (world) => world.releaseJob(),
  },
  [`GET ${COMPANY}/pdf-jobs/[jobId]/file`]: { who: DRAFT_READERS },
  [`DELETE ${COMPANY}/pdf-jobs/[jobId]`]: {
    who: DRAFT_READERS,
    prepare: (world, by) => world.jobOf(by),
  },
  [`POST ${REPORT}/pdf`]: { who: DRAFT_READERS, body: () => ({ final: false }) },
  [`POST ${REPORT}/pdf to sign`]: {
    who: WRITERS,
    body: () => ({ final: true }),
    status: 422,
    says: "who signs",
  },
  [`POST ${REPORT}/blackline`]: { who: DRAFT_READERS, body: () => ({ whole: false }) },
  [`GET ${REPORT}/export/[format]`]: { who: DRAFT_READERS },
  [`GET ${REPORT}/issued/[version]`]: { who: DRAFT_READERS, prepare: signed },
  [`GET ${REPORT}/comments`]: { who: DRAFT_READERS, says: DRAFT_WORD },
  [`POST ${REPORT}/comments`]: { who: DRAFT_READERS, body: comment },
  [`POST ${REPORT}/ticks`]: {
    who: ["owner", "reviewer"],
    body: () => ({ sectionId: "conclusions", digest: null }),
  },
  [`GET ${REPORT}/findings`]: { who: DRAFT_READERS },
  [`POST ${REPORT}/findings`]: {
    who: WRITERS,
    prepare: aFinding,
    body: ({ finding }) => ({ finding, reason: null }),
  },
  [`POST ${REPORT}/findings/make-live`]: {
    who: WRITERS,
    prepare: aFinding,
    body: ({ finding }) => ({ finding }),
  },
  [`GET ${REPORT}/insertables`]: { who: WRITERS },
  [`POST ${REPORT}/passage`]: {
    who: WRITERS,
    prepare: (world) => world.opinion(DRAFT_WORD),
    body: () => passage(`${DRAFT_WORD} again.`),
  },
  [`POST ${COMPANY}/history/restore`]: {
    who: WRITERS,
    prepare: (world) => world.textChange(),
    body: ({ entry }) => ({ entry, side: "after" }),
  },
  [`POST ${REPORT}/pictures`]: { who: WRITERS, body: picture },
  [`POST ${REPORT}/layout`]: {
    who: WRITERS,
    body: () => ({ kind: "add", title: "Climate", part: "body" }),
  },
  [`POST ${REPORT}/recommendations`]: { who: WRITERS, body: () => ({ kind: "add" }) },
  [`POST ${REPORT}/signatory`]: {
    who: WRITERS,
    body: () => ({ name: "Actuary", qualification: null, firm: null }),
  },
  [`POST ${REPORT}/versions`]: { who: WRITERS, body: () => ({ name: "Kept" }) },
  [`PUT ${REPORT}/template`]: { who: WRITERS, body: () => ({ templateId: null }) },
  [`POST ${REPORT}/template`]: { who: OWNERS, body: () => ({ name: "Ours" }) },
  [`POST ${REPORT}/wording`]: {
    who: OWNERS,
    body: () => ({ passageId: "conclusions.opinion", name: "Ours", everywhere: false }),
  },
  [`POST ${REPORT}/stage`]: { who: WRITERS, body: () => ({ stage: "review" }) },
  [`POST ${REPORT}/reopen`]: { who: WRITERS, prepare: signed },
  [`POST ${REPORT}/roll-forward`]: { who: WRITERS },
};

/** Each server action, with the page whose form calls it. A role opens none of them; a secret does. */
export const ACTIONS = {
  "app/sign-in/actions.ts signIn": "/sign-in",
  "app/sign-in/actions.ts signOut": "/account",
  "app/password/actions.ts spendLink": "/password",
  "app/setup/actions.ts setUpOwner": "/setup",
};
