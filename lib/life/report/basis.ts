// The method and the assumptions.
import { ratesIn, sharesIn } from "@/lib/dataset/rate-lists";
import { SHEETS } from "@/lib/dataset/sheets";
import { namesOf } from "@/lib/dataset/vocabulary";
import { digits, formatValue } from "@/lib/figures/format";
import type { DraftBlock, Drafter } from "@/lib/report/compose/drafter";
import { left, table } from "@/lib/report/compose/tables";
import type { Table } from "@/lib/report/model/exhibits";
import { basisAt, type ProductInForce } from "../basis";
import { DISCOUNT_TERMS, discountRateId } from "../discount-rates";
import { isWithProfits, type Product } from "../products";
import { holdsKenyasMargins } from "../provisions";
import { inFunds, isGuaranteed } from "../results";
import { BUILT_IN_LAW } from "../tables-in-use";
import { isValued, productsOf } from "./by-product";

const COLUMNS = SHEETS.products.columns;
const TERMS = namesOf(COLUMNS).filter((name) => name !== "product" && name !== "line");
const PRODUCTS_A_TABLE = 5;

const percent = (rate: number): string => `${rate < 0 ? "−" : ""}${digits(100 * rate, 0, 3)}%`;

function written(d: Drafter, { row, builtIn }: ProductInForce, name: keyof typeof COLUMNS): string {
  const [value, column] = [row[name], COLUMNS[name]];
  if (builtIn.includes(name)) return `${value} (built in)`;
  if (value === null) return name === "mortality_factor" ? percent(1) : "–";
  if (name === "part_maturities")
    return sharesIn(String(value))
      .map(({ year, share }) => `${percent(share)} in year ${year}`)
      .join(", ");
  if ("rateList" in column) return ratesIn(String(value)).map(percent).join(", ");
  if (typeof value === "string") return column.choices?.[value] ?? value;
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (column.type === "rate") return percent(value);
  return formatValue(
    value,
    column.type === "amount" ? "money" : "number",
    d.company.currency,
    "full",
  );
}

export function basisTables(d: Drafter): Table[] {
  const rows = productsOf(d);
  const count = Math.ceil(rows.length / PRODUCTS_A_TABLE);
  return Array.from({ length: count }, (_, page) => {
    const size = Math.ceil(rows.length / count);
    const shown = rows.slice(page * size, (page + 1) * size);
    return table(d, {
      id: `table.life.basis${page ? `.${page + 1}` : ""}`,
      title: `Best estimate basis of the policy valuation${page ? ", continued" : ""}`,
      columns: ["", ...shown.map(({ name }) => left(name))],
      rows: TERMS.filter((name) => shown.some(({ row }) => row[name] !== null)).map((name) => ({
        cells: [d.say(COLUMNS[name].label), ...shown.map((each) => written(d, each, name))],
      })),
      notes: [
        "A list of rates runs by policy year, and its last rate carries on. The renewal expense is for a policy a year.",
        shown.some(({ builtIn }) => builtIn.length > 0) &&
          `The built-in table is ${BUILT_IN_LAW}. The company did not supply it.`,
      ],
    });
  });
}

export function discountTable(d: Drafter): Table {
  const dates = [d.lastYearEnd, d.date].filter((date) => productsOf(d, date).length > 0);
  return table(d, {
    id: "table.life.discount_rates",
    title: "Spot rates at which the policies are discounted",
    columns: ["", ...DISCOUNT_TERMS.map((years) => `Year ${years}`)],
    rows: dates.map((date) => ({
      cells: [
        d.period(date),
        ...DISCOUNT_TERMS.map((years) => d.figure(discountRateId(years), date)),
      ],
    })),
    notes: [holdsKenyasMargins(d.company) && "Before the margin on interest rates."],
  });
}

/** The assumptions that differ from those at the last year end. */
export function basisChanges(d: Drafter): Table | false {
  const earlier = productsOf(d, d.lastYearEnd);
  const rows = productsOf(d).flatMap((now) => {
    const before = earlier.find(({ key }) => key === now.key);
    if (!before) return [];
    return TERMS.map((name) => [name, written(d, before, name), written(d, now, name)] as const)
      .filter(([, was, is]) => was !== is)
      .map(([name, was, is]) => ({ cells: [now.name, d.say(COLUMNS[name].label), was, is] }));
  });
  return (
    rows.length > 0 &&
    table(d, {
      id: "table.life.basis_changes",
      title: "Changes to the products’ basis",
      columns: ["Product", left("Assumption"), d.period(d.lastYearEnd), d.period()],
      rows,
    })
  );
}

export function basisBlocks(d: Drafter): DraftBlock[] {
  if (!isValued(d)) return [];
  const changes = basisChanges(d);
  return [
    d.passage(
      "life.basis",
      d.p(
        d.s`We valued the ${d.live("life.policies")} individual policies one by one, by the gross
        premium method. Each policy’s premiums, benefits, expenses and commission are projected
        monthly, allowing for deaths and lapses, and are discounted on the yield curve (${d.ref("table.life.discount_rates")}).`,
        holdsKenyasMargins(d.company)
          ? d.s`The provisions add the prescribed margins to the best estimate, and no policy counts for less than nil.`
          : d.s`The provisions are the best estimate, with no margin, so a policy whose premiums are worth more than its outgo counts as a negative amount.`,
        d.s`${d.ref("table.life.basis")} gives the other assumptions.`,
        changes && d.s`${d.ref(changes.id)} lists those that have changed since the last year end.`,
      ),
      d.prompt(
        "Give the reasons for the main assumptions, and the investigations that support them.",
      ),
    ),
    discountTable(d),
    ...basisTables(d),
    changes,
  ];
}

export function methodBlocks(d: Drafter): DraftBlock[] {
  if (!isValued(d)) return [];
  const any = (test: (row: Product) => boolean): boolean =>
    productsOf(d).some(({ row }) => test(row));
  return [
    d.heading("life.method", "How the policies are valued"),
    d.passage(
      "life.method",
      d.p(
        d.s`Premiums, commission, renewal expenses and incomes fall at the start of each month. Deaths
        follow, and then lapses among the survivors. An annual rate is turned into the monthly rate
        that compounds to it, and nobody outlives the table’s last age.`,
        basisAt(d.evaluation.valuation(d.date)).curveBasis,
        d.s`The reinsurance asset is each policy’s reinsured share of its benefits less its premiums.`,
      ),
      any(inFunds) &&
        d.p(d.s`A policy’s fund grows at the curve’s forward rates, or at the rate to be credited, less
        its charges. The unit liability is the fund today, and the non-unit liability is the rest of
        the best estimate.`),
      any(isGuaranteed) &&
        d.p(d.s`A minimum return guarantee is valued by risk-neutral simulation of a lognormal fund. As
        a check, the guarantee on today’s funds alone is valued on the same paths and in closed form.`),
      any(isWithProfits) &&
        d.p(d.s`With-profits benefits include future bonuses at the rates assumed. An asset share is
        the policy’s past premiums, less expenses and the cost of cover, at the return earned.`),
      any(({ type }) => type === "disability") &&
        d.p(d.s`Disability income is paid from inception until recovery, death or the end of the term.
        No premium is paid and no policy lapses during a claim.`),
    ),
  ];
}
