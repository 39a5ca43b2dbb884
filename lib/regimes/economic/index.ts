import type { Regime } from "../regime";
import { CAPITAL_TEST, economicFigures } from "./figures";
import { findings } from "./findings";
import { correlations, method } from "./method";
import { capital, caveat, matching, risks } from "./report";

export const economic: Regime = {
  name: "economic",
  figures: economicFigures,
  capital: CAPITAL_TEST,
  limits: [],
  findings,
  report: { capital, caveat, method, matching, risks, correlations },
};
