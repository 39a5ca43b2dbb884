import type { Table } from "@/lib/report/model/exhibits";
import { present, type Drafter } from "@/lib/report/compose/drafter";
import { table, type DraftCell } from "@/lib/report/compose/tables";
import type { ProductInForce } from "../basis";
import { outsideId } from "../outside-file";
import { portfolioAt } from "../portfolio";
import { productId } from "../revaluation";

export const productsOf = (d: Drafter, date = d.date): ProductInForce[] =>
  portfolioAt(d.evaluation.valuation(date))?.products ?? [];

/** Whether the policy file has been valued at this date. */
export const isValued = (d: Drafter): boolean =>
  productsOf(d).length > 0 && d.company.business !== "general" && d.known("life.pv_benefits");

/** `life.x` is `product.<key>.x` for a product. Any other total has its products beneath it. */
export const ofProduct = (id: string, key: string): string =>
  /^life\.\w+$/.test(id) ? id.replace("life", `product.${key}`) : productId(id, key);

/** A count is shown whole unless it is small. Its trace keeps the rest. */
export function countCell(d: Drafter, id: string, date = d.date, sign = 1): DraftCell {
  const [figure, value] = [d.figure(id, date), d.value(id, date)];
  if (value === null || figure.unit !== "number" || figure.entry) return figure;
  const size = Math.abs(value).toLocaleString("en", {
    maximumFractionDigits: Math.abs(value) < 100 ? 1 : 0,
  });
  return { text: size === "0" ? "–" : sign * value < 0 ? `(${size})` : size, figure: { id, date } };
}

/** Products down and figures across, with a total where there are several. */
export function productTable(
  d: Drafter,
  about: {
    id: string;
    title: string;
    columns: ([id: string, heading: string] | false)[];
    products?: ProductInForce[];
    /** A last column of words. */
    verdict?: [heading: string, of: (key: string) => string];
    notes?: (string | false)[];
  },
): Table | false {
  const { products = productsOf(d), verdict } = about;
  const columns = present(about.columns).filter(([id]) => d.evaluation.has(id));
  if (!products.length || !columns.some(([id]) => d.known(id))) return false;
  const hasOutside = (id: string): boolean =>
    d.evaluation.has(outsideId(id)) && d.value(outsideId(id)) !== 0;
  const outside = columns.some(([id]) => hasOutside(id));
  const unknown = columns.map(([id]) => id).filter((id) => d.needs(id).length > 0);
  return table(d, {
    ...about,
    notes: [
      ...(about.notes ?? []),
      unknown.length > 0 && `A total is not known. ${d.whyNot(...unknown)}`,
    ],
    columns: [
      "Product",
      ...columns.map(([, heading]) => d.say(heading)),
      ...(verdict ? [verdict[0]] : []),
    ],
    rows: [
      ...products.map(({ key, name }) => ({
        cells: [
          name,
          ...columns.map(([id]) => countCell(d, ofProduct(id, key))),
          ...(verdict ? [verdict[1](key)] : []),
        ],
      })),
      outside && {
        cells: [
          "Lines outside the policy file",
          ...columns.map(([id]) => (hasOutside(id) ? d.figure(outsideId(id)) : "")),
          ...(verdict ? [""] : []),
        ],
      },
      (products.length > 1 || outside) && {
        style: "total",
        cells: ["Total", ...columns.map(([id]) => countCell(d, id)), ...(verdict ? [""] : [])],
      },
    ],
  });
}
