// What each kind of person does in one visit to a company.
import type { Random } from "@/lib/actuarial/random";
import type { Role } from "@/lib/server/roles";

export interface Step {
  /** What the results call it. */
  name: string;
  path: string;
  /** Makes it a save. */
  body?: object;
  /** The browser asks for it as soon as the page before has arrived. */
  follows?: boolean;
}

const SCREENS = [
  "data",
  "performance",
  "valuation",
  "reserving",
  "matching",
  "capital",
  "outlook",
  "checks",
  "history",
];
const SHEETS = ["financials", "assets", "lines", "checklist", "uploads"];
const DATE = "2025-12-31";

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const keyed = items.map((item) => ({ item, key: random.uniform() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

export function visit(role: Role, companyId: string, random: Random, saves: boolean): Step[] {
  const year = `/companies/${companyId}/2025`;
  const api = `/api/companies/${companyId}`;
  const portfolio = { name: "portfolio", path: "/" };
  if (role === "board") {
    const brief = { name: "board’s brief", path: `/board/${companyId}` };
    return [
      portfolio,
      brief,
      { name: "board’s report", path: `/board/${companyId}/RELEASE/report` },
      brief,
    ];
  }
  if (role === "finance") {
    const sheets = shuffled(SHEETS, random).map((sheet) => ({
      name: "data",
      path: `${year}/data?sheet=${sheet}`,
    }));
    const cells = { channel: `Agency ${random.uniform()}`, written_premium: "0" };
    const save = {
      name: "saving a row",
      path: `${api}/data`,
      body: { kind: "add", sheet: "channels", date: DATE, cells },
    };
    return [portfolio, ...(saves ? sheets.toSpliced(3, 0, save) : sheets)];
  }
  const report = [
    { name: "report", path: `${year}/report` },
    { name: "report’s findings", path: `${api}/reports/2025/findings`, follows: true },
    { name: "report’s comments", path: `${api}/reports/2025/comments`, follows: true },
  ];
  const figure = `period=2025&id=accounts.shareholders_funds&date=${DATE}`;
  const trace = [
    { name: "trace", path: `${api}/trace?${figure}` },
    { name: "trace’s uses", path: `${api}/trace/uses?${figure}`, follows: true },
  ];
  const screens = shuffled(SCREENS, random)
    .slice(0, 6)
    .map((name) => [{ name, path: `${year}/${name}` }]);
  const lastYear = { name: "an earlier year", path: `/companies/${companyId}/2024` };
  return [
    portfolio,
    { name: "overview", path: year },
    ...shuffled([...screens, report, trace, [lastYear]], random).flat(),
  ];
}
