import { choice, choices, code, date, text, yesNo, type ValuesOf } from "./columns";
import { BUSINESSES, REGIMES, type RegimeName } from "./vocabulary";

/** The fields of the `company` sheet. */
export const COMPANY_FIELDS = {
  name: text("Name"),
  country: code("Country", 2, "a two-letter ISO 3166 code, such as NG"),
  currency: code("Currency", 3, "a three-letter ISO 4217 code, such as NGN"),
  business: choice("Business", BUSINESSES),
  year_end: date("Latest year end"),
  regimes: choices("Regimes", REGIMES),
  takaful: yesNo("Takaful operator"),
  reinsurer: yesNo("Reinsurer"),
  made_up: yesNo("Made-up company"),
};

export type Company = ValuesOf<typeof COMPANY_FIELDS>;

// The European Economic Area.
const SOLVENCY_II_COUNTRIES =
  "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK";

const HOME_REGIMES: Record<string, RegimeName> = {
  NG: "nigeria",
  KE: "kenya",
  GH: "ghana",
  JM: "jamaica",
  ...Object.fromEntries(SOLVENCY_II_COUNTRIES.split(" ").map((country) => [country, "solvency2"])),
};

/** What a company gets for the fields that its pack leaves out. */
export function companyDefaults(
  country: string,
): Pick<Company, "regimes" | "takaful" | "reinsurer" | "made_up"> {
  const home = HOME_REGIMES[country];
  const regimes: RegimeName[] = home ? [home, "economic"] : ["economic"];
  return { regimes, takaful: false, reinsurer: false, made_up: false };
}
