// A row of a table gives one record for each period that its columns name.
import type { Column } from "@/lib/dataset/columns";
import type { Fund } from "@/lib/dataset/vocabulary";
import type { Site, Wording } from "../journal";
import type { Block } from "../layout/block";
import type { Heading } from "../layout/headings";
import { periodsOf, tablePeriod } from "../layout/periods";
import { stylesOf } from "../layout/style";
import { subjectsOf } from "../layout/titles";
import { placesOf, tableUnit, type Elsewhere } from "../layout/units";
import { listsAgesAtEntry, type Select, type SelectTable } from "../mortality/select-columns";
import type { CellStyle } from "../read-cell";
import type { Period } from "../read-period";
import type { Setting } from "../setting";
import { WHOLE_UNITS } from "../stated-unit";
import { isSure } from "./classes";
import { COMMON, type Kind } from "./kinds";
import { AS_AT_THE_DATE, isBarePeriod, isNumeric, mostly, type Matched } from "./match-columns";
import { titleRatePlaces, undated } from "./rate-tables";
import type { Origin } from "./read-row";
import { noteUnread, usualMeasure } from "./record-columns";
import { fundNamed, measureOfTitles } from "./sections";

export interface Field {
  heading: Heading;
  /** Absent under a bare period in a table of lines, where a title or a section names the amount. */
  name?: string;
  column: Column;
  style: CellStyle;
  /** What the titles say that it is. */
  measure?: { wording: Wording; site: Site };
  lives?: string;
}

export interface Group {
  /** Absent when each row has its own. */
  period?: Period;
  fund?: Fund;
  /** The columns that only this group has. */
  own: Field[];
  fields: Field[];
  /** Its place in a select table. */
  select?: Pick<Select, "year" | "older">;
}

/** A dash in these says that the asset has no such thing. */
const NOT_NIL = [
  "face",
  "carrying_value",
  "mortality_factor",
  "share",
  "minimum",
  "maximum",
  "fund_value",
  "guaranteed_value",
];

/** Each column of rates gives records of its own, at the ages of its own column of ages. */
function selectGroups(
  table: SelectTable,
  fields: Field[],
  block: Block,
  setting: Setting,
): Group[] {
  const atEntry = listsAgesAtEntry(table, block, setting);
  const shared = fields.filter(({ name }) => name !== "age" && name !== "rate");
  return fields.flatMap((field) => {
    const select = table.rates.get(field.heading.index);
    if (!select) return [];
    const { year, older, ifAtEntry, lives, ages = table.ages } = select;
    const own = { ...field, lives };
    return {
      own: [own],
      fields: [...shared, ...fields.filter(({ heading }) => heading.index === ages.index), own],
      select: { year, older: ifAtEntry && !atEntry ? 0 : older },
    };
  });
}

export function groupsOf(
  kind: Kind,
  origin: Origin,
  matched: Matched[],
  elsewhere: Elsewhere,
  setting: Setting,
): Group[] {
  const { block, strict } = origin;
  const measure = usualMeasure(kind);
  const subjects = subjectsOf(block, setting);
  const funds = new Map<Heading, Fund>();
  const bare = matched.filter(isBarePeriod).flatMap(({ heading }): Omit<Field, "style">[] => {
    const column = kind.columns[measure ?? "written_premium"];
    const fund = kind.funds && heading.rest ? fundNamed(heading.rest, setting) : undefined;
    const qualifier =
      fund || new RegExp(`^(amount|value|${AS_AT_THE_DATE})$`, "i").test(heading.rest)
        ? ""
        : heading.rest.replace(/^total\b ?| total$/i, "");
    const isShare =
      column?.type === "amount" &&
      (heading.ratePlaces !== undefined ||
        mostly(heading.sample, ({ text }) => text.includes("%")));
    const titled =
      kind.name === "lines" ? measureOfTitles(subjects, qualifier, setting) : undefined;
    if (
      !column ||
      isShare ||
      (qualifier &&
        (!titled?.wording.meaning ||
          (!isSure(titled.wording.meaning) && !/^(gross|net)$/i.test(qualifier))))
    )
      return (noteUnread(heading, setting), []);
    if (fund) funds.set(heading, fund);
    return [{ heading, name: measure, column: { ...column, required: false }, measure: titled }];
  });
  const named = matched.flatMap(({ heading, name, lives }) =>
    name
      ? [
          {
            heading,
            name,
            lives,
            column: kind.columns[name] ?? COMMON[name as keyof typeof COMMON],
          },
        ]
      : [],
  );
  // Where rates are all that a table holds, its title may give their unit.
  const ratePlaces = kind.own[measure ?? ""]?.type === "rate" && titleRatePlaces(block, setting);
  const typed: Omit<Field, "style">[] = [...named, ...bare].map((field) =>
    ratePlaces && field.column.type === "rate" && !field.heading.ratePlaces
      ? { ...field, heading: { ...field.heading, ratePlaces } }
      : field,
  );

  const amounts = typed
    .filter(({ column }) => column.type === "amount")
    .map(({ heading }) => heading);
  const labels = matched
    .filter(({ name, heading }) => name === kind.key || (!name && heading.sample.length === 0))
    .map(({ heading }) => heading);
  const places = amounts.length > 0 ? placesOf(block, amounts, labels, elsewhere, setting) : [];
  // Amounts and rates share a column in these, so no unit can be applied to all of it.
  const mixed = ["entered", "printed"].includes(kind.name)
    ? tableUnit(
        block,
        matched.map(({ heading }) => heading),
        setting,
      )
    : undefined;
  if (mixed?.places)
    setting.journal.refuse(mixed.site, `A unit cannot be applied to this table. ${WHOLE_UNITS}`);
  else if (kind.name === "entered" && elsewhere.everywhere)
    setting.journal.note(
      elsewhere.everywhere.site,
      "This unit was not applied to the entered figures.",
    );
  const styles = stylesOf(block, typed, !strict, setting);
  const fields = typed.map((field, at): Field => ({
    ...field,
    style: {
      ...styles[at],
      places: places[amounts.indexOf(field.heading)],
      dashIsEmpty: NOT_NIL.includes(field.name ?? ""),
    },
  }));

  const isDated = ({ heading, column }: Field): boolean =>
    heading.period !== undefined && isNumeric(column);
  const flows = kind.name === "lines" || kind.name === "channels";
  const periods = periodsOf(
    block,
    fields.filter(isDated).map(({ heading }) => heading),
    flows,
    setting,
  );
  const shared = fields.filter((field) => !isDated(field));
  const byRow = shared.some(({ name }) => (name === "year" || name === "date") && !kind.own[name]);
  if (!fields.some(isDated)) {
    const period = byRow
      ? undefined
      : tablePeriod(kind.name === "mortality" ? undated(block) : block, setting);
    const select = matched.find((each) => each.select)?.select;
    if (select)
      return selectGroups(select, fields, block, setting).map((each) => ({ ...each, period }));
    const tables = fields.filter(({ lives }) => lives);
    if (tables.length === 0) return [{ period, own: [], fields }];
    const ages = fields.filter(({ lives }) => !lives);
    return tables.map((own) => ({ period, own: [own], fields: [...ages, own] }));
  }

  const groups = new Map<string, Group>();
  for (const field of fields) {
    const [period, fund] = [periods.get(field.heading), funds.get(field.heading)];
    if (!period) continue;
    const key = JSON.stringify([period, fund]);
    if (!groups.has(key)) groups.set(key, { period, fund, own: [], fields: [] });
    groups.get(key)!.own.push(field);
  }
  // A company's total beside its funds would be counted twice.
  const all = [...groups.values()].filter(
    (group, _, each) =>
      group.fund || !each.some(({ fund, period }) => fund && period?.date === group.period?.date),
  );
  // An amount under no year belongs to the latest, and says nothing of the others. A bond's terms hold for all.
  const latest = all.reduce((most, { period }) => (period!.date > most ? period!.date : most), "");
  return all.map((group) => {
    const isLatest = group.period!.date === latest && !group.period!.restated;
    const common = shared.filter(
      ({ column, name }) => isLatest || column.type !== "amount" || name === "face",
    );
    return { ...group, fields: [...common, ...group.own] };
  });
}
