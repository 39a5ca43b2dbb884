// What the grids ask for. `seen` is what the person was looking at, so that a stale edit is refused.
import { z } from "zod";
import { date } from "@/lib/dataset/columns";
import { SHEET_NAMES } from "@/lib/dataset/sheets";
import { FINANCIAL_ITEMS, FUNDS, namesOf } from "@/lib/dataset/vocabulary";

const typed = z.string().max(5000);
export const CELLS = z.record(z.string(), typed);
const day = date("Date").schema;
const table = { sheet: z.enum(SHEET_NAMES).exclude(["financials"]), date: day };
/** `position` counts the rows of the one date. */
const row = { ...table, position: z.int().min(0), seen: CELLS };

export const EDIT = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("financial"),
    date: day,
    fund: z.enum(namesOf(FUNDS)).nullable(),
    restated: z.boolean(),
    item: z.enum(namesOf(FINANCIAL_ITEMS)),
    seen: CELLS,
    typed,
  }),
  z.object({ kind: z.literal("cell"), ...row, column: z.string(), typed }),
  z.object({ kind: z.literal("add"), ...table, cells: CELLS }),
  z.object({ kind: z.literal("remove"), ...row }),
]);

export type Edit = z.infer<typeof EDIT>;
export type EditOf<Kind extends Edit["kind"]> = Extract<Edit, { kind: Kind }>;
export type RowSheet = EditOf<"add">["sheet"];
