// Each regime's life stresses, product by product.
import { coversIllness } from "@/lib/actuarial/life/basis";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Table } from "@/lib/report/model/exhibits";
import { solvency2Module } from "../products";
import { productId } from "../revaluation";
import { isValued, productTable, productsOf } from "./by-product";

function jamaica(d: Drafter): (Table | false)[] {
  const working = (name: string, key: string): number =>
    d.value(productId(`jamaica.policies.${name}`, key)) ?? 0;
  const tested = (...names: string[]) =>
    productsOf(d).filter(({ key }) => names.some((name) => working(name, key) !== 0));
  return [
    productTable(d, {
      id: "table.life.jamaica.mortality",
      title: "Jamaica: mortality risk and its designation test",
      products: tested("mortality_test"),
      columns: [
        ["jamaica.policies.mortality_test", "Test"],
        ["jamaica.mortality.level", "Level"],
        ["jamaica.mortality.trend", "Trend"],
        ["jamaica.mortality.volatility", "Volatility"],
        ["jamaica.mortality.catastrophe", "Catastrophe"],
      ],
      verdict: [
        "Designation",
        (key) => (working("mortality_test", key) > 0 ? "Death supported" : "Life supported"),
      ],
      notes: [
        "The test is the change in the liability with lighter mortality. Volatility adds as the root of the sum of squares.",
        d.rows("risk_sets").length > 0 && "The totals include any sets outside the policy file.",
      ],
    }),
    productTable(d, {
      id: "table.life.jamaica.lapse",
      title: "Jamaica: lapse risk and its designation test",
      products: tested("lapses_up", "lapses_down"),
      columns: [
        ["jamaica.policies.lapses_up", "Lapses up"],
        ["jamaica.policies.lapses_down", "Lapses down"],
        ["jamaica.policies.adverse_lapses", "Level, trend and volatility"],
      ],
      verdict: [
        "Designation",
        (key) =>
          working("lapses_down", key) > working("lapses_up", key)
            ? "Lapse supported"
            : "Lapse sensitive",
      ],
    }),
  ];
}

function solvency2(d: Drafter): (Table | false)[] {
  const life = productsOf(d).filter(({ row }) => solvency2Module(row) === "life");
  const health = productsOf(d).filter((product) => !life.includes(product));
  const ifAny = (id: string, heading: string): [string, string] | false =>
    d.evaluation.has(id) && Boolean(d.value(id)) && [id, heading];
  const lapses = (id: string): [string, string][] => [
    [`${id}.lapse_up`, "Lapses up"],
    [`${id}.lapse_down`, "Lapses down"],
    [`${id}.lapse_mass`, "Mass lapse"],
  ];
  const notes = ["Net of reinsurance. The lapse charge is the worst of the three totals."];
  const slt = "solvency2.health.slt";
  return [
    productTable(d, {
      id: "table.life.solvency2",
      title: "Solvency II: life shocks by product",
      products: life,
      notes,
      columns: [
        ["solvency2.life.mortality", "Mortality"],
        ["solvency2.life.longevity", "Longevity"],
        life.some(({ row }) => coversIllness(row.type)) && [
          "solvency2.life.disability",
          "Disability",
        ],
        ["solvency2.life.expense", "Expense"],
        ...lapses("solvency2.life"),
        ["solvency2.life.catastrophe", "Catastrophe"],
      ],
    }),
    productTable(d, {
      id: "table.life.solvency2.health",
      title: "Solvency II: long-term health shocks by product",
      products: health,
      notes,
      columns: [
        ifAny(`${slt}.mortality`, "Mortality"),
        ifAny(`${slt}.longevity`, "Longevity"),
        ifAny(`${slt}.disability.income`, "Disability"),
        ifAny(`${slt}.disability.medical_up`, "Medical costs up"),
        [`${slt}.expense`, "Expense"],
        ...lapses(slt),
      ],
    }),
  ];
}

/** The tables of the regimes that the company has chosen. */
export function stressTables(d: Drafter, regimes = d.company.regimes): (Table | false)[] {
  if (!isValued(d)) return [];
  const illness = productsOf(d).some(({ row }) => coversIllness(row.type));
  const annuities = productsOf(d).some(({ row }) => row.type === "annuity");
  return [
    regimes.includes("economic") &&
      productTable(d, {
        id: "table.life.economic",
        title: "Economic capital: life stresses by product",
        columns: [
          ["ec.life.mortality", "Mortality"],
          annuities && ["ec.life.longevity", "Longevity"],
          ["ec.life.expense", "Expense"],
          ["ec.life.lapse_up", "Lapses up"],
          ["ec.life.lapse_down", "Lapses down"],
        ],
        notes: [
          "At the higher confidence level, net of reinsurance. The lapse charge is the worse of the two totals.",
        ],
      }),
    regimes.includes("kenya") &&
      productTable(d, {
        id: "table.life.kenya",
        title: "Kenya: life insurance risk by product",
        columns: [
          ["kenya.insurance.mortality", "Mortality"],
          annuities && ["kenya.insurance.longevity", "Longevity"],
          illness && ["kenya.insurance.morbidity", "Morbidity"],
          ["kenya.insurance.expense", "Expense"],
          ["kenya.insurance.lapse", "Lapse"],
          ["kenya.insurance.life_catastrophe", "Catastrophe"],
        ],
      }),
    ...(regimes.includes("jamaica") && d.evaluation.has("jamaica.expense") ? jamaica(d) : []),
    ...(regimes.includes("solvency2") ? solvency2(d) : []),
  ];
}
