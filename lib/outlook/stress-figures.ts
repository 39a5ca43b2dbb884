// Any figure under a scenario, and the size of shock that takes the company to its minimum.
import type { Dataset } from "@/lib/dataset/dataset";
import { SHOCKS, type Shock } from "@/lib/dataset/sheets/outlook";
import { namesOf } from "@/lib/dataset/vocabulary";
import { parameter, type Definition, type Valuation } from "@/lib/figures/definition";
import { cell } from "@/lib/figures/inputs";
import { inFund } from "@/lib/figures/scope";
import { engine, noValue, stated, valueOf } from "@/lib/figures/terms";
import type { Outcome, Term } from "@/lib/figures/types";
import { lowerFirst } from "@/lib/figures/wording";
import { planned, shockId } from "./ids";
import { APPROXIMATION, askedNow, unplanned, yearsOf } from "./plan-figures";
import { projectionOf, yearEndAfter } from "./projection";
import { minimumTests, type TestedRegime } from "./regimes";
import {
  ACTIONS,
  actionId,
  scenariosOf,
  type Actions,
  type Scenario,
  type Sizes,
} from "./scenarios";
import { bites, shockInputs } from "./shocks";
import { solve } from "./solve";

const OWN = "Ballast’s own illustration; no regulation sets it";

export const ACTION_PARAMETERS: Definition[] = namesOf(ACTIONS).map((name) =>
  parameter({
    id: actionId(name),
    label: `Management action: ${lowerFirst(ACTIONS[name].label)}`,
    unit: name === "capital" ? "money" : "ratio",
    range: [0, name === "capital" ? Infinity : 1],
    cite: OWN,
    dormant: true,
    values: [{ value: ACTIONS[name].value }],
  }),
);

const scenarioAt = (v: Valuation, key: string): Scenario | undefined =>
  scenariosOf(v.rows("scenarios")).find((each) => each.key === key);

const NOT_IN_USE = "The scenario is not in use at this date.";

export function sizeFigure(id: string, { key, name }: Scenario, shock: Shock): Definition {
  return {
    id,
    label: `${name}: ${lowerFirst(SHOCKS[shock])}`,
    unit: "ratio",
    role: "parameter",
    range: [0, 10],
    cite: `The company’s table of scenarios, or else ${OWN}`,
    formula: (v) => {
      const scenario = scenarioAt(v, key);
      const [size, row] = [
        scenario?.sizes[shock],
        scenario?.rows.find((each) => each.shock === shock),
      ];
      if (row && (row.size !== null || Number.isNaN(size)))
        return cell("scenarios", row, "size", name, "ratio");
      return size === undefined
        ? noValue("ratio", NOT_IN_USE)
        : stated(size, "ratio", "The standard size.");
    },
  };
}

// A report shows some hundred projected years, so their results are kept by a hash of the data.
const MOST_KEPT = 64;
const digests = new WeakMap<Dataset, string>();
/** A book never changes and is slow to hash, so a name stands for it. */
const bookNames = new WeakMap<object, string>();
const results = new Map<string, Map<string, Outcome>>();

function digestOf(dataset: Dataset): string {
  // Loaded here, since it is slow to load and most commands never need it.
  const { createHash, randomUUID } = process.getBuiltinModule("node:crypto");
  for (const book of dataset.policies) if (!bookNames.has(book)) bookNames.set(book, randomUUID());
  const policies = dataset.policies.map((book) => bookNames.get(book));
  const text = JSON.stringify({ ...dataset, policies }, (key, value: unknown) =>
    key === "source" ? undefined : value,
  );
  return createHash("sha256").update(text).digest("hex");
}

function remembered(v: Valuation, key: string, compute: () => Outcome): Outcome {
  const digest = digests.get(v.dataset) ?? digestOf(v.dataset);
  digests.set(v.dataset, digest);
  const known = results.get(digest) ?? new Map<string, Outcome>();
  results.delete(digest);
  results.set(digest, known);
  for (const oldest of [...results.keys()].slice(0, -MOST_KEPT)) results.delete(oldest);

  const full = [v.date, v.reported, key].join();
  const outcome = known.get(full) ?? compute();
  known.set(full, outcome);
  return outcome;
}

// The runs would be two thirds of a company's memory. Their results are kept, so they need not be.
const runs = new WeakMap<Valuation, Map<string, WeakRef<Valuation>>>();

function runOf(
  v: Valuation,
  regimes: TestedRegime[],
  sizes: Sizes,
  actions: Actions | null,
): Valuation {
  const kept = runs.get(v) ?? new Map<string, WeakRef<Valuation>>();
  const key = JSON.stringify([sizes, actions]);
  const run =
    kept.get(key)?.deref() ?? projectionOf(v, regimes).run(Math.max(yearsOf(v), 1), sizes, actions);
  runs.set(v, kept.set(key, new WeakRef(run)));
  return run;
}

const numbers = <Name extends string>(terms: [Name, Term][]): Record<Name, number> =>
  Object.fromEntries(terms.map(([name, term]) => [name, valueOf(term) ?? NaN])) as Record<
    Name,
    number
  >;

/** An engine node whose own result may lack something too. */
function projected(about: Parameters<typeof engine>[0], compute: () => Outcome): Term {
  const node = engine(about, () => 0);
  return valueOf(node) === null ? node : { ...node, outcome: compute() };
}

export function stressedFigure(
  id: string,
  about: { scenario: Scenario; managed: boolean; year: number; of: Definition; ofId: string },
  regimes: TestedRegime[],
): Definition {
  const {
    scenario: { key, name },
    managed,
    year,
    of,
    ofId,
  } = about;
  return {
    id,
    label: `${of.label}, year ${year}: ${name}${managed ? ", with management actions" : ""}`,
    unit: of.unit,
    cite: "The plan, run again with the scenario’s shocks",
    formula: (fund) => {
      const v = fund.whole;
      const [scenario, absent] = [scenarioAt(v, key), unplanned(v, of.unit)];
      if (!scenario || year > yearsOf(v))
        return noValue(of.unit, scenario ? "The plan ends before this year." : NOT_IN_USE);
      if (absent) return absent;
      const { opening } = projectionOf(v, regimes);
      const shocks = namesOf(scenario.sizes as Required<Sizes>);
      const sizes = shocks.map((shock): [Shock, Term] => [shock, v.read(shockId(key, shock))]);
      const actions = namesOf(ACTIONS).map((action): [typeof action, Term] => [
        action,
        v.read(actionId(action)),
      ]);
      const inputs = [
        fund.read(planned(year, ofId)),
        ...[...sizes, ...(managed ? actions : [])].map(([, term]) => term),
        ...shocks.flatMap((shock) => shockInputs(v, opening, shock)),
      ];
      const basis = [
        "The shocks strike just after the valuation date, and the plan then runs on.",
        APPROXIMATION,
      ];
      return projected({ name: "Stress test", unit: of.unit, basis, inputs }, () =>
        remembered(v, inFund(fund.fund, id), () => {
          const run = runOf(v, regimes, numbers(sizes), managed ? numbers(actions) : null);
          return askedNow(v, run.read(inFund(fund.fund, ofId), yearEndAfter(v, year)));
        }),
      );
    },
  };
}

/** The shocks that can be solved for, and the largest size that means anything. */
// prettier-ignore
export const REVERSIBLE: Partial<Record<Shock, number>> = {
  rates_up: 0.3, rates_down: 0.3, shares: 1, property: 1, government: 1, bank: 1, reinsurer: 1,
  devaluation: 0.95, claims: 3, pandemic: 5, large_loss: 3, reserves: 3,
  inflation: 3, mass_lapse: 1, faster_growth: 3, slower_growth: 1,
};

export function reverseFigure(id: string, shock: Shock, regimes: TestedRegime[]): Definition {
  const largest = REVERSIBLE[shock] ?? 1;
  return {
    id,
    label: `Shock that takes capital to its minimum: ${lowerFirst(SHOCKS[shock])}`,
    unit: "ratio",
    cite: "Solved so that the lowest capital ratio is 100% at the end of the plan’s first year, with no management action",
    formula: (fund) => {
      const v = fund.whole;
      const absent = unplanned(v, "ratio");
      if (absent) return absent;
      const [projection, tests] = [projectionOf(v, regimes), minimumTests(regimes)];
      if (fund.fund || !tests.length)
        return noValue("ratio", "It needs a test of the whole company’s capital.");
      if (!bites(v, projection.opening, shock))
        return noValue("ratio", "The company has nothing that this shock would strike.");
      const ratios = tests.map(({ capital }) => v.read(planned(1, capital.ratio)));
      const inputs = [...ratios, ...shockInputs(v, projection.opening, shock)];
      const margin = (size: number): number => {
        const run = projection.run(1, { [shock]: size });
        return (
          Math.min(
            ...tests.map(
              ({ capital }) => valueOf(run.read(capital.ratio, yearEndAfter(v, 1))) ?? NaN,
            ),
          ) - 1
        );
      };
      return projected(
        { name: "Reverse stress test", unit: "ratio", basis: [APPROXIMATION], inputs },
        () =>
          remembered(v, id, (): Outcome => {
            const start = Math.min(...ratios.map((term) => valueOf(term) ?? NaN)) - 1;
            if (start <= 0)
              return {
                state: "undefined",
                reason: "The plan is at or below the minimum with no shock.",
              };
            const size = solve(margin, start, largest);
            const reason = `A shock of ${largest * 100}% does not take capital to its minimum.`;
            return size === null ? { state: "undefined", reason } : { state: "known", value: size };
          }),
      );
    },
  };
}
