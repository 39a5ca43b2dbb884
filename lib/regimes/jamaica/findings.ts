import type { Finding } from "@/lib/checks/finding";
import { slug } from "@/lib/dataset/vocabulary";
import { listed } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";
import { portfolioAt } from "@/lib/life/portfolio";
import { asFinding, assumptionsMade, type Made } from "../common/assumptions";
import type { Asset } from "../common/holdings";
import { ratedAtLeast } from "../common/ratings";
import { placeOf, type Place } from "./assets";
import { ALL_RISKS, correlationId, isPositiveSemiDefinite } from "./diversification";
import { CAPITAL_TEST } from "./figures";
import { namesItsCover } from "./products";

export function assumptions(year: Year): Made[] {
  const v = year.evaluation.valuation(year.date);
  const [assets, lines] = [year.rows("assets"), year.rows("lines")];
  const held = (places: Place[], wanted: (asset: Asset) => boolean): string[] =>
    assets
      .filter((asset) => asset.value !== 0 && places.includes(placeOf(v, asset)) && wanted(asset))
      .map((asset) => asset.name);
  const credit = { figure: "jamaica.asset.credit", sheet: "assets" } as const;
  const products = portfolioAt(v)?.products ?? [];
  const ceding = products.filter(
    ({ key, row }) =>
      row.unregistered_share === null && year.value(`product.${key}.reinsurance_asset`),
  );
  const weakReinsurers = year
    .rows("treaties")
    .filter((treaty) => !ratedAtLeast(treaty.rating, "BBB"))
    .flatMap((treaty) => treaty.reinsurer ?? []);
  const onOwnRates = year.rows("licat_rates").length ? [] : [year.company.name];
  return assumptionsMade(
    year,
    [CAPITAL_TEST.available, CAPITAL_TEST.required],
    [
      {
        ...credit,
        names: held(
          ["receivable"],
          (asset) => asset.days_due === null && asset.licat_category !== "accrued_income",
        ),
        words: (names) =>
          `No age is given for ${names}, so the factor for the oldest receivables applies.`,
      },
      {
        ...credit,
        names: held(["rated", "unrated"], (asset) => asset.maturity === null),
        words: (names) =>
          `No maturity is given for ${names}, so the factor for a year or more applies.`,
      },
      {
        ...credit,
        names: held(
          ["unrated"],
          (asset) => asset.listing === null && asset.licat_category !== "government_agency",
        ),
        words: (names) =>
          `The issuer of ${names} is taken to be unlisted, which brings the highest addition for unrated debt.`,
      },
      {
        figure: "jamaica.other_assets",
        sheet: "assets",
        names: held(["other"], (asset) => asset.class !== "other" && asset.licat_category === null),
        words: (names) =>
          `The instructions give no factor for ${names}, so we count them with other assets.`,
      },
      {
        figure: "jamaica.asset.right_of_use",
        sheet: "assets",
        names: held(["right_of_use"], (asset) => asset.lease_liability === null),
        words: (names) =>
          `No lease liability is given for ${names}, so the whole value is charged.`,
      },
      {
        figure: "jamaica.asset.right_of_use",
        sheet: "assets",
        names: held(["right_of_use"], (asset) => asset.licat_category === null),
        words: (names) =>
          `The data does not show ${names} to be premises, so the factor for other leases applies.`,
      },
      {
        ...credit,
        names: assets.some((asset) => asset.unit_linked)
          ? []
          : lines.filter((line) => line.class === "unit_linked").map((line) => line.line),
        words: (names) =>
          `No assets are marked as ring-fenced for ${names}, so all of them bear asset risk.`,
      },
      {
        figure: "jamaica.asset.currency",
        sheet: "currencies",
        names: year.rows("currencies").flatMap((row) => (row.forward ? [row.currency] : [])),
        words: (names) =>
          `The instructions make no allowance for forward contracts, so those in ${names} are left out.`,
      },
      {
        figure: "jamaica.tier_2.unrealised",
        sheet: "financials",
        names:
          (year.value("accounts.unrealised_gains") ?? 0) < 0
            ? [year.figure("accounts.unrealised_gains").label]
            : [],
        words: (names) =>
          `${names} are a loss, which the instructions leave in tier 1 and also take off tier 2.`,
      },
      {
        figure: "jamaica.deductions.subsidiaries",
        sheet: "assets",
        flatters: true,
        names: held(["equity", "preference"], (asset) => asset.related === true),
        words: (names) =>
          `We charge ${names} as shares. An investment in a related party that is an associate is deducted instead, and belongs in the class of subsidiaries.`,
      },
      {
        figure: "jamaica.mortality.level",
        sheet: "products",
        flatters: weakReinsurers.length > 0,
        names: ceding.map(({ name }) => name),
        words: (names) =>
          `All the reinsurance of ${names} is taken to be registered.` +
          (weakReinsurers.length
            ? ` Cover from ${listed([...new Set(weakReinsurers)], 3)} does not qualify without a rating of BBB or better.`
            : ""),
      },
      {
        figure: "jamaica.basic",
        sheet: "products",
        names: products
          .filter(({ row }) => row.licat_cover && !namesItsCover(row))
          .map(({ name }) => name),
        words: (names) =>
          `The cover given for ${names} does not fit the type of product, so the type decides.`,
      },
      {
        figure: "jamaica.required",
        sheet: "licat_rates",
        names: products.length || year.rows("adjustable_fees").length ? onOwnRates : [],
        words: () =>
          "The discount rates that the Commission specifies are not given, so the yield curve stands for them.",
      },
    ],
  );
}

/** Tested on the insurance risks alone while the asset row is unknown. */
export function matrixIsUnsound(year: Year): boolean {
  const matrix = (size: number): number[][] =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) =>
        i === j ? 1 : (year.value(correlationId(i, j)) ?? NaN),
      ),
    );
  const size = Object.keys(ALL_RISKS.risks).length;
  const known = [matrix(size), matrix(size - 1)].find((each) => !each.flat().some(Number.isNaN));
  return known !== undefined && !isPositiveSemiDefinite(known);
}

/** Holdings listed under a name that no asset has would silently count for nothing. */
function strayHoldings(year: Year): Finding[] {
  const holdings = year.rows("fund_holdings");
  const names = new Set([...year.rows("assets"), ...holdings].map((row) => slug(row.name)));
  const stray = [...new Set(holdings.map((row) => row.held_in))].filter(
    (name) => !names.has(slug(name)),
  );
  if (!stray.length) return [];
  const message = `Holdings are listed for ${listed(stray, 3)}, but no asset has that name.`;
  return [
    {
      code: "unmatched-holdings",
      severity: "warning",
      date: year.date,
      sheet: "fund_holdings",
      message,
    },
  ];
}

export function findings(year: Year): Finding[] {
  const found = [...assumptions(year).map((each) => asFinding(year, each)), ...strayHoldings(year)];
  if (year.date === year.company.year_end && matrixIsUnsound(year)) {
    found.push({
      code: "matrix-not-positive-semi-definite",
      severity: "warning",
      date: year.date,
      figure: "jamaica.basic",
      message:
        "Jamaica’s correlation matrix is not positive semi-definite, so no set of risks could have all of these correlations at once. It is used as the instructions give it.",
    });
  }
  return found;
}
