import { cellAt, type Heading, type Layout } from "./layout";
import { bare, nearMiss } from "./names";
import { WHOLE_UNITS, statedPlaces } from "./stated-unit";
import { columnLetter, isEmpty, type Log } from "./table";

const PERIOD =
  /^((financial|fiscal|valuation|reporting|accounting)?(year|period|date)(end|ended)?|fy|yr|asat|asof)$/;

/** Notes each column that is left out, or refuses it where leaving it out would change the rest. */
export function logUnreadColumns(
  layout: Layout,
  unread: Heading[],
  known: string[],
  log: Log,
): void {
  const absent = known.filter((name) => !layout.headings.some((heading) => heading.name === name));
  const undated = absent.includes("year") && absent.includes("date");
  for (const heading of unread) {
    const cells = layout.body.map((row) => cellAt(row, heading)).filter((cell) => !isEmpty(cell));
    if (cells.length === 0) continue;
    const where = {
      ...layout.place,
      row: layout.headingRow,
      column: heading.text || columnLetter(heading.index),
    };
    const name = bare(heading.text);
    const meant = undated && PERIOD.test(name) ? "year" : nearMiss(heading.text, absent);
    const unit = cells.find(({ text }) => {
      const stated = statedPlaces(text, undefined);
      return (
        (stated.ok && stated.value > 0) ||
        (/^(units?|scale|multiplier)$/.test(name) && /^1[0,]{3,}$/.test(text))
      );
    });
    if (meant) {
      log.problems.push({
        ...where,
        message: `Ballast reads no column of this name. Did you mean ${meant}? If not, rename it or take it out.`,
      });
    } else if (name === "fund" || name === "restated") {
      const message =
        name === "fund"
          ? "This table is for the whole company, and cannot be split by fund."
          : "Mark a restated row in its year, as in 2024 restated.";
      log.problems.push({ ...where, message });
    } else if (unit) {
      log.problems.push({
        ...where,
        found: unit.text,
        message: `This column seems to state a unit. ${WHOLE_UNITS}`,
      });
    } else {
      log.notes.push({
        ...where,
        message: heading.text
          ? "Not read: Ballast reads no column of this name."
          : "Not read: the column has no heading.",
      });
    }
  }
}
