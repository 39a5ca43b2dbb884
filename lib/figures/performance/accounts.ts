import type { Dataset } from "@/lib/dataset/dataset";
import {
  CAPITAL_ITEMS,
  FINANCIAL_ITEMS,
  FUNDS,
  RATE_ITEMS,
  namesOf,
  type FinancialItem,
  type Fund,
} from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "../definition";
import { cell } from "../inputs";
import { missing, nil, noValue, sum } from "../terms";
import type { Term, Unit } from "../types";
import { inTermsOf, lowerFirst } from "../wording";

const UNDERWRITING_ITEMS: FinancialItem[] = [
  "gross_earned_premium",
  "reinsurance_cost",
  "gross_claims",
  "net_claims",
  "underwriting_expenses",
  "change_in_provisions",
  "reinsurance_commission",
  "reinsurance_recoveries",
  "wakalah_fee",
];

/** A shareholders' fund underwrites nothing, and a participants' fund has no management of its own. */
function cannotHave(fund: Fund, item: FinancialItem): boolean {
  if (fund === "shareholders") return UNDERWRITING_ITEMS.includes(item);
  return fund === "participants" && item === "management_expenses";
}

function amountOf(v: Valuation, item: FinancialItem, label: string, unit: Unit): Term {
  const rows = v.rows("financials");
  const find = (name: FinancialItem, fund: Fund | null): (typeof rows)[number] | undefined =>
    rows.find((row) => row.item === name && row.fund === fund);
  const inFund = (fund: Fund | null): Term => {
    const name = fund ? `${label}, ${FUNDS[fund].toLowerCase()}` : label;
    const row = find(item, fund);
    if (row) return cell("financials", row, "value", name, unit);
    if (fund && cannotHave(fund, item)) return nil(`The ${FUNDS[fund].toLowerCase()} has none.`);
    if (item === "unit_linked_expenses") return nil("None are given, so they count as nil.");
    if (item in CAPITAL_ITEMS && find("ordinary_shares", fund)) {
      return nil("Share capital is given without this item, so it counts as nil.");
    }
    // With no funds, the wakalah fee is what management costs the participants.
    const fee = item === "management_expenses" && !fund && find("wakalah_fee", null);
    if (fee) return cell("financials", fee, "value", FINANCIAL_ITEMS.wakalah_fee);
    return missing(unit, {
      name: item,
      label: lowerFirst(name),
      date: v.date,
      sheet: "financials",
    });
  };

  const funds = [...new Set(rows.flatMap((row) => row.fund ?? []))];
  const byFund = rows.some((row) => row.item === item && row.fund);
  if (find(item, null) || !byFund) return inFund(null);
  if (unit === "ratio") return noValue(unit, "It is given by fund, and rates do not add.");
  if (item === "qard") return nil("It is owed between the funds, and cancels in the company.");
  // A company with one of a pair of funds has the other too, whether or not it has rows.
  if (funds.includes("participants")) funds.push("shareholders");
  if (v.company.business === "composite" && (funds.includes("life") || funds.includes("general"))) {
    funds.push("life", "general");
  }
  return sum([...new Set(funds)].map(inFund));
}

/** Each financial item is a figure, so that it can be traced and quoted like any other. */
export function accountFigures({ company, financials }: Dataset): Definition[] {
  const feeStandsIn = company.takaful && !financials.some((row) => row.fund);
  return namesOf(FINANCIAL_ITEMS).map((item) => {
    const own = item === "management_expenses" && feeStandsIn ? "wakalah_fee" : item;
    const label = inTermsOf(company, FINANCIAL_ITEMS[own]);
    const unit = item in RATE_ITEMS ? "ratio" : "money";
    const cite = "The company’s accounts";
    return {
      id: `accounts.${item}`,
      label,
      unit,
      cite,
      formula: (v) => amountOf(v, item, label, unit),
    };
  });
}
