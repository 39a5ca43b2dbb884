// The risks that no history is fitted to, and how all the risks move together. Every size and
// correlation here is economic capital's own, so an entry there changes the simulation too.
import type { Correlations } from "@/lib/actuarial/economy/dependence";
import { LIFE_RISKS, type LifeRisk } from "@/lib/actuarial/economy/joint-basis";
import type { LossModel, Risk } from "@/lib/actuarial/economy/one-year-loss";
import { Z_95, Z_995, type Outcomes } from "@/lib/actuarial/economy/outcomes";
import type { Valuation } from "@/lib/figures/definition";
import { isNotModelled } from "@/lib/figures/format";
import { parseId } from "@/lib/figures/scope";
import { valueOf } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { bookAt, hasLifeBusiness } from "@/lib/life/portfolio";

export const INSURANCE_CHARGE = "simulation.insurance_charge";
export const CREDIT_CORRELATION = "simulation.parameter.credit_correlation";

export const RISK_NAMES: Record<Risk, string> = {
  interest: "Interest rates",
  shares: "Shares",
  property: "Property",
  deposits: "Return on cash and deposits",
  inflation: "Inflation",
  spread: "Credit spreads",
  concentration: "Concentration",
  currency: "Exchange rates",
  mortality: "Mortality",
  longevity: "Longevity",
  disability: "Disability",
  expense: "Expenses",
  revision: "Revision of annuities",
  lapse: "Lapses",
  life_catastrophe: "Life catastrophe",
  life: "Life risks entered as a whole",
  claims: "General claims",
  health: "Health claims",
  general_catastrophe: "General catastrophe",
  general: "General risks entered as a whole",
  credit: "Credit risk",
  operational: "Operational risk",
  interaction: "Insurance and markets acting together",
};

/** Economic capital's modules, with each risk's name there. Both are in the order of its matrices. */
// prettier-ignore
const MODULES = {
  life: {
    mortality: "mortality", longevity: "longevity", disability: "disability", expense: "expense",
    revision: "revision", lapse: "lapse", life_catastrophe: "catastrophe",
  },
  non_life: { claims: "premium_reserve", health: "health", general_catastrophe: "catastrophe" },
  market: {
    interest: "interest", shares: "equity", property: "property",
    spread: "spread", concentration: "concentration", currency: "currency",
  },
} satisfies Record<string, Partial<Record<Risk, string>>>;
type Module = keyof typeof MODULES;

const partsOf = (module: Module): [Risk, string][] =>
  Object.entries(MODULES[module]) as [Risk, string][];

/** These happen or do not, so a good year brings no gain. */
// prettier-ignore
const EVENTS: Risk[] = ["life_catastrophe", "general_catastrophe", "concentration", "credit", "operational"];

const enteredIds = (v: Valuation): string[] =>
  v.rows("entered").map((row) => parseId(row.figure).base);

/** The life risks that are simulated from the policies. A charge that is entered takes their place. */
export function revaluedRisks(v: Valuation): LifeRisk[] {
  const entered = enteredIds(v);
  if (!hasLifeBusiness(v) || !bookAt(v)) return [];
  if (entered.includes("ec.life") || entered.includes(INSURANCE_CHARGE)) return [];
  return LIFE_RISKS.filter((risk) => !entered.some((id) => id.startsWith(`ec.life.${risk}`)));
}

/** The risks that economic capital does not model, with the charge that would bring each one in. */
export const ENTERED_ONLY: Partial<Record<Risk, string>> = {
  spread: "ec.market.spread",
  concentration: "ec.market.concentration",
  currency: "ec.market.currency",
  disability: "ec.life.disability",
  revision: "ec.life.revision",
  general_catastrophe: "ec.non_life.catastrophe",
};

export function isLeftOut(v: Valuation, risk: Risk): boolean {
  const id = ENTERED_ONLY[risk];
  if (!id) return false;
  // An underwriting module that is entered as a whole stands for all its risks.
  const wholes = id.startsWith("ec.market") ? [] : [id.replace(/\.\w+$/, ""), INSURANCE_CHARGE];
  const charge = v.read(id);
  return (
    charge.kind === "figure" &&
    isNotModelled(charge.figure) &&
    !enteredIds(v).some((each) => wholes.includes(each))
  );
}

/** Gives a term's value, and records it for the trace. */
type Take = (term: Term) => number;

function fromCharge(v: Valuation, risk: Risk, id: string, take: Take): Outcomes {
  const worst = take(v.read(id));
  const [lower, entered] = [id.replace(/^ec\./, "ec95."), enteredIds(v)];
  // A charge at 95% shapes the curve only if it is of a piece with the one at 99.5%, and below it.
  const paired = lower !== id && entered.includes(lower) === entered.includes(id);
  const given = paired ? (valueOf(v.read(lower)) ?? 0) : 0;
  const bad = given > 0 && given < worst ? take(v.read(lower)) : (worst * Z_95) / Z_995;
  return EVENTS.includes(risk) ? [0, 0, bad, worst] : [-worst, -bad, bad, worst];
}

const matrixOf = (names: string[], of: (first: string, second: string) => number): Correlations => {
  const upper = names.map((first, i) => names.map((second, j) => (j > i ? of(first, second) : 1)));
  return upper.map((row, i) => row.map((each, j) => (j < i ? upper[j]![i]! : each)));
};

/** Interest rates' correlation with shares and property depends on which way they hurt. */
const correlationId = (matrix: string, first: string, second: string): string =>
  first === "interest" && (second === "equity" || second === "property")
    ? `ec.correlation.market.interest.${second}`
    : `ec.parameter.correlation.${matrix}.${first}.${second}`;

/** `fitted` says which the company bears of the risks that have a model or policies of their own. */
export function otherRisks(
  v: Valuation,
  fitted: Partial<Record<Risk, boolean>>,
  take: Take,
): Pick<LossModel, "outcomes" | "modules" | "between"> {
  const entered = enteredIds(v);
  const outcomes: LossModel["outcomes"] = {};
  const bears = (risk: Risk, id: string): boolean => {
    const own = fromCharge(v, risk, id, take);
    if (own.some((loss) => loss !== 0)) outcomes[risk] = own;
    return risk in outcomes;
  };
  const alone = (risk: Risk, id: string): LossModel["modules"][number] =>
    bears(risk, id) ? { risks: [risk], within: [[1]] } : { risks: [], within: [] };
  const byRisk = (module: Module): LossModel["modules"][number] => {
    const parts = partsOf(module).filter(
      ([risk, name]) => fitted[risk] ?? bears(risk, `ec.${module}.${name}`),
    );
    return {
      risks: parts.map(([risk]) => risk),
      within: matrixOf(
        parts.map(([, name]) => name),
        (first, second) => take(v.read(correlationId(module, first, second))),
      ),
    };
  };
  const underwriting = (module: Module, whole: Risk): LossModel["modules"][number] => {
    if (entered.includes(INSURANCE_CHARGE)) {
      const own = (v.company.business === "general") === (whole === "general");
      return own ? alone(whole, INSURANCE_CHARGE) : { risks: [], within: [] };
    }
    const id = `ec.${module}`;
    return entered.includes(id) ? alone(whole, id) : byRisk(module);
  };
  const borne = Object.entries({
    life: underwriting("life", "life"),
    non_life: underwriting("non_life", "general"),
    market: byRisk("market"),
    credit: alone("credit", "ec.credit"),
  }).filter(([, { risks }]) => risks.length);
  bears("operational", "ec.operational");
  const between = matrixOf(
    borne.map(([name]) => name),
    (first, second) => {
      const own = first !== "market" && second === "credit" && entered.includes(CREDIT_CORRELATION);
      return take(v.read(own ? CREDIT_CORRELATION : correlationId("basic", first, second)));
    },
  );
  return { outcomes, modules: borne.map(([, module]) => module), between };
}
