import { coversIllness } from "@/lib/actuarial/life/basis";
import type { Finding } from "@/lib/checks/finding";
import type { SheetName } from "@/lib/dataset/sheets";
import type { Year } from "@/lib/figures/year";
import { asFinding, assumptionsMade, type Made } from "../common/assumptions";
import type { Asset } from "../common/holdings";
import { isFromPolicies, revaluedLines } from "./best-estimate";
import { equityKind } from "./equity";
import { bearing, sovereignty, type Risk } from "./exposures";
import { CAPITAL_TEST } from "./figures";
import { given, isLife, isUnitLinked, linesOf, type Line } from "./lines";
import { unmeasuredSickness } from "./long-term-health";
import { bonusesFromPolicies, productsUnder, type Module } from "./products";
import { cededLines, reinsuranceHeld } from "./recoverables";
import { runOffSwells } from "./risk-margin";

export function assumptions(year: Year): Made[] {
  const v = year.evaluation.valuation(year.date);
  const lines = linesOf(year.rows("lines"));
  const held = (risks: Risk[], wanted: (asset: Asset) => boolean): string[] =>
    risks
      .flatMap((risk) => bearing(v, risk))
      .flatMap(({ asset }) => (wanted(asset) ? [asset.name] : []));
  const written = (wanted: (line: Line) => boolean): string[] =>
    lines.filter(wanted).map((line) => line.name);
  const ungraded = (asset: Asset): boolean =>
    asset.rating === null && asset.solvency_ratio === null && asset.solvency2_category === null;
  const reinsured = year
    .rows("assets")
    .some((asset) => asset.class === "reinsurance_asset" && asset.value);
  const shared = Object.values(reinsuranceHeld(v)).every((terms) => terms.length > 0);
  const { business, reinsurer } = year.company;
  const floorBinds =
    year.value("solvency2.minimum") === year.value("solvency2.parameter.absolute_floor");
  const floorIsGuessed = floorBinds && !lines.length && business !== "life" && !reinsurer;
  const unplaced = (module: Module): string[] =>
    productsUnder(v, module)
      .filter(({ row }) => coversIllness(row.type) && !row.solvency2_module)
      .map(({ name }) => name);
  const on = (figure: string, sheet: SheetName): { figure: string; sheet: SheetName } => ({
    figure: `solvency2.${figure}`,
    sheet,
  });
  return assumptionsMade(
    year,
    [CAPITAL_TEST.available, CAPITAL_TEST.required, "solvency2.minimum"],
    [
      {
        ...on("best_estimate", "lines"),
        names: written((line) => !given(line, "best_estimate") && !isFromPolicies(v, line)),
        words: (names) =>
          `No best estimate is given for ${names}, so the technical provisions stand for it.`,
      },
      {
        ...on("best_estimate", "lines"),
        names: revaluedLines(v).map(({ name }) => name),
        words: (names) =>
          `The best estimate of ${names} is the policy valuation’s, with any claims reserve, in place of the provisions booked. We take the policy file to be complete, and revalue the reinsurers’ share with it.`,
      },
      {
        ...on("recoverables.life.held", "entered"),
        names: shared ? cededLines(v).map(({ name }) => name) : [],
        words: (names) =>
          `The data does not say which reinsurance assets are for the policies of ${names}, so we share them in proportion to the provisions booked.`,
      },
      {
        ...on("risk_margin.life.years", "entered"),
        names: runOffSwells(v) ? [year.company.name] : [],
        words: () =>
          "The risk margin holds capital in proportion to a best estimate that grows to well above today’s, which may overstate it. Enter the years for which capital is held if a better driver is known.",
      },
      {
        ...on("minimum.linear", "lines"),
        names: reinsured
          ? written((line) => !given(line, "net_best_estimate") && !isFromPolicies(v, line))
          : [],
        words: (names) =>
          `No net best estimate is given for ${names}, so the minimum takes no credit for reinsurance of the provisions.`,
      },
      {
        ...on("parameter.absolute_floor", "lines"),
        names: floorIsGuessed ? [year.company.name] : [],
        words: () =>
          "No lines of business are given, so the minimum takes the higher floor, which is for liability and credit business.",
      },
      {
        ...on("basic", "lines"),
        names: written(
          (line) =>
            !isLife(line) &&
            !(given(line, "gross_earned_premium") && given(line, "reinsurance_cost")),
        ),
        words: (names) => `Net written premium stands for the net earned premium of ${names}.`,
      },
      {
        ...on("basic", "lines"),
        flatters: true,
        names: written((line) => !isLife(line) && !given(line, "next_year_premium")),
        words: (names) =>
          `No plan is given for ${names}, so premium risk allows for no growth there.`,
      },
      {
        ...on("operational.on_premium", "lines"),
        names:
          new Set(lines.map((line) => (isUnitLinked(line) ? "linked" : isLife(line)))).size > 1
            ? written((line) => !given(line, "gross_earned_premium"))
            : [],
        words: (names) =>
          `The earned premium of ${names} is the company’s, shared in proportion to written premium.`,
      },
      {
        ...on("adjustment", "entered"),
        names: year.figure("solvency2.basic.net").entry
          ? []
          : bonusesFromPolicies(v).map(({ name }) => name),
        words: (names) =>
          `We take no relief for cutting the future bonuses of ${names} after a loss, since no requirement net of such cuts is given.`,
      },
      {
        ...on("health.slt", "products"),
        names: unplaced("health"),
        words: (names) =>
          `No module is given for ${names}. Cover that pays only on illness counts as health business, with the income protection shock.`,
      },
      {
        ...on("life.disability", "products"),
        names: unplaced("life"),
        words: (names) =>
          `No module is given for ${names}. Cover that pays on death as well as on illness counts as life business.`,
      },
      {
        ...on("health.slt", "lines"),
        names: unmeasuredSickness(v).map(({ name }) => name),
        words: (names) =>
          `We take the life charges that were entered to cover ${names}, and make no charge for health business written like life.`,
      },
      {
        ...on("basic", "products"),
        names: productsUnder(v, null).map(({ name }) => name),
        words: (names) =>
          `The line of ${names} falls in a segment, so that business bears premium and reserve risk and none of the shocks on policies.`,
      },
      {
        ...on("market", "assets"),
        names: year.rows("assets").some((asset) => asset.unit_linked) ? [] : written(isUnitLinked),
        words: (names) =>
          `No assets are marked as held for ${names}, so the company bears the market risk on all of them.`,
      },
      {
        ...on("market.equity", "assets"),
        names: held(
          ["equity"],
          (asset) =>
            ["equity", "preference_share", "fund"].includes(asset.class) &&
            asset.listing !== "unlisted" &&
            asset.solvency2_category === null &&
            equityKind(year.company.country, asset) === "equity_type_2",
        ),
        words: (names) =>
          `The data does not show ${names} to be shares listed in the EEA or the OECD, so the type 2 shock applies.`,
      },
      {
        ...on("market.spread", "assets"),
        names: held(["spread"], (asset) => ungraded(asset) && sovereignty(v, asset) === null),
        words: (names) =>
          `No rating is given for ${names}, so the spread stress for unrated debt applies.`,
      },
      {
        ...on("market.spread", "assets"),
        flatters: true,
        names: held(
          ["spread"],
          (asset) =>
            sovereignty(v, asset) !== "exempt" &&
            asset.duration === null &&
            asset.maturity === null,
        ),
        words: (names) =>
          `No maturity is given for ${names}, so spread risk takes the least duration of one year.`,
      },
      {
        ...on("market.concentration", "assets"),
        names: year.value("solvency2.market.concentration")
          ? held(
              ["equity", "spread"],
              (asset) =>
                (asset.counterparty ?? asset.counterparty_group) === null &&
                !["government_bond", "equipment", "computers"].includes(asset.class),
            )
          : [],
        words: (names) =>
          `No counterparty is given for ${names}, so each row is tested for concentration as one name.`,
      },
      {
        ...on("default.type_1", "assets"),
        names: held(["type_1"], ungraded),
        words: (names) =>
          `No rating is given for ${names}, so the highest probability of default applies.`,
      },
      {
        ...on("default.type_1", "assets"),
        flatters: true,
        names: held(
          ["type_1"],
          (asset) => asset.class === "reinsurance_asset" && asset.risk_mitigation === null,
        ),
        words: (names) =>
          `Default risk on ${names} leaves out the capital that the cover saves, which is not given.`,
      },
      {
        ...on("default.type_2", "assets"),
        names: held(["type_2"], (asset) => asset.class === "residential_mortgage"),
        words: (names) =>
          `We take ${names} to meet the conditions for mortgage loans in Article 191, with no credit for the property.`,
      },
    ],
  );
}

export function findings(year: Year): Finding[] {
  const found = assumptions(year).map((each) => asFinding(year, each));
  const figure = "solvency2.adjustment";
  if ((year.value(figure) ?? 0) > 0) {
    const message = `The adjustment of ${year.text(figure)} raises the solvency capital requirement. One that lowers it is entered as a negative amount.`;
    found.push({
      code: "adjustment-positive",
      severity: "warning",
      date: year.date,
      figure,
      sheet: "entered",
      message,
    });
  }
  return found;
}
