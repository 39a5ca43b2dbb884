// Articles 136 to 159 of Delegated Regulation (EU) 2015/35, as plain arithmetic on a few policies.
import { liability, surrenderValue, type Policy, type Shock } from "./plain-policy";
import { Edges, sum } from "./random";

export const agg = (matrix: number[][], x: number[]): number =>
  Math.sqrt(sum(matrix.flatMap((row, i) => row.map((c, j) => c * (x[i] ?? 0) * (x[j] ?? 0)))));

/** Mortality, longevity, disability, expense, revision, lapse and catastrophe. */
const ARTICLE_136 = [
  [1, -0.25, 0.25, 0.25, 0, 0, 0.25],
  [-0.25, 1, 0, 0.25, 0.25, 0.25, 0],
  [0.25, 0, 1, 0.5, 0, 0, 0.25],
  [0.25, 0.25, 0.5, 1, 0.5, 0.5, 0.25],
  [0, 0.25, 0, 0.5, 1, 0, 0],
  [0, 0.25, 0, 0.5, 0, 1, 0.25],
  [0.25, 0, 0.25, 0.25, 0, 0.25, 1],
];

export function underwriting(
  module: "life" | "health",
  policies: Policy[],
  spot: (years: number) => number,
  edges = new Edges(),
) {
  const net = (policy: Policy, shock?: Shock): number => liability(policy, spot, shock).net;
  const changes = (shock: Shock, of = policies): number[] =>
    of.map((each) => net(each, shock) - net(each));
  const rises = (shock: Shock): number => sum(changes(shock).map((each) => Math.max(0, each)));
  const loss = (shock: Shock, of = policies): number => Math.max(0, sum(changes(shock, of)));

  const medical = policies.filter(({ terms }) => terms.solvency2_module === "health_medical");
  const sickness = loss(
    {
      inception: (rate, year) => rate * (year ? 1.25 : 1.35),
      recovery: (rate) => (module === "life" || rate < 0.5 ? 0.8 * rate : 1 - 1.2 * (1 - rate)),
    },
    policies.filter((each) => !medical.includes(each)),
  );
  const costs = [1, -1].map((way) =>
    loss({ payments: 1 + way * 0.05, escalation: way * 0.01 }, medical),
  );
  const strains = policies
    .filter(({ type, claiming }) => type !== "annuity" && !claiming)
    .map(
      (each) => (1 - (each.ceded ?? 0)) * surrenderValue(each, each.duration_months) - net(each),
    );
  const revisable = policies.filter(({ terms }) => terms.revisable);
  const risks = {
    mortality: rises({ death: (rate) => 1.15 * rate }),
    longevity: rises({ death: (rate) => 0.8 * rate }),
    disability: sickness + Math.max(...costs),
    expense: loss({ expenses: 1.1, inflation: (rate) => rate + 0.01 }),
    revision:
      (module === "life" ? 0.03 : 0.04) *
      sum(revisable.map((each) => liability(each, spot).netBenefits)),
    lapse: edges.max(
      `${module} lapse`,
      rises({ lapse: (rate) => Math.min(1.5 * rate, 1) }),
      rises({ lapse: (rate) => rate - Math.min(0.5 * rate, 0.2) }),
      0.4 * sum(strains.map((each) => Math.max(0, each))),
    ),
    ...(module === "life" && {
      catastrophe: rises({ death: (rate, year) => rate + (year ? 0 : 0.0015) }),
    }),
  };
  return { risks, total: agg(ARTICLE_136, Object.values(risks)) };
}

/** Article 251. A disability income counts as if it were paid to the end of the term. */
export function capitalAtRisk(policies: Policy[], spot: (years: number) => number): number {
  const atRisk = (policy: Policy): number => {
    const { type, sum_assured, duration_months, term, terms } = policy;
    const incomes = Array.from({ length: 12 * term - duration_months }, (_, t) => {
      const rises = Math.floor((duration_months + t) / 12) - Math.floor(duration_months / 12);
      const paid = (sum_assured / 12) * (1 + (terms.escalation ?? 0)) ** rises;
      return paid * (1 + spot(t / 12)) ** (-t / 12);
    });
    const benefit = type === "disability" ? sum(incomes) : sum_assured;
    return Math.max(0, (1 - (policy.ceded ?? 0)) * benefit - liability(policy, spot).net);
  };
  return sum(policies.filter(({ type }) => type !== "annuity").map(atRisk));
}
