// Bonds and liability cash flows, valued on the yield curve and on a scaled copy of it.
import { bondCashFlows, solveSpread } from "@/lib/actuarial/bonds";
import { presentValue, spotCurve, type CashFlow, type SpotCurve } from "@/lib/actuarial/curve";
import type { Row } from "@/lib/dataset/dataset";
import type { AssetClass } from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "../definition";
import { cell, marketValue, missingSheet, sumOver } from "../inputs";
import { constant, engine, missing, nil, valueOf } from "../terms";
import type { Term } from "../types";

const BOND_CLASSES: AssetClass[] = ["government_bond", "foreign_government_bond", "corporate_bond"];
const CURVE_BASIS = "Spot rates are linear between the quoted terms, and flat outside them.";

const movesWithRates = (asset: Row<"assets">): boolean =>
  asset.value !== 0 && (asset.face !== null || BOND_CLASSES.includes(asset.class));

function curveInputs(v: Valuation): Term[] {
  const rows = v.rows("yield_curve");
  if (!rows.length) return [missingSheet("yield_curve", v.date, "ratio")];
  return rows.map((row) => cell("yield_curve", row, "rate", `Term ${row.term}`, "ratio"));
}

function scaled(curve: SpotCurve, scale: Term): SpotCurve {
  const factor = valueOf(scale) ?? NaN;
  return (time) => curve(time) * factor;
}

function bondInputs(asset: Row<"assets">): Term[] {
  if (asset.face === null || asset.maturity === null) {
    const label = `the bond terms of “${asset.name}”`;
    return [missing("money", { name: asset.name, label, date: asset.date, sheet: "assets" })];
  }
  const coupon =
    asset.coupon === null ? [] : [cell("assets", asset, "coupon", asset.name, "ratio")];
  const frequency =
    asset.frequency === null ? [] : [cell("assets", asset, "frequency", asset.name, "number")];
  const maturity = cell("assets", asset, "maturity", asset.name, "date");
  return [
    marketValue(asset),
    cell("assets", asset, "face", asset.name),
    ...coupon,
    ...frequency,
    maturity,
  ];
}

interface PricedBond {
  flows: CashFlow[];
  spread: number | null;
}

// Every stress of a bond starts from the same flows and spread.
const priced = new WeakMap<Valuation, Map<Row<"assets">, PricedBond>>();

function revalue(
  v: Valuation,
  bond: Row<"assets">,
  curve: SpotCurve,
  moved: SpotCurve,
): number | string {
  const { face, maturity, value, coupon, frequency } = bond;
  if (face === null || maturity === null || value === null) return `${bond.name} has no terms.`;
  const kept = priced.get(v) ?? new Map<Row<"assets">, PricedBond>();
  priced.set(v, kept);
  let price = kept.get(bond);
  if (!price) {
    const flows = bondCashFlows(
      { face, maturity, coupon: coupon ?? 0, frequency: frequency ?? 1 },
      v.date,
    );
    price = { flows, spread: solveSpread(flows, curve, value) };
    kept.set(bond, price);
  }
  const { flows, spread } = price;
  if (!flows.length) return `${bond.name} matured on or before the valuation date.`;
  if (spread === null) return `No yield gives ${bond.name} its market value. Check its terms.`;
  return presentValue(flows, moved, spread);
}

/** The bonds' value when every spot rate is multiplied by `scale`. */
export function bondsValue(v: Valuation, scale: Term): Term {
  if (!v.rows("assets").length) return missingSheet("assets", v.date);
  const bonds = v.rows("assets").filter(movesWithRates);
  if (!bonds.length) return nil("The company holds no bonds.");
  const basis = [
    "Each bond keeps the spread at which its cash flows equal its market value.",
    "Coupon dates run back from maturity, and time is days over 365.",
    CURVE_BASIS,
  ];
  const inputs = [scale, ...bonds.flatMap(bondInputs), ...curveInputs(v)];
  return engine({ name: "Bond revaluation", unit: "money", basis, inputs }, () => {
    const curve = spotCurve(v.rows("yield_curve"));
    const values = bonds.map((bond) => revalue(v, bond, curve, scaled(curve, scale)));
    return (
      values.find((value) => typeof value === "string") ??
      values.reduce<number>((a, b) => a + Number(b), 0)
    );
  });
}

/** The liabilities' present value when every spot rate is multiplied by `scale`. */
export function liabilitiesValue(v: Valuation, scale: Term): Term {
  const rows = v.rows("cash_flows");
  const amounts = rows.map((row) =>
    (["benefits", "expenses", "premiums"] as const).map((column) =>
      cell("cash_flows", row, column, `Time ${row.time}`),
    ),
  );
  const data = rows.length ? amounts.flat() : [missingSheet("cash_flows", v.date)];
  const basis = ["Benefits plus expenses less premiums, discounted at spot rates.", CURVE_BASIS];
  const inputs = [scale, ...curveInputs(v), ...data];
  return engine({ name: "Liability valuation", unit: "money", basis, inputs }, () => {
    // The engine runs only when no cell is empty.
    const flows = rows.map(({ time, benefits, expenses, premiums }) => ({
      time,
      amount: (benefits ?? NaN) + (expenses ?? NaN) - (premiums ?? NaN),
    }));
    return presentValue(flows, scaled(spotCurve(v.rows("yield_curve")), scale));
  });
}

export const MATCHING_FIGURES: Definition[] = [
  {
    id: "alm.assets.value",
    label: "Value of bonds",
    unit: "money",
    cite: "The market value of the assets that move with interest rates",
    formula: (v) => sumOver(v, "assets", movesWithRates, marketValue),
  },
  {
    id: "alm.liabilities.value",
    label: "Present value of liability cash flows",
    unit: "money",
    cite: "The liabilities’ run-off, discounted on the yield curve",
    formula: (v) => liabilitiesValue(v, constant(1)),
  },
];
