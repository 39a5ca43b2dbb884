// Select mortality tables as they are printed, with a column for each policy year.
import { describe, expect, test } from "vitest";
import { readPack } from "@/lib/import/read-pack";
import { accepted, csvPack, refused } from "./packs";

const pack = (...rows: string[]) => csvPack({ Mortality: rows.join("\n") });
/** Each rate as "attained age/policy year=rate". */
const shown = (rates: { age: number; duration: number | null; rate: number }[]): string =>
  rates.map(({ age, duration, rate }) => `${age}/${duration ?? "ult"}=${rate}`).join(" ");
const read = (...rows: string[]): string => shown(accepted(pack(...rows)).mortality);

const ROW = "40,0.001,0.002,0.003";
const AT_ENTRY = "40/0=0.001 41/1=0.002 42/ult=0.003";
const ATTAINED = "40/0=0.001 40/1=0.002 40/ult=0.003";

test.each([
  ["Age,q[x],q[x]+1,qx+2", AT_ENTRY],
  ["[x],q_[x],q_{[x]+1},q_{x+2}", AT_ENTRY],
  ["Issue age,1,2,Ult.", AT_ENTRY],
  ["Issue age,1.0,2.0,Ultimate", AT_ENTRY],
  ["Age at entry,Year 1,Year 2,Ultimate", AT_ENTRY],
  ["Entry age,Select 0,Select 1,qx", AT_ENTRY],
  ["x,q[x],q[x−1]+1,qx", ATTAINED],
  ["Age x,Duration 0,Duration 1,Durations 2+", ATTAINED],
  ["Attained age,0,1,Ultimate", ATTAINED],
  ["Age,Policy year 1,Policy year 2,3 and over", ATTAINED],
])("%s", (headings, rates) => {
  expect(read(headings, ROW)).toBe(rates);
});

test("the ultimate rates follow their own column of ages, past the last age at entry", () => {
  expect(read("Age,1,2,Ultimate,Attained age", `${ROW},42`, ",,,0.004,43")).toBe(
    `${AT_ENTRY} 43/ult=0.004`,
  );
});

test("empty cells are skipped, and a title names the table and gives its unit", () => {
  const { mortality } = accepted(
    pack("Assured lives (rates per 1,000)", "Age,Duration 0,Durations 1+", "90,5,8", "91,,9"),
  );
  expect(shown(mortality)).toBe("90/0=0.005 90/ult=0.008 91/ult=0.009");
  expect(mortality[0].table).toBe("Assured lives");
});

test("a sheet of any name is read if it has ultimate rates", () => {
  const { mortality } = accepted(
    csvPack({
      AM92: `Age,Duration 0,Duration 1,Durations 2+\n${ROW}`,
      Withdrawals: "Issue age,Year 1,Year 2\n40,0.2,0.1",
    }),
  );
  expect([shown(mortality), mortality[0].table]).toEqual([ATTAINED, "AM92"]);
});

test("men and women side by side are two tables", () => {
  const { mortality } = accepted(
    pack("Issue age,Male year 1,Male ultimate,Female year 1,Female ultimate", "30,0.4,0.3,0.2,0.1"),
  );
  const of = (name: string): string => shown(mortality.filter(({ table }) => table === name));
  expect([of("Male"), of("Female")]).toEqual(["30/0=0.4 31/ult=0.3", "30/0=0.2 31/ult=0.1"]);
});

test("ages that could be either are asked about, and never guessed", () => {
  const files = pack("Age,Duration 0,Duration 1,Ultimate", ROW);
  expect(refused(files)).toMatchObject([
    { row: 1, column: "Age", message: expect.stringContaining("“Age at entry” or “Attained age”") },
  ]);
  const answered = (answer: string): string =>
    shown(readPack(files, { answers: { "ages:mortality": answer } }).dataset.mortality);
  expect([answered("entry"), answered("attained")]).toEqual([AT_ENTRY, ATTAINED]);
});

test("a gap among the policy years, a bad rate and an age too great are refused", () => {
  expect(refused(pack("Issue age,Year 1,Year 3,Year 4", ROW)).at(-1).message).toContain(
    "headed rate",
  );
  expect(refused(pack("Issue age,1,2,Ultimate", "40,0.001,high,0.003"))).toMatchObject([
    { row: 2, found: "high" },
  ]);
  expect(refused(pack("Issue age,1,2,Ultimate", "149,0.1,0.2,0.3"))[0].row).toBe(2);
});

const orders = <Item>(items: Item[]): Item[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

test.each([
  ["Issue age,1,2,Ultimate", ROW, AT_ENTRY],
  ["Age,q[x],q[x]+1,qx+2", ROW, AT_ENTRY],
  ["Age x,Duration 0,Duration 1,Durations 2+", ROW, ATTAINED],
  ["Attained age,0,1,Ultimate", ROW, ATTAINED],
  ["Age,Year 1,Year 2,Ultimate,Attained age", `${ROW},42`, AT_ENTRY],
  ["[x],q[x],q[x]+1,qx+2,x+2", `${ROW},42`, AT_ENTRY],
  ["Issue age,1,2,Ultimate,Age", `${ROW},42`, AT_ENTRY],
  ["Age,1,2,Ultimate,Age", `${ROW},42`, AT_ENTRY],
])("the columns of %s may come in any order", (headings, row, rates) => {
  const lines = [headings.split(","), row.split(",")];
  for (const order of orders([...lines[0].keys()])) {
    const moved = lines.map((cells) => order.map((at) => cells[at]).join());
    expect(
      read(...moved)
        .split(" ")
        .sort()
        .join(" "),
      moved[0],
    ).toBe(rates);
  }
});

describe("a table's name", () => {
  const TABLE = `Issue age,1,2,Ultimate\n${ROW}`;
  const products = (table: string) => `product,type,mortality_table\nCover,term,${table}`;
  const namesIn = (files: Record<string, string>): string[] => [
    ...new Set(accepted(csvPack(files)).mortality.map(({ table }) => table)),
  ];
  const notesOn = (files: Record<string, string>): string[] =>
    accepted(csvPack(files)).notes.map(({ message }) => message);

  test.each(["Makeham", "AM92"])("is the one that a product uses: %s", (name) => {
    const uses = { products: products(name) };
    for (const table of [
      { [name]: `Exported from the valuation system\n${TABLE}` },
      { Mortality: `${name}\nSelect period of two years\n${TABLE}` },
      { Mortality: `Valuation basis\n${name}\n\nChecked by finance\n${TABLE}` },
      { [name]: "Exported from the valuation system\nAge,qx\n40,0.001" },
    ])
      expect(namesIn({ ...uses, ...table })).toEqual([name]);
  });

  test("follows the stored products when the table comes alone", () => {
    const stored = accepted(csvPack({ products: products("AM92") }));
    const { dataset } = readPack(csvPack({ AM92: `Revised in March\n${TABLE}` }), { stored });
    expect(dataset.mortality[0].table).toBe("AM92");
  });

  test("keeps the lives of each column", () => {
    const both = "product,type,mortality_table,female_table\nCover,term,KE Male,KE Female";
    const Mortality = "KE\nAssured lives\nAge,Male,Female\n40,0.002,0.001";
    expect(namesIn({ products: both, Mortality })).toEqual(["KE Male", "KE Female"]);
  });

  test("is not taken from a sheet that holds two tables", () => {
    const AM92 = `Smokers\n${TABLE}\n\nOthers\n${TABLE}`;
    expect(namesIn({ products: products("AM92"), AM92 })).toEqual(["Smokers", "Others"]);
  });

  test.each(["Mortality", "Makeham"])(
    "cannot be left to the built-in table when %s.csv is unreadable",
    (name) => {
      const files = csvPack({
        products: products("Makeham"),
        [name]: `Issue age,#N/A,2,Ultimate\n${ROW}`,
      });
      expect(refused(files)).toMatchObject([
        { file: `${name}.csv`, message: expect.stringContaining("would be used in its place") },
      ]);
    },
  );

  test("is noted when nothing uses it, and so is the built-in table", () => {
    const uses = { products: products("Makeham") };
    expect(notesOn({ ...uses, Mortality: `Our own rates\n${TABLE}` })).toEqual([
      "No product uses the table “Our own rates”.",
      expect.stringContaining("Cover is valued on the built-in Makeham table"),
    ]);
    expect(notesOn({ ...uses, Makeham: TABLE })).toEqual([]);
  });
});
