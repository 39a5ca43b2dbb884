import { byYear, type Drivers } from "./drivers";

/** Profitable, well matched and well above its minimum capital. */
// prettier-ignore
export const LIFE_INSURER: Drivers = {
  company: {
    name: "Ironwood Ridge Life Assurance Plc", country: "NG", currency: "NGN", business: "life",
    year_end: "2025-12-31", regimes: ["nigeria", "economic"], takaful: false, reinsurer: false, made_up: true,
  },
  lines: [
    {
      line: "Group Life", class: "group_life", ceded: 0.24,
      written: byYear(5218.4, 5934.7, 6871.2, 8104.9, 9342.6),
      openingProvisions: 2714.3, provisions: byYear(3021.8, 3418.5, 3927.1, 4566.4, 5203.9),
      treaty: { type: "Surplus", retention: 40, cover: 1200 },
    },
    {
      line: "Individual Term", class: "term", ceded: 0.15,
      written: byYear(1106.3, 1251.8, 1463.5, 1688.2, 1957.1),
      openingProvisions: 1302.6, provisions: byYear(1457.2, 1638.9, 1862.4, 2109.7, 2406.3),
      treaty: { type: "Surplus", retention: 30, cover: 750 },
    },
    {
      line: "Endowment", class: "endowment", ceded: 0.02,
      written: byYear(3642.9, 4017.4, 4528.6, 5031.3, 5686.8),
      openingProvisions: 9416.5, provisions: byYear(10538.1, 11809.6, 13274.8, 14902.2, 16781.5),
      treaty: { type: "Surplus", retention: 30, cover: 300 },
    },
    {
      line: "Annuities", class: "annuity", ceded: 0,
      written: byYear(2874.5, 3396.2, 3951.7, 4823.4, 5614.3),
      openingProvisions: 12108.7, provisions: byYear(13926.4, 16071.3, 18562.9, 21488.6, 24917.2),
    },
  ],
  claimsRatio: byYear(0.641, 0.668, 0.657, 0.694, 0.672),
  underwritingExpenses: 0.108,
  managementExpenses: byYear(0.162, 0.158, 0.161, 0.166, 0.157),
  investmentYield: byYear(0.104, 0.116, 0.125, 0.143, 0.139),
  recoveries: byYear(0.58, 0.66, 0.52, 0.71, 0.63),
  ordinaryShares: 8000,
  openingReserves: 3480,
  payout: 0.3,
  holdings: [
    { name: "Placement, Bank B", class: "deposit", share: 0.09, counterparty: "Bank B", rating: "AA" },
    { name: "Placement, Bank C", class: "deposit", share: 0.07, counterparty: "Bank C", rating: "A" },
    { name: "Government bond", class: "government_bond", share: 0.17, counterparty: "Federal Government", bond: { coupon: 0.135, years: 2, spread: 0 } },
    { name: "Government bond", class: "government_bond", share: 0.21, counterparty: "Federal Government", bond: { coupon: 0.145, years: 8, spread: 0 } },
    { name: "Government bond", class: "government_bond", share: 0.18, counterparty: "Federal Government", bond: { coupon: 0.15, years: 18, spread: 0 } },
    { name: "Corporate bond", class: "corporate_bond", share: 0.07, counterparty: "Issuer A", rating: "AA-", bond: { coupon: 0.16, years: 5, spread: 0.01 } },
    { name: "Quoted equities", class: "equity", share: 0.06, listing: "main" },
    { name: "Office block", class: "investment_property", share: 0.05 },
    { name: "Loans to policyholders", class: "policy_loan", share: 0.012 },
    { name: "Reinsurers’ share of provisions", class: "reinsurance_asset", share: 0.014, counterparty: "Reinsurer A", rating: "A", local: true },
    { name: "Reinsurers’ share of provisions", class: "reinsurance_asset", share: 0.009, counterparty: "Reinsurer B", rating: "BBB+", local: true },
    { name: "Premiums receivable", class: "premium_receivable", share: 0.004, days_due: 20 },
    { name: "Office equipment", class: "equipment", share: 0.007 },
    { name: "Software", class: "intangible", share: 0.002 },
  ],
  channels: { Brokers: 0.38, Agents: 0.31, Bancassurance: 0.19, Direct: 0.12 },
  runOff: 0.89,
  lifeStresses: { mortality: 0.036, longevity: 0.029, lapse: 0.017, expense: 0.011 },
  minimumCapital: [
    { year: 2021, value: 2000, reason: "Illustrative" },
    { year: 2022, value: 2000, reason: "Illustrative" },
    { year: 2023, value: 2000, reason: "Illustrative" },
    { year: 2024, value: 2000, reason: "Illustrative" },
  ],
};
