// The made-up life insurer, with its individual business valued from its policy file.
import { newRow, type Dataset, type Row } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import { valueOf } from "@/lib/figures/terms";
import { driverId } from "@/lib/outlook/ids";
import { evaluate } from "@/lib/regimes/evaluate";
import { derive } from "./derive";
import { YEARS, naira, part, sum, type ByYear, type Drivers, type Year } from "./drivers";
import { PLANS, policyData } from "./policy-books";

function policiesToPrice(date: string): Row<"pricing">[] {
  return PLANS.flatMap(({ basis: { product }, terms: [, term], price, sumAssured, single }) =>
    term && !single
      ? newRow("pricing", {
          date,
          name: `${product}, age 35 for ${term} years`,
          product,
          age_at_entry: 35,
          term,
          sum_assured: sumAssured,
          premium: Math.round(sumAssured * price(35, term)),
          discount_rate: 0.22,
          net_premium_rate: 0.1,
        })
      : [],
  );
}

const GROUP_LIFE = "Group Life";
const GROUP_LOSS_RATIO = 0.64;
const UNEARNED = 0.18;
/** The share of a year's group life claims that is paid by the end of each later year. */
const PAID = [0.56, 0.88, 0.97, 1];

/** Group life is reserved like general business, from a triangle of paid claims. */
function groupLifeReserving({
  lines,
}: Drivers): Pick<Dataset, "triangles" | "reserve_selections" | "reserving_basis"> {
  const { written } = lines.find(({ line }) => line === GROUP_LIFE)!;
  const premium = (origin: number): number =>
    naira(written[origin as Year] ?? written[YEARS[0]] * 1.14 ** (origin - YEARS[0]));
  const each = (year: Year) => ({ date: `${year}-12-31`, line: GROUP_LIFE });
  const triangle = (year: Year): Row<"triangles">[] =>
    [4, 3, 2, 1, 0].flatMap((back) =>
      PAID.slice(0, back + 1).map((share, age) => {
        const origin = year - back;
        const drift = 1 + 0.05 * Math.sin(3 * origin) + 0.06 * (1 - share) * Math.sin(origin + age);
        return newRow("triangles", {
          ...each(year),
          origin: String(origin),
          dev_months: 12 * (age + 1),
          paid: part(premium(origin), GROUP_LOSS_RATIO * share * drift),
          earned_premium: age === 0 ? premium(origin) : null,
        });
      }),
    );
  const reason = "Claims are paid quickly, and the two methods agree closely";
  return {
    triangles: YEARS.flatMap(triangle),
    reserve_selections: YEARS.flatMap((year) =>
      (["chain_ladder", "cape_cod"] as const).map((method) =>
        newRow("reserve_selections", { ...each(year), method, weight: 0.5, reason }),
      ),
    ),
    reserving_basis: YEARS.map((year) =>
      newRow("reserving_basis", {
        ...each(year),
        unexpired_loss_ratio: GROUP_LOSS_RATIO,
        handling_expenses: 0.02,
      }),
    ),
  };
}

/**
 * Rising rates cut both investment income and provisions in the years that the plan starts from.
 * The plan holds the curve still, so its drivers are entered without that effect on either.
 */
function steadyDrivers(
  { company, lines, investmentYield }: Drivers,
  amount: (id: string, year: Year) => number,
): Row<"entered">[] {
  const recent = YEARS.slice(-3);
  const total = (id: string): number => sum(recent.map((year) => amount(id, year)));
  const keys = lines.filter(({ line }) => line !== GROUP_LIFE).map(({ line }) => slug(line));
  const held = sum(keys.map((key) => total(`line.${key}.provisions`)));
  const steady = "The last three years, without the effect of moves in the yield curve";
  const row = (figure: string, value: number, reason = steady): Row<"entered"> =>
    newRow("entered", { date: company.year_end, figure, value: Number(value.toFixed(3)), reason });
  return [
    row(driverId("dividends"), 0.15, "Illustrative: the board halves the payout to finance growth"),
    row(driverId("yield"), sum(recent.map((year) => investmentYield[year])) / recent.length),
    ...keys.map((line) => {
      const onCurve = (total("life.analysis.interest") * total(`line.${line}.provisions`)) / held;
      const increase = total(`line.${line}.provisions.movement`) - onCurve;
      return row(driverId("provisions", { line }), increase / total(`line.${line}.written`));
    }),
  ];
}

/** The accounts are derived twice: once to value the business, and again around those values. */
export function valuedLifeInsurer(drivers: Drivers): Dataset {
  const data = {
    ...policyData(drivers),
    ...groupLifeReserving(drivers),
    pricing: policiesToPrice(drivers.company.year_end),
  };
  const valued = (dataset: Dataset): Dataset => ({
    ...dataset,
    ...data,
    lines: dataset.lines.map((line) => ({
      ...line,
      technical_provisions: null,
      premium_reserve: line.line === GROUP_LIFE ? part(line.written_premium!, UNEARNED) : null,
    })),
    cash_flows: [],
    entered: dataset.entered.filter(({ figure }) => !/^ec(95)?\.life\./.test(figure)),
  });
  const evaluation = evaluate(valued(derive(drivers)));
  const amount = (id: string, year: Year): number =>
    valueOf(evaluation.figure(id, `${year}-12-31`))!;
  const yearly = (value: (year: Year) => number): ByYear =>
    Object.fromEntries(YEARS.map((year) => [year, value(year)])) as ByYear;
  const lines = drivers.lines.map((line) => {
    const provisions = yearly((year) => amount(`line.${slug(line.line)}.provisions`, year) / 1e6);
    const growth = line.provisions[YEARS[0]] / line.openingProvisions;
    return { ...line, provisions, openingProvisions: provisions[YEARS[0]] / growth };
  });
  // The bonds gain and lose with the yield curve much as the provisions do.
  const investmentYield = yearly((year) => {
    const gains = year === YEARS[0] ? 0 : amount("life.analysis.interest", year);
    return drivers.investmentYield[year] * (1 + gains / amount("accounts.investment_income", year));
  });
  const dataset = valued(derive({ ...drivers, lines, investmentYield }));
  return { ...dataset, entered: [...dataset.entered, ...steadyDrivers(drivers, amount)] };
}
