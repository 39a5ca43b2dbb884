// Findings about a company's funds.
import { participantsFunds } from "@/lib/dataset/funds";
import { FINANCIAL_ITEMS, FUNDS, RATE_ITEMS, type Fund } from "@/lib/dataset/vocabulary";
import { formatValue } from "@/lib/figures/format";
import type { Year } from "@/lib/figures/year";
import type { Finding } from "./finding";

const ROUNDING = 1e-4;

/** The accumulated balance where it is given, and otherwise the period's own result. */
export function deficitOf(
  fund: Year,
): { id: string; accumulated: boolean; uncovered: number } | null {
  const accumulated = fund.known("accounts.participants_surplus");
  const id = accumulated ? "accounts.participants_surplus" : "takaful.surplus";
  const deficit = -(fund.value(id) ?? 0);
  // A qard that is not given cannot be relied on to cover anything.
  return deficit > 0
    ? { id, accumulated, uncovered: deficit - (fund.value("accounts.qard") ?? 0) }
    : null;
}

function unbackedDeficit(year: Year, name: Fund): Finding[] {
  const fund = year.ofFund(name);
  const deficit = deficitOf(fund);
  if (!deficit || deficit.uncovered <= 0) return [];
  const kind = deficit.accumulated ? "an accumulated deficit" : "a deficit for the period";
  const qard = fund.value("accounts.qard")
    ? `the qard is only ${fund.text("accounts.qard")}`
    : `no qard is ${fund.known("accounts.qard") ? "outstanding" : "given"}`;
  const hint = deficit.accumulated
    ? ""
    : " If earlier surpluses cover it, give the participants’ accumulated surplus.";
  return [
    {
      code: "deficit-without-qard",
      severity: "warning",
      date: year.date,
      figure: fund.figure(deficit.id).id,
      sheet: "financials",
      message: `The ${FUNDS[name].toLowerCase()} has ${kind} of ${fund.text(deficit.id, "size")}, and ${qard}.${hint}`,
    },
  ];
}

/** The fee cancels in the company, but the pack cannot say whether service expenses include it. */
function feeInServiceExpenses(year: Year): Finding[] {
  const id = "accounts.insurance_service_expenses";
  const pools = participantsFunds(year.company, year.funds);
  const ofPools = pools.some((fund) =>
    year.rows("financials").some((row) => row.fund === fund && `accounts.${row.item}` === id),
  );
  if (!ofPools || !year.value("takaful.wakalah_fee")) return [];
  return [
    {
      code: "fee-in-expenses",
      severity: "warning",
      date: year.date,
      figure: id,
      sheet: "financials",
      message: `The wakalah fee of ${year.text("takaful.wakalah_fee")} is no cost to the company as a whole. If the participants’ service expenses include it, give them without it, or the company’s service result is too low by that much.`,
    },
  ];
}

/** An item given for the company as well as for every fund must agree with their sum. */
function disagreements(year: Year): Finding[] {
  const pools = participantsFunds(year.company, year.funds);
  const rows = year.rows("financials");
  const show = (amount: number): string =>
    formatValue(amount, "money", year.company.currency, "full");
  return rows.flatMap(({ item, fund, value }): Finding[] => {
    const transfer = pools.length > 0 && (item === "qard" || item === "wakalah_fee");
    const split = rows.some((row) => row.item === item && row.fund && row.fund !== fund);
    if (item in RATE_ITEMS || !split || (fund && !(transfer && fund === "shareholders"))) return [];
    const parts = (transfer ? pools : year.funds).map((each) =>
      year.ofFund(each).value(`accounts.${item}`),
    );
    const total = parts.reduce<number>((sum, part) => sum + (part ?? NaN), 0);
    const given = transfer ? Math.abs(value) : value;
    if (!(Math.abs(total - given) > ROUNDING * Math.abs(given))) return [];
    const sides = transfer
      ? `in the ${fund ? "shareholders’ fund" : "company"}, but ${show(total)} for the participants`
      : `for the company, but its funds add to ${show(total)}`;
    return [
      {
        code: "funds-differ",
        severity: "error",
        date: year.date,
        figure: `accounts.${item}`,
        sheet: "financials",
        message: `“${FINANCIAL_ITEMS[item]}” is ${show(given)} ${sides}.`,
      },
    ];
  });
}

export function fundFindings(year: Year): Finding[] {
  if (!year.funds.length) return [];
  return [
    ...participantsFunds(year.company, year.funds).flatMap((fund) => unbackedDeficit(year, fund)),
    ...feeInServiceExpenses(year),
    ...disagreements(year),
  ];
}
