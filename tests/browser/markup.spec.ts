// Markup and formulas typed into names, comments and cells stay text on screen and in every export.
import ExcelJS from "exceljs";
import { XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { expect, test } from "../support/browser";
import { pdfPages } from "../support/pdf-text";
import { passage, signOver } from "../support/report-steps";
import { startServer } from "../support/server";
import { firstOwner } from "../support/visitor";

const FORMULA = "SUM(7,7)";
/** A formula, markup that would run, the end of a script, an entity and a path. Then its place. */
const typed = (place: string, sign = "=") =>
  `${sign}${FORMULA}"><img src=x onerror=alert(1)></script>&amp;../${place}`;
const DATE = "2025-12-31";

/** What a report prints. */
const PRINTED = ["company", "line", "channel", "risk", "reason", "passage", "section", "firm"];
const SIGNS = { line: "+", channel: "@", asset: "-" };
const at = (place: string) => typed(place, SIGNS[place]);

let server, owner, director, companyId, company, board;

function packForm(tables: Record<string, unknown[][]>): FormData {
  const form = new FormData();
  for (const [name, rows] of Object.entries(tables))
    form.append("files", new Blob([Papa.unparse(rows)]), `${name}.csv`);
  return form;
}

test.beforeAll(async () => {
  test.setTimeout(600_000);
  server = await startServer();
  owner = await firstOwner(server);
  const details = {
    name: at("company"),
    country: "NG",
    currency: "NGN",
    business: "life",
    year_end: DATE,
  };
  const pack = packForm({
    company: [["field", "value"], ...Object.entries(details)],
    financials: [
      ["item", 2025],
      ["shareholders_funds", 2e9],
    ],
    lines: [
      ["line", "class", "written_premium"],
      [at("line"), "term", 5e8],
    ],
    assets: [
      ["name", "class", "value", "counterparty"],
      [at("asset"), "deposit", 3e9, at("bank")],
    ],
    channels: [
      ["channel", "written_premium"],
      [at("channel"), 5e8],
    ],
    risks: [
      ["risk", "likelihood", "impact"],
      [at("risk"), 2, 3],
    ],
    entered: [
      ["figure", "value", "reason"],
      ["ec.life.mortality", 5e6, at("reason")],
    ],
  });
  ({ companyId } = await owner.send("POST", "/api/companies/from-pack", pack));
  company = `/api/companies/${companyId}`;
  const report = `${company}/reports/2025`;
  director = await owner.invite(at("person"), "client", { [companyId]: "board" });
  const comment = (text) => ({ kind: "add", on: { anchor: "conclusions.opinion" }, text });

  await owner.send("POST", "/api/firm", { firm: at("firm"), colour: "#0f4c5c" });
  await owner.send("POST", `${report}/layout`, { kind: "add", title: at("section"), part: "body" });
  const [added] = /added\.[\w-]{36}/.exec(
    await owner.send("GET", `/companies/${companyId}/2025/report`),
  );
  await owner.send("POST", `${report}/passage`, passage(`${added}.own`, at("passage")));
  await owner.send("POST", `${report}/template`, { name: at("template") });
  await signOver(owner, company, "2025");
  await owner.send("POST", `${report}/comments`, comment(at("comment")));
  board = (await director.request("GET", `/board/${companyId}`)).headers.get("location");
  const release = `${company}/releases/${board.split("/").at(-1)}`;
  await director.send("POST", `${release}/comments`, comment(at("question")));
  await director.send("POST", `${release}/approval`, { on: DATE, minute: at("minute") });
});
test.afterAll(() => server.stop());

/** A download's bytes, once its name is shown to be one harmless name. */
async function downloaded(path: string): Promise<Uint8Array> {
  const response = await owner.request("GET", path);
  expect(response.status, path).toBe(200);
  const header = /^attachment; filename="[\w. -]+"; filename\*=UTF-8''((?:%\w\w)+)$/;
  expect(response.headers.get("content-disposition"), path).toMatch(header);
  const [, name] = header.exec(response.headers.get("content-disposition"));
  expect(decodeURIComponent(name), path).toMatch(/^[^/\\]+\.\w+$/);
  return new Uint8Array(await response.arrayBuffer());
}

/** Lines may break anywhere. */
const missing = (text: string, places: string[]): string[] =>
  places.filter((place) => !text.replace(/\s/g, "").includes(at(place).replace(/\s/g, "")));

test("on screen", async ({ page }) => {
  const year = `/companies/${companyId}/2025`;
  const screens = {
    "/": ["company"],
    "/people": ["person", "company"],
    [`/people/${director.id}`]: ["person", "company"],
    "/firm": ["firm", "template"],
    "/firm/history": ["firm", "template", "person"],
    "/firm/companies": ["company"],
    [`${year}/data?sheet=assets`]: ["company", "asset", "bank"],
    [`${year}/data?sheet=entered`]: ["reason"],
    [`${year}/performance`]: ["line", "channel"],
    [`${year}/report`]: [...PRINTED, "comment"],
    [`${year}/history`]: ["person", "comment", "question", "passage", "asset"],
    [board]: ["company", "minute", "question", "person"],
    [`${board}/report`]: PRINTED,
  };
  await owner.enter(page);
  for (const [path, places] of Object.entries(screens)) {
    await page.goto(server.url + path, { waitUntil: "networkidle" });
    // The page's own data is in its scripts, and must not count.
    const shown = await page.locator("header, main, section").allTextContents();
    expect.soft(missing(shown.join(), places), path).toEqual([]);
    await expect(page.locator("[onerror]"), path).toHaveCount(0);
  }
});

test("in the signed PDF and in Word", async () => {
  const pages = await pdfPages(await downloaded(`${company}/reports/2025/issued/1`));
  expect.soft(missing(pages.join(" "), PRINTED)).toEqual([]);

  const files = unzipSync(await downloaded(`${company}/reports/2025/export/docx`));
  const parts = Object.entries(files)
    .filter(([name]) => name.endsWith(".xml"))
    .map(([, bytes]) => strFromU8(bytes));
  for (const xml of parts) {
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(xml).not.toMatch(/<img|<w:instrText[^<]*SUM\(/);
  }
  const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
  const words = parts
    .join()
    .replace(/<.*?>/g, "")
    .replace(/&\w+;/g, (name) => entities[name]);
  expect(missing(words, PRINTED)).toEqual([]);
});

test("in workbooks", async () => {
  const workbooks = {
    pack: ["company", "line", "asset", "bank", "channel", "risk", "reason"],
    "reports/2025/export/xlsx": ["company", "line", "reason"],
    "checklist?period=2025": [],
  };
  for (const [path, places] of Object.entries(workbooks)) {
    const workbook = await new ExcelJS.Workbook().xlsx.load(await downloaded(`${company}/${path}`));
    const texts = [];
    for (const sheet of workbook.worksheets)
      sheet.eachRow((row) =>
        row.eachCell(({ formula = "", value }) => {
          expect(formula?.replace(/"[^"]*"/g, "") ?? "", path).not.toContain(FORMULA);
          if (typeof value === "string") texts.push(value);
        }),
      );
    expect(missing(texts.join(), places), path).toEqual([]);
  }
});

test("in CSV files and the names of files", async () => {
  const cellsOf = (bytes: Uint8Array): string[] =>
    Papa.parse<string[]>(strFromU8(bytes)).data.flat();
  const history = cellsOf(await downloaded(`${company}/history`));
  expect(
    missing(history.join(), ["person", "comment", "question", "minute", "passage", "asset"]),
  ).toEqual([]);

  // More policies than a workbook takes are given as CSV.
  const rows = Array.from({ length: 5001 }, (_, index) => [
    typed(`policy${index}`, "=+-@"[index % 4]),
    at("product"),
    30,
    12,
    1000,
    10,
  ]);
  const heading = [
    "policy_id",
    "product",
    "age_at_entry",
    "duration_months",
    "sum_assured",
    "premium",
  ];
  const { importId } = await owner.send("POST", "/api/imports", { companyId });
  const url = `/api/imports/${importId}`;
  const name = encodeURIComponent(`${at("file")}\r\nSet-Cookie: a=b policies.csv`);
  await owner.send("POST", `${url}/files?name=${name}`, Papa.unparse([heading, ...rows]));
  await owner.send("POST", url, {});
  await expect.poll(async () => (await owner.send("GET", url)).state).toBe("read");
  expect((await owner.send("GET", url)).preview.problems).toEqual([]);
  await owner.send("POST", `${url}/confirm`, { attempt: 1 });
  const policies = cellsOf(unzipSync(await downloaded(`${company}/pack`))["policies.csv"]);
  expect(policies.filter((cell) => cell.includes(FORMULA))).toHaveLength(2 * rows.length);
  expect([...history, ...policies].filter((cell) => /^ *[=+\-@]/.test(cell))).toEqual([]);

  const uploads = await owner.send("GET", `/companies/${companyId}/2025/data?sheet=uploads`);
  for (const [path] of uploads.matchAll(/(?<=href=")\/api[\w/-]+\/uploads\/[\w-]+/g))
    await downloaded(path);
  await downloaded(`${company}/export`);
  const archive = unzipSync(
    await downloaded(`${company}/releases/${board.split("/").at(-1)}/archive`),
  );
  expect(
    Object.keys(archive).filter((path) => !/^\w[\w./-]*$/.test(path) || path.includes("..")),
  ).toEqual([]);
});
