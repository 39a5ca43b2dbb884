import type { Column } from "@/lib/dataset/columns";
import type { Problem } from "@/lib/dataset/dataset";
import type { Cells } from "@/lib/editing/cells";
import { readCell } from "@/lib/import/read-cell";
import { Refused } from "../errors";

/** Reads what was typed for each column, or refuses with every bad cell. */
export function readCells(columns: Record<string, Column>, cells: Cells): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const problems: Problem[] = [];
  for (const [name, column] of Object.entries(columns)) {
    const read = readCell(column, cells[name] ?? "");
    if (read.ok) values[name] = read.value;
    else problems.push({ column: name, message: read.message });
  }
  if (problems.length > 0) throw new Refused(problems);
  return values;
}
