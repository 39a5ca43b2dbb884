// Made-up packs of many policies, each with amounts of its own.
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAKEHAM, rateAt } from "@/lib/actuarial/life/tables";
import { Random } from "@/lib/actuarial/random";

export interface Book {
  products: string[];
  headings: string;
  /** The cells after the policy number. */
  policy(random: Random): (string | number)[];
}

const below = (random: Random, count: number): number => Math.floor(random.uniform() * count);

const between = (random: Random, least: number, most: number): number =>
  least + below(random, most - least + 1);

function amounts(random: Random, price: number): [number, string] {
  const cover = between(random, 10_000, 1_000_000);
  return [cover, (cover * price * (0.5 + random.uniform())).toFixed(2)];
}

/** Monthly-premium term policies, on the basis that the baseline has built in. */
export function termBook(ages: [number, number], terms: number[]): Book {
  return {
    products: [
      "product,type,mortality_table,renewal_expense,initial_expense,expense_inflation,lapse_rates,commission_rates,claims_paid",
      "Term,term,Select,60,300,0.01,10% 8% 6% 4% 2%,100% 0%,start",
    ],
    headings:
      "product,age_at_entry,duration_months,term,count,sum_assured,premium,premium_frequency",
    policy: (random) => {
      const term = terms[below(random, terms.length)]!;
      return [
        "Term",
        between(random, ...ages),
        below(random, 12 * term),
        term,
        1,
        ...amounts(random, 0.003),
        12,
      ];
    },
  };
}

export const MIXED_BOOK: Book = {
  products: [
    "product,type,mortality_table,renewal_expense,expense_inflation,lapse_rates,commission_rates,surrender_value,loan_rate",
    "Term,term,Select,60,0.03,10% 8% 6% 4%,40% 5%,,",
    "Life,whole_life,Select,60,0.03,12% 6% 3%,30% 5%,0.3,",
    "Saver,endowment,Select,80,0.03,15% 8% 4%,25% 3%,0.8,",
    "Loan,credit_life,Select,20,0.03,5%,10%,,0.18",
    "Pension,annuity,Select,90,0.03,,,,",
  ],
  headings:
    "product,age_at_entry,duration_months,term,premium_term,sum_assured,premium,premium_frequency,ceded",
  policy: (random) => {
    const product = ["Term", "Term", "Saver", "Saver", "Life", "Loan", "Pension"][
      below(random, 7)
    ]!;
    if (product === "Pension")
      return [
        product,
        between(random, 55, 70),
        below(random, 240),
        "",
        "",
        ...amounts(random, 0),
        "",
        "",
      ];
    const years = product === "Loan" ? between(random, 1, 7) : 5 * between(random, 2, 5);
    return [
      product,
      between(random, 20, 59),
      below(random, 12 * years),
      ...(product === "Life" ? ["", years] : [years, ""]),
      ...amounts(random, product === "Saver" ? 1 / years : 0.005),
      [12, 12, 4, 1][below(random, 4)]!,
      below(random, 3) / 4,
    ];
  },
};

export function chooseRegimes(
  pack: string,
  regimes: string,
  { name, country, currency } = { name: "Bench Life", country: "KE", currency: "KES" },
): void {
  const fields = `name,${name}\ncountry,${country}\ncurrency,${currency}\nbusiness,life\nyear_end,2025-12-31`;
  writeFileSync(join(pack, "company.csv"), `field,value\n${fields}\nregimes,${regimes}\n`);
}

export function writePack(pack: string, book: Book, size: number): void {
  const write = (name: string, lines: string[]): void =>
    writeFileSync(join(pack, `${name}.csv`), `${lines.join("\n")}\n`);
  const range = (length: number): number[] => Array.from({ length }, (_, at) => at);
  mkdirSync(pack, { recursive: true });
  write("products", book.products);
  write("assumptions", ["field,value", "curve_interpolation,step"]);
  write("yield_curve", ["term,rate", ...range(40).map((term) => `${term},${(10 + term) / 1000}`)]);
  write("mortality", [
    "table,age,rate,duration",
    ...range(103).flatMap((at) =>
      range(6).map((year) => {
        const rate = (rateAt(MAKEHAM, 18 + at)! * 0.9 ** (5 - year)).toFixed(9);
        return `Select,${18 + at},${rate},${year < 5 ? year : ""}`;
      }),
    ),
  ]);
  write("policies", [`policy_id,${book.headings}`]);
  const random = new Random(1);
  for (let first = 0; first < size; first += 50_000) {
    const rows = range(Math.min(50_000, size - first)).map(
      (at) => `${first + at + 1},${book.policy(random).join()}\n`,
    );
    appendFileSync(join(pack, "policies.csv"), rows.join(""));
  }
}
