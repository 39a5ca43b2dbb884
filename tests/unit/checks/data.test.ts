import { describe, expect, test } from "vitest";
import { allFindingsAt, findingsAt, findingsOf } from "@/lib/checks/findings";
import { blocksIssue, groupOf } from "@/lib/checks/kinds";
import { evaluate } from "@/lib/regimes/evaluate";
import { sampleDatasets } from "@/lib/samples";
import { caseDataset, latest, madeUp } from "../figures/packs";

const found = (code, sheets, fields) =>
  findingsAt(latest(madeUp(sheets, fields))).filter((finding) => finding.code === code);
const messages = (...about) => found(...about).map(({ message }) => message);

const LINES = "line,class,written_premium,technical_provisions\nTerm,term,900000,600000";
const assets = (value) => `name,class,value\nCash,cash,${value}`;

describe("a balance sheet", () => {
  const sheets = {
    lines: LINES,
    financials: "item,2025\nshareholders_funds,300000\nother_liabilities,100000",
  };

  test("that is out is an error, with the gap", () => {
    expect(found("balance-sheet", { ...sheets, assets: assets(1_050_000) })).toMatchObject([
      { severity: "error", message: expect.stringContaining("₦50,000 more") },
    ]);
  });

  test("may be out by a rounding", () => {
    expect(found("balance-sheet", { ...sheets, assets: assets(1_000_020) })).toEqual([]);
  });
});

test.each([
  [
    "channels",
    { lines: LINES, channels: "channel,written_premium\nAgents,500000\nBanks,300000" },
    "₦100,000",
  ],
  [
    "a line's channels",
    { lines: LINES, channels: "channel,line,written_premium\nAgents,Term,950000" },
    "₦50,000",
  ],
  [
    "reserves",
    {
      lines:
        "line,class,technical_provisions,premium_reserve,claims_reserve\nFire,fire,1000,400,500",
    },
    "₦100",
  ],
  [
    "an item by line",
    {
      lines: "line,class,net_claims\nFire,fire,4000\nMotor,motor,5000",
      financials: "item,2025\nnet_claims,9900",
    },
    "₦900",
  ],
  [
    "capital",
    {
      financials:
        "item,2025\nordinary_shares,5000\nretained_earnings,2000\nshareholders_funds,7700",
    },
    "₦700",
  ],
  [
    "a treaty's shares",
    { treaties: "line,retention,cover,reinsurer,share\nFire,1,9,A,60%\nFire,1,9,B,50%" },
    "110.0%",
  ],
])("parts that do not sum: %s", (_name, sheets, difference) => {
  expect(messages("parts-differ", sheets)).toEqual([expect.stringContaining(difference)]);
});

test("a part that is unknown, or a cost that no line bears, is no difference", () => {
  const lines = "line,class,net_claims,management_expenses\nFire,fire,4000,100\nMotor,motor,,100";
  expect(
    found("parts-differ", {
      lines,
      financials: "item,2025\nnet_claims,9900\nmanagement_expenses,900",
    }),
  ).toEqual([]);
});

test("a cost with a minus sign is found, and a loss or a negative life reserve is not", () => {
  const financials = "item,2025\nmanagement_expenses,-500\nnet_claims,-700\nprofit_after_tax,-900";
  const lines = "line,class,technical_provisions\nTerm,term,-40";
  expect(found("wrong-sign", { financials, lines })).toMatchObject([
    { severity: "error", message: expect.stringContaining("Management expenses (−₦500)") },
    { severity: "warning", message: expect.stringMatching(/: Net claims \(−₦700\)\./) },
  ]);
});

test.each([
  ["thousands", { financials: "item,2024,2025\nnet_claims,410000,455000000" }, 1],
  [
    "thousands",
    { assets: "year,name,class,value\n2024,Bank,cash,820000000\n2025,Current account,cash,790000" },
    1,
  ],
  [
    "millions",
    { lines: "year,line,class,written_premium\n2024,Term,term,916\n2025,Term,term,870000000" },
    1,
  ],
  [
    "",
    { financials: "item,2024,2025\nnet_claims,410000,20000000\nprofit_after_tax,1000,300000" },
    0,
  ],
])("a slip into %s between years", (unit, sheets, count) => {
  expect(messages("thousandfold", sheets)).toEqual(
    Array(count).fill(expect.stringContaining(unit)),
  );
});

test("an implausible ratio is judged by the kind of business", () => {
  const financials = "item,2025\ngross_earned_premium,1000\nreinsurance_cost,0\nnet_claims,4000";
  expect(messages("implausible-ratio", { financials }, { business: "general" })).toEqual([
    expect.stringContaining("400.0%"),
  ]);
  expect(found("implausible-ratio", { financials })).toEqual([]);
  expect(
    found("implausible-ratio", {
      lines: "line,class,written_premium,net_written_premium\nFire,fire,100,130",
    }),
  ).toHaveLength(1);
});

describe("a valuation", () => {
  // One death benefit of 1,000, certain within the month and not discounted.
  const life = (booked) => ({
    lines: `line,class,technical_provisions\nCover,term,${booked}`,
    policies:
      "policy_id,product,age_at_entry,duration_months,term,sum_assured,premium\n1,Cover,40,0,1,1000,0",
    products: "product,type,mortality_table\nCover,term,Certain",
    mortality: "table,age,rate\nCertain,40,1",
    yield_curve: "term,rate\n1,0",
  });

  test("of life policies is set against the booked provisions", () => {
    expect(messages("valuation-differs", life(800))).toEqual([
      expect.stringContaining("₦200 (25.0%) more"),
    ]);
    expect(found("valuation-differs", life(1000))).toEqual([]);
  });

  test("of claims is set against the booked reserve", () => {
    // Claims double from 12 to 24 months, so 600 is still to be paid on 2025.
    const general = (booked) => ({
      lines: `line,class,premium_reserve,claims_reserve\nFire,fire,0,${booked}`,
      triangles:
        "line,origin,dev_months,paid\nFire,2024,12,500\nFire,2024,24,1000\nFire,2025,12,600",
      reserve_selections: "line,method,reason\nFire,chain_ladder,Stable",
    });
    const fields = { business: "general" };
    expect(messages("valuation-differs", general(450), fields)).toEqual([
      expect.stringContaining("₦150"),
    ]);
    expect(found("valuation-differs", general(600), fields)).toEqual([]);
  });
});

describe("figures", () => {
  const capital = { financials: "item,2025\nshareholders_funds,9000000000" };

  test("a breach, a missing input and an unconfirmed parameter are each found", () => {
    expect(messages("limit-breached", capital)).toEqual([
      expect.stringContaining("a shortfall of ₦1.00bn"),
    ]);
    expect(found("missing-inputs", capital).map(({ figure }) => figure)).toContain("assets.total");
    expect(found("unconfirmed-parameter", capital).map(({ figure }) => figure)).toContain(
      "nigeria.parameter.minimum_capital.life",
    );
  });

  test("an entry that the method disputes is found for a fund too", () => {
    const sheets = {
      lines: "fund,line,class,written_premium\nlife,Term,term,100\ngeneral,Fire,fire,200",
      entered: "fund,figure,value,reason\ngeneral,premium.written,250,Late notices",
    };
    expect(found("entered-differs", sheets, { business: "composite" })).toMatchObject([
      { figure: "fund.general.premium.written" },
    ]);
  });

  test("an acceptance holds only while the finding's numbers do", () => {
    const [{ message }] = found("limit-breached", capital);
    const accepted = `code,message,reason\nlimit-breached,"${message}",A rights issue is under way`;
    expect(found("limit-breached", { ...capital, accepted })).toEqual([]);
    const kept = allFindingsAt(latest(madeUp({ ...capital, accepted }))).find(
      (each) => each.accepted,
    );
    expect([kept.accepted.reason, blocksIssue(kept)]).toEqual([
      "A rights issue is under way",
      false,
    ]);
    expect(
      found("limit-breached", { accepted, financials: "item,2025\nshareholders_funds,8000000000" }),
    ).toHaveLength(1);
  });
});

test("the published report's operational risk holds up a final report", () => {
  const blocking = findingsAt(latest(caseDataset("jaiz-2023"))).filter(blocksIssue);
  expect(blocking).toContainEqual(
    expect.objectContaining({ code: "entered-differs", figure: "ec.operational" }),
  );
});

test.each([
  ...sampleDatasets(),
  ...["ifrs17-composite", "takaful-funds", "nigeria-life"].map(caseDataset),
])("the data of $company.name raises no alarm", (dataset) => {
  // The samples' valuations do differ from what is booked, and their older exits are not listed.
  const real = /^(valuation|policies)-|^table-built-in$/;
  const alarms = findingsOf(evaluate(dataset)).filter(
    (finding) => groupOf(finding) === "data" && !real.test(finding.code),
  );
  expect(alarms.map(({ date, message }) => `${date}: ${message}`)).toEqual([]);
});
