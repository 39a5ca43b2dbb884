import { COMPANY_FIELDS, companyDefaults, type Company } from "@/lib/dataset/company";
import { cellAt, layoutOf } from "./layout";
import { labelsOf, matchName, nearMiss } from "./names";
import { readValue } from "./read-cell";
import { WHOLE_UNITS, statedPlaces } from "./stated-unit";
import { isEmpty, type Log, type Table } from "./table";
import { logUnreadColumns } from "./unread-columns";

type Field = keyof Company;

const FIELDS = Object.keys(COMPANY_FIELDS) as Field[];
const REQUIRED: Field[] = ["name", "country", "currency", "business", "year_end"];

/** The fields that could be read. They are all there unless a problem was logged. */
export function readCompany(table: Table, log: Log): Partial<Company> {
  const columns = ["field", "value"];
  const rules = {
    labels: { field: "Field", value: "Value" },
    required: columns,
    freeText: ["field"],
    scalable: false,
  };
  const layout = layoutOf(table, rules, log);
  if (!layout) return {};
  const [fieldHeading, valueHeading] = columns.map((name) =>
    layout.headings.find((heading) => heading.name === name),
  );
  logUnreadColumns(
    layout,
    layout.headings.filter(({ name }) => !name),
    columns,
    log,
  );

  const values: Partial<Record<Field, unknown>> = {};
  const rowOf = new Map<Field, number>();
  for (const line of layout.body) {
    const written = cellAt(line, fieldHeading).text;
    const cell = cellAt(line, valueHeading);
    const field = matchName(written, labelsOf(COMPANY_FIELDS)) as Field | undefined;
    const atField = { ...table.place, row: line.row, column: fieldHeading?.text, found: written };
    if (!field) {
      const meant = nearMiss(written, FIELDS);
      const unit = statedPlaces(`${written} ${cell.text}`, undefined);
      if (meant)
        log.problems.push({
          ...atField,
          message: `There is no such field. Did you mean ${meant}?`,
        });
      else if (!unit.ok || unit.value > 0 || /^(units?|scale)$/i.test(written))
        log.problems.push({ ...atField, message: `A pack has no unit field. ${WHOLE_UNITS}` });
      else
        log.notes.push({ ...atField, message: `Not read: the fields are ${FIELDS.join(", ")}.` });
      continue;
    }
    if (rowOf.has(field)) {
      log.problems.push({
        ...atField,
        message: `Row ${rowOf.get(field)} already gives this field. Keep one of them.`,
      });
      continue;
    }
    rowOf.set(field, line.row);
    if (COMPANY_FIELDS[field].type === "yes_no" && isEmpty(cell)) continue;
    const read = readValue(COMPANY_FIELDS[field], cell, valueHeading?.style ?? {});
    if (read.ok) values[field] = read.value;
    else
      log.problems.push({
        ...atField,
        column: valueHeading?.text,
        found: cell.text,
        message: `${COMPANY_FIELDS[field].label}: ${read.message}`,
      });
  }
  for (const field of REQUIRED.filter((name) => !rowOf.has(name))) {
    log.problems.push({
      ...table.place,
      message: `Expected a row for ${field}: ${COMPANY_FIELDS[field].expected}.`,
    });
  }
  const given = values as Partial<Company>;
  return { ...companyDefaults(given.country ?? ""), ...given };
}
