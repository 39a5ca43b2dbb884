// Trial balances, management accounts, schedules and actuarial tables, as their own systems print them.
import { describe, expect, test } from "vitest";
import { accepted, amountsOf, csvPack, refused } from "./packs";

const csv = (...rows: string[]): string => rows.join("\n");
const read = (name: string, ...rows: string[]): ReturnType<typeof accepted> =>
  accepted(csvPack({ [name]: csv(...rows) }));
const notesOf = ({ notes }: ReturnType<typeof accepted>): string =>
  notes.map(({ found, message }) => `${found ?? ""}: ${message}`).join("\n");
const byDate = ({ financials }: ReturnType<typeof accepted>): Record<string, number> =>
  Object.fromEntries(financials.map(({ date, value }) => [date, value]));

describe("a trial balance", () => {
  // Each account with its balance, debits positive.
  const ACCOUNTS: [string, number][] = [
    ["Gross earned premium", -1000],
    ["Net claims incurred", 450],
    ["Change in life fund", -30],
    ["Salaries and wages", 80],
    ["Depreciation", 20],
    ["Treasury bills", 1440],
    ["Motor vehicles", 100],
    ["Accumulated depreciation - motor vehicles", -40],
    ["Share capital", -1000],
    ["Preference share capital", -120],
    ["Retained earnings", 100],
  ];
  const sides = (balance: number, nil: string): string =>
    balance > 0 ? `${balance},${nil}` : `${nil},${-balance}`;

  test.each<[string, string, (balance: number) => string]>([
    ["debits and credits", "Account,Debit,Credit", (balance) => sides(balance, "")],
    ["noughts on the other side", "Account,Dr,Cr", (balance) => sides(balance, "0")],
    ["signs", "Account,2025", String],
    [
      "a column that names the side",
      "Account,Balance,Dr/Cr",
      (balance) => `${Math.abs(balance)},${balance > 0 ? "Dr" : "Cr"}`,
    ],
    [
      "the period's entries before the balance",
      "Account,Opening balance,Debit,Credit,Closing balance",
      (balance) => `${balance - 4},7,3,${balance}`,
    ],
    [
      "opening and closing pairs",
      ",Opening balance,,Closing balance,\nAccount,Debit,Credit,Debit,Credit",
      (balance) => `${sides(balance / 2, "-")},${sides(balance, "-")}`,
    ],
  ])("is read with %s", (_name, header, cells) => {
    const dataset = read("TB", header, ...ACCOUNTS.map(([name, sum]) => `${name},${cells(sum)}`));
    expect(amountsOf(dataset)).toEqual({
      "2025 financials gross_earned_premium": 1000,
      "2025 financials net_claims": 450,
      "2025 financials change_in_provisions": -30,
      "2025 financials management_expenses": 100,
      "2025 financials ordinary_shares": 1000,
      "2025 financials preference_shares": 120,
      "2025 financials retained_earnings": -100,
      "2025 assets government_bond": 1440,
      "2025 assets equipment": 60,
    });
    expect(notesOf(dataset)).toContain("leave out the year’s result");
  });

  test("traces a credit to its own cell", () => {
    const { financials } = read("TB", "Account,Debit,Credit", "Investment income,,300");
    expect(financials[0]).toMatchObject({
      value: 300,
      source: { upload: { row: 2, columns: { value: "C" } } },
    });
  });
});

const HALF = "Income statement for the six months ended 30 June 2026";

test.each<[string, string[], Record<string, number>]>([
  [
    "the month beside the year to date, each by year",
    [HALF, ",Current month,,Year to date,", ",2026,2025,2026,2025", "Net claims,40,45,250,220"],
    { "2026-06-30": 250, "2025-06-30": 220 },
  ],
  [
    "the month beside the year to date, in one row",
    ["Item,Dec-25,YTD Dec-25,YTD Dec-24", "Net claims,40,500,480"],
    { "2025-12-31": 500, "2024-12-31": 480 },
  ],
  [
    "actual beside last year",
    [",Actual,Budget,Prior year", "Net claims,30,40,20"],
    { "2025-12-31": 30, "2024-12-31": 20 },
  ],
  [
    "this year and last under an interim title",
    [HALF, ",Current year,Prior year", "Net claims,250,220"],
    { "2026-06-30": 250, "2025-06-30": 220 },
  ],
  [
    "this year and last under an earlier year's title",
    ["For the year ended 31 December 2024", ",Current year,Prior year", "Net claims,250,220"],
    { "2024-12-31": 250, "2023-12-31": 220 },
  ],
  [
    "the full year beside two half years",
    [HALF, ",Half year 2026,Half year 2025,Full year 2025", "Net claims,250,220,500"],
    { "2026-06-30": 250, "2025-06-30": 220, "2025-12-31": 500 },
  ],
  [
    "the year end beside an interim balance sheet",
    ["Balance sheet as at 30 June 2026", ",2026,2025", "Share capital,600,550"],
    { "2026-06-30": 600, "2025-12-31": 550 },
  ],
  [
    "quarters that add up as they go",
    [",Q1 2025,Q2 2025,Q4 2025", "Net claims,10,21,45"],
    { "2025-03-31": 10, "2025-06-30": 21, "2025-12-31": 45 },
  ],
  [
    "only the first of quarters that stand alone",
    [",Q1 2025,Q2 2025,Q4 2025", "Net claims,10,11,13"],
    { "2025-03-31": 10 },
  ],
  ["no second half as the year", [",H1 2025,H2 2025", "Net claims,25,27"], { "2025-06-30": 25 }],
  ["no quarter as the year", ["Quarter ended 31 December 2025", ",2025", "Net claims,25"], {}],
  ["no month as the year", ["For the month of December 2025", ",Actual", "Net claims,25"], {}],
  ["no budget year", [",2025B,2025A", "Net claims,30,25"], { "2025-12-31": 25 }],
  [
    "no budget section",
    [",2025", "Actual,", "Net claims,25", "Budget,", "Investment income,70"],
    { "2025-12-31": 25 },
  ],
  [
    "no percentage or foreign amount as money",
    [",2025", "Net claims,25", "Management expenses %,10", "Profit after tax (US$'000),4"],
    { "2025-12-31": 25 },
  ],
  [
    "the closing balance of a movement",
    [
      ",2025",
      "Retained earnings at 1 January,100",
      "Retained earnings at 31 December,140",
      "Share capital,140",
    ],
    { "2025-12-31": 140 },
  ],
])("reads %s", (_name, rows, amounts) => {
  expect(byDate(read("Accounts", ...rows))).toEqual(amounts);
});

test.each<[string, string, string[], Record<string, number>]>([
  [
    "gross, reinsurance and net columns",
    "Revenue account",
    [",Gross,Reinsurance,Net", "Earned premium,1000,200,800", "Claims incurred,600,150,450"],
    {
      "2025 financials gross_earned_premium": 1000,
      "2025 financials reinsurance_cost": 200,
      "2025 financials gross_claims": 600,
      "2025 financials reinsurance_recoveries": 150,
      "2025 financials net_claims": 450,
    },
  ],
  [
    "a holding of 1,000 units as no table in thousands",
    "Equities",
    ["Company,Units,Price,Market value", "Cement,1000,300,300000", "Telecoms,500,200,100000"],
    { "2025 assets equity": 400000 },
  ],
  [
    "deposits by bank and principal",
    "Placements",
    ["Bank,Principal,Rate,Accrued interest,Maturity value", "Bank A,1000,15%,12,1037"],
    { "2025 assets deposit": 1012 },
  ],
  [
    "valuations beside their gain",
    "Investment property",
    ["Property,Valuation 2024,Fair value gain,Valuation 2025", "Flats,500,50,550"],
    { "2024 assets investment_property": 500, "2025 assets investment_property": 550 },
  ],
  [
    "computers among the fixed assets",
    "Fixed assets",
    ["Asset,Cost,Net book value", "Motor vehicles,100,60", "Computers,50,20"],
    { "2025 assets equipment": 60, "2025 assets computers": 20 },
  ],
  [
    "each line's year to date",
    "Gross written premium",
    [",Month,,YTD,", "Class,Actual,Budget,Actual,Budget", "Term,10,11,120,130"],
    { "2025 lines term written_premium": 120 },
  ],
  [
    "each line's closing reserve",
    "Outstanding claims",
    ["Class,Opening,Movement,Closing", "Term,100,20,120"],
    { "2025 lines term claims_reserve": 120 },
  ],
  [
    "IFRS 17's liabilities as no liability insurance",
    "Note",
    [
      ",Liability for remaining coverage,Liability for incurred claims,Total",
      "Insurance service expenses,100,600,700",
    ],
    { "2025 financials insurance_service_expenses": 700 },
  ],
  [
    "no commission rates as amounts",
    "Commission",
    ["Commission rates", "Class,2025", "Term,12.5"],
    {},
  ],
  [
    "no contract as a line of business",
    "Register",
    ["Policy No,Class,From,To,Gross premium,Net premium", "A1,Motor,15/03/2025,14/03/2026,100,80"],
    {},
  ],
])("reads %s", (_name, sheet, rows, amounts) => {
  expect(amountsOf(read(sheet, ...rows))).toEqual(amounts);
});

test("a part of the equity that is not recognised is listed", () => {
  const rows = ["Equity,2025", "Share capital,1000", "Deposit for shares,200", "Total equity,1200"];
  expect(notesOf(read("Balance sheet", ...rows))).toContain("Deposit for shares: Not read");
});

describe("mortality", () => {
  const rates = (...rows: string[]): unknown[] =>
    read("Mortality", ...rows).mortality.map(({ date, table, rate }) => [date, table, rate]);

  test("for men and women is two tables, in the title's unit and not at its year", () => {
    expect(rates("KE 2007-2010 (rates per 1,000)", "Age,Male,Female", "30,0.9,0.8")).toEqual([
      ["2025-12-31", "KE 2007-2010 Male", 0.0009],
      ["2025-12-31", "KE 2007-2010 Female", 0.0008],
    ]);
  });

  test("is not taken from survivors or select rates", () => {
    expect(rates(",Males,,Females,", "Age,lx,qx,lx,qx", "30,9000,0.002,9500,0.001")).toEqual([
      ["2025-12-31", "Males", 0.002],
      ["2025-12-31", "Females", 0.001],
    ]);
  });
});

test.each<[string, string[], number[][]]>([
  [
    "future years",
    ["Year,Premiums,Claims,Expenses", "2026,100,300,20", "2027,90,280,18"],
    [
      [0.5, 100, 300, 20],
      [1.5, 90, 280, 18],
    ],
  ],
  [
    "future years across",
    [",2026,2027", "Premiums,100,90", "Benefits,300,280", "Expenses,20,18"],
    [
      [0.5, 100, 300, 20],
      [1.5, 90, 280, 18],
    ],
  ],
  [
    "what is left of the year",
    [
      "As at 30 June 2026",
      "Year,Premiums,Claims,Expenses",
      "2026,50,(150),(10)",
      "2027,90,(280),(18)",
    ],
    [
      [0.25, 50, 150, 10],
      [1, 90, 280, 18],
    ],
  ],
  ["months", ["Month,Premiums,Claims,Expenses", "3,100,300,20"], [[0.25, 100, 300, 20]]],
  ["dates", ["Date,Premiums,Claims,Expenses", "30/09/2026,100,300,20"], [[0.75, 100, 300, 20]]],
  [
    "kinds of outgo",
    ["Time,Premiums,Death claims,Maturities,Commission,Expenses", "1,100,30,200,5,20"],
    [[1, 100, 230, 25]],
  ],
  [
    "kinds of outgo and their total",
    ["Time,Premiums,Death claims,Maturities,Benefits,Expenses", "1,100,30,200,230,20"],
    [[1, 100, 230, 20]],
  ],
])("reads cash flows by %s", (_name, rows, flows) => {
  expect(
    read("Cash flows", ...rows).cash_flows.map((row) => [
      row.time,
      row.premiums,
      row.benefits,
      row.expenses,
    ]),
  ).toEqual(flows);
});

test("reads a yield curve by months", () => {
  const { yield_curve } = read("Yield curve", "Term (months),Rate", "3,15%", "60,16%");
  expect(yield_curve.map(({ term }) => term)).toEqual([0.25, 5]);
});

test("an amount with no label is never dropped unseen", () => {
  const rows = [",2025", "Net claims,25", ",70", "Investment income,12"];
  expect(notesOf(read("Accounts", ...rows))).toContain("the row has no label");
  const template = csvPack({ financials: csv("item,2025", "net_claims,25", ",70") });
  expect(refused(template)).toMatchObject([{ row: 3 }]);
});

test("operating expenses under IFRS 17 are those outside the service result", () => {
  const rows = [
    ",2025",
    "Insurance revenue,1000",
    "Insurance service expenses,(700)",
    "Other operating expenses,(90)",
  ];
  expect(amountsOf(read("Income statement", ...rows))["2025 financials other_expenses"]).toBe(90);
});
