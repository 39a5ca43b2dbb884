import type { Year } from "@/lib/figures/year";
import type { Matrix } from "../common/matrix";
import type { Schedule, ScheduleRow } from "../regime";
import { HEALTH, LIFE, MARKET, NON_LIFE, SLT } from "./correlations";

const row = (id: string, label?: string, style?: ScheduleRow["style"]): ScheduleRow => ({
  id: `solvency2.${id}`,
  label,
  style,
});
const optional = (id: string, label?: string): ScheduleRow => ({
  ...row(id, label),
  optional: true,
});

/** An entered module shows as one line, and one that is nil not at all. */
function moduleRows(
  year: Year,
  name: string,
  title: string,
  risks: Matrix["risks"],
): Schedule["rows"] {
  const id = `solvency2.${name}`;
  if (year.value(id) === 0 && !year.value(id, year.before)) return [];
  if (year.figure(id).entry) return [row(name, title, "subtotal")];
  return [
    title,
    ...Object.entries(risks).map(([risk, label]) => optional(`${name}.${risk}`, label)),
    optional(`${name}.diversification`, "Less diversification"),
    row(name, title, "subtotal"),
  ];
}

/** A total's own parts, which say nothing once it is entered. */
const unlessEntered = (year: Year, id: string, rows: Schedule["rows"]): Schedule["rows"] =>
  year.figure(`solvency2.${id}`).entry ? [] : rows;

function requirement(year: Year): Schedule {
  return {
    key: "required",
    title: "The solvency capital requirement",
    rows: [
      ...unlessEntered(year, "basic", [
        ...moduleRows(year, "market", "Market risk", MARKET.risks),
        ...moduleRows(year, "default", "Counterparty default risk", {
          type_1: "Banks and reinsurers",
          type_2: "Other debtors",
        }),
        ...moduleRows(year, "life", "Life underwriting risk", LIFE.risks),
        ...moduleRows(year, "health", "Health underwriting risk", HEALTH.risks),
        ...moduleRows(year, "non_life", "Non-life underwriting risk", NON_LIFE.risks),
        "All risks",
        optional("intangible"),
        row("basic.undiversified"),
        row("basic.diversification", "Less diversification"),
      ]),
      row("basic", undefined, "subtotal"),
      row("operational"),
      optional("adjustment"),
      optional("add_on"),
      row("required", undefined, "total"),
    ],
  };
}

function longTermHealth(year: Year): Schedule {
  const shown = !["basic", "health", "health.slt"].some(
    (id) => year.figure(`solvency2.${id}`).entry,
  );
  const risks = Object.entries(SLT.risks).flatMap(([risk, label]) =>
    risk === "disability" && !year.figure("solvency2.health.slt.disability").entry
      ? [
          optional("health.slt.disability.income", "Disability: income protection"),
          optional("health.slt.disability.medical", "Disability: medical expenses"),
          optional(
            "health.slt.disability.outside_file",
            "Disability: lines outside the policy file",
          ),
        ]
      : optional(`health.slt.${risk}`, label),
  );
  return {
    key: "long_term_health",
    title: "Health business written like life",
    rows: [
      ...risks,
      optional("health.slt.diversification", "Less diversification"),
      row("health.slt", undefined, "total"),
    ].filter(() => shown && year.value("solvency2.health.slt")),
  };
}

function ownFunds(year: Year): Schedule {
  return {
    key: "available",
    title: "Own funds under Solvency II",
    rows: [
      "From the accounts",
      { id: "accounts.shareholders_funds" },
      optional("own_funds.assets"),
      optional("own_funds.reinsurance"),
      row("own_funds.provisions"),
      optional("own_funds.tax", "Less deferred tax on the revaluations"),
      row("own_funds.excess", undefined, "subtotal"),
      "By tier",
      row("own_funds.unrestricted"),
      ...["restricted", "tier_2", "ancillary", "tier_3"].map((name) =>
        optional(`own_funds.${name}`),
      ),
      optional("own_funds.ineligible", "Less own funds above the tier limits"),
      row("available", undefined, "total"),
    ].filter(
      () =>
        year.known("solvency2.own_funds.unrestricted") && !year.figure("solvency2.available").entry,
    ),
  };
}

function provisions(year: Year): Schedule {
  return {
    key: "provisions",
    title: "Technical provisions under Solvency II",
    rows: [
      ...(year.figure("solvency2.best_estimate").entry
        ? [row("best_estimate")]
        : [optional("best_estimate.life"), optional("best_estimate.non_life")]),
      row("risk_margin"),
      row("technical_provisions", "Technical provisions", "total"),
    ],
  };
}

function minimum(year: Year): Schedule {
  return {
    key: "minimum",
    title: "The minimum capital requirement",
    rows: [
      ...unlessEntered(year, "minimum", [
        ...unlessEntered(year, "minimum.linear", [
          optional("minimum.life"),
          optional("minimum.non_life"),
        ]),
        row("minimum.linear", "Linear requirement", "subtotal"),
        row("minimum.floor"),
        row("minimum.cap"),
        row("parameter.absolute_floor", "Absolute floor"),
      ]),
      row("minimum", undefined, "total"),
    ].filter(() => year.known("solvency2.minimum") || year.known("solvency2.minimum.linear")),
  };
}

export const workings = (year: Year): Schedule[] =>
  [requirement, longTermHealth, minimum, provisions, ownFunds]
    .map((each) => each(year))
    .filter(({ rows }) => rows.length > 0);
