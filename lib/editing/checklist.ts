// What is still needed, and why. It is read from the figures that lack an input, so it cannot drift from them.
import { REGIMES } from "@/lib/dataset/vocabulary";
import { figuresIn, withInputs } from "@/lib/figures/evaluation";
import { inFund, parseId } from "@/lib/figures/scope";
import type { Figure, Need } from "@/lib/figures/types";
import { capitalised, listed } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";
import { groupBy } from "@/lib/import/group-by";
import type { Regime } from "@/lib/regimes/regime";
import { regimesOf } from "@/lib/regimes/registry";

export interface Wanted {
  need: Need;
  what: string;
  /** Each purpose, with the figures that wait for it. The most telling come first. */
  why: { purpose: string; figures: Pick<Figure, "id" | "date" | "label">[] }[];
}

export interface Checklist {
  /** Each chosen regime, with the number of items that its tests wait for. */
  regimes: { name: string; lacking: number }[];
  /** None is empty. */
  parts: { title: string; lead: string; items: Wanted[] }[];
}

/** How many of the figures that wait for an item are named. */
export const MOST_NAMED = 2;

const REPORT = "The report";
const IN_FUND = / in the \S+ fund/;

function testedBy(regime: Regime, year: Year): Figure[] {
  const { ratio, required, available } = regime.capital;
  const tests = regime.tests.filter((test) => test.applies?.(year) ?? true);
  const ids = [
    ratio,
    required,
    available,
    ...tests.flatMap(({ actual, limit }) => [actual, limit]),
  ];
  const funds = regime.byFund?.(year) ? year.funds : [];
  return [null, ...funds].flatMap((fund) =>
    [...new Set(ids)].map((id) => year.figure(inFund(fund, id))),
  );
}

const needsOf = ({ outcome }: Figure): Need[] => (outcome.state === "missing" ? outcome.needs : []);

/** A column that many rows lack is one item. */
const itemOf = ({ sheet, name, date }: Need): string => [sheet, name, date].join();

const isOf = ({ prefixes }: Regime, { id }: Figure): boolean =>
  prefixes.some((prefix) => parseId(id).base.startsWith(`${prefix}.`));

/** Each need of a regime's tests, with the first of the regime's own figures that it stops. */
function regimeWaits(regime: Regime, year: Year): { figure: Figure; need: Need }[] {
  const tested = testedBy(regime, year);
  const own = withInputs(tested).filter(
    (figure) => tested.includes(figure) || isOf(regime, figure),
  );
  const needed = new Set(tested.flatMap(needsOf).map(itemOf));
  return own.flatMap((figure) => {
    if (figure.outcome.state !== "missing") return [];
    const inputs = figuresIn(figure.formula).filter((input) => isOf(regime, input));
    const inherited = new Set(inputs.flatMap(needsOf).map(itemOf));
    return needsOf(figure)
      .filter((need) => needed.has(itemOf(need)) && !inherited.has(itemOf(need)))
      .map((need) => ({ figure, need }));
  });
}

function reportWaits(regimes: Regime[], year: Year): { figure: Figure; need: Need }[] {
  // Comparisons would ask again for all that other years lack, and an account is no reason for itself.
  const isReason = (figure: Figure): boolean =>
    figure.role === "figure" &&
    !/^(fund|accounts)\.|[._]change$/.test(figure.id) &&
    !regimes.some((regime) => isOf(regime, figure));
  return year.evaluation
    .list(year.date)
    .filter(isReason)
    .flatMap((figure) => needsOf(figure).map((need) => ({ figure, need })));
}

export function checklistOf(year: Year): Checklist {
  const regimes = regimesOf(year.company);
  const waits = [
    ...regimes.flatMap((regime) =>
      regimeWaits(regime, year).map((wait) => ({ ...wait, purpose: REGIMES[regime.name] })),
    ),
    ...reportWaits(regimes, year).map((wait) => ({ ...wait, purpose: REPORT })),
  ];
  const wanted = [...groupBy(waits, ({ need }) => itemOf(need)).values()].map((own): Wanted => {
    const labels = [...new Set(own.map(({ need }) => year.needLabel(need)))];
    // "Net claims" says "net claims in the life fund" too.
    const distinct = labels.filter(
      (label) => !IN_FUND.test(label) || !labels.includes(label.replace(IN_FUND, "")),
    );
    const why = [...groupBy(own, ({ purpose }) => purpose)].map(([purpose, waiting]) => ({
      purpose,
      figures: [...new Set(waiting.map(({ figure }) => figure))].map(({ id, date, label }) => ({
        id,
        date,
        label,
      })),
    }));
    return { need: own[0]!.need, what: capitalised(listed(distinct, 2, "more like these")), why };
  });

  const isFor = (purpose: string) => (item: Wanted) => item.why.some((w) => w.purpose === purpose);
  const isRequired = ({ why }: Wanted): boolean => why.some(({ purpose }) => purpose !== REPORT);
  return {
    regimes: regimes.map(({ name }) => ({
      name: REGIMES[name],
      lacking: wanted.filter(isFor(REGIMES[name])).length,
    })),
    parts: [
      {
        title: "From the finance team",
        lead: "The regimes’ tests cannot be worked out without these.",
        items: wanted.filter((item) => isRequired(item) && !item.need.figure),
      },
      {
        title: "From the actuary",
        lead: "Parameters and results that no file of accounts holds. Each is entered with its reason.",
        items: wanted.filter((item) => isRequired(item) && item.need.figure),
      },
      {
        title: "For a fuller report",
        lead: "No regime’s test waits for these. The figures that need them are left out of the report.",
        items: wanted.filter(
          (item) => !isRequired(item) && !item.need.figure && item.need.date === year.date,
        ),
      },
    ].filter(({ items }) => items.length > 0),
  };
}
