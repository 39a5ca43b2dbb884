// Reads a table that has one row a record, for any sheet that is declared.
import type { Fund } from "@/lib/dataset/vocabulary";
import type { Site } from "../journal";
import { cellAt, siteAt, type Line } from "../layout/block";
import { footnoteUnit, subjectOf, subjectsOf } from "../layout/titles";
import type { Elsewhere } from "../layout/units";
import { periodIn, type Period } from "../read-period";
import { LEAVE_OUT } from "../review";
import type { Setting } from "../setting";
import { isEmpty } from "../table";
import { ASSET_CLASS_WORDS } from "../wording/classes";
import {
  REFUSED,
  checkEnd,
  checkWidth,
  isPadded,
  periodAt,
  periodText,
  placesAt,
  readAt,
  shownAs,
} from "./cells";
import { assetClassOf, lineClassOf } from "./classes";
import { asDuration } from "./durations";
import { COMMON, type Kind } from "./kinds";
import { hasCreditBalances } from "./ledger";
import type { Matched } from "./match-columns";
import { tableNames } from "./rate-tables";
import type { Columns, Origin, ReadRow } from "./read-row";
import { settleColumns } from "./record-columns";
import { groupsOf, type Field, type Group } from "./record-groups";
import { mark, recordLinesOf, type RecordLine } from "./record-lines";
import { basisIn, fundOfSection, measureIn, measureOfTitles } from "./sections";
import { signsOf } from "./signs";

const TIMED = ["cash_flows", "yield_curve"];

class Records {
  private readonly rows: ReadRow[] = [];
  private readonly columns = new Map<string, Columns>();
  /** The lines already read for each amount, so that an unknown section cannot repeat them unseen. */
  private readonly seen = new Set<string>();
  private readonly subjects: Site[];
  private lastDated?: Line;

  constructor(
    private readonly kind: Kind,
    private readonly origin: Origin,
    private readonly groups: Group[],
    private readonly setting: Setting,
  ) {
    this.subjects = subjectsOf(origin.block, setting);
  }

  read(): ReadRow[] {
    const { kind, origin, groups, setting } = this;
    const fields = [...new Set(groups.flatMap((group) => group.fields))];
    const padded = isPadded(origin.block);
    checkEnd(origin.block, origin.block.body.at(-1), setting);
    for (const record of recordLinesOf(kind, origin, fields, setting)) {
      if (!checkWidth(origin.block, record.line, padded, setting)) continue;
      for (const [at, group] of groups.entries()) this.readRecord(record, group, at);
    }
    this.turnCosts();
    for (const read of this.rows) this.show(read);
    return this.rows;
  }

  /** The amount that a bare period holds on this row: its section's, or else its title's. */
  private measureOf(record: RecordLine, field: Field): string | undefined {
    const { setting } = this;
    const sectioned = record.sections
      .map((site) => ({ site, wording: measureIn(subjectOf(site.text!, setting), setting) }))
      .find(({ wording }) => wording.meaning);
    const [nearest] = record.sections;
    const basis = nearest && !sectioned ? basisIn(nearest.text!) : undefined;
    const based = basis ? measureOfTitles(this.subjects, basis, setting) : undefined;
    // With no such amount as "gross IBNR" by name, the title's own is the gross one.
    const isTitled = !based || (basis === "gross" && !based.wording.meaning);
    let found = sectioned ?? (isTitled ? field.measure : { ...based, site: nearest! });
    const key = JSON.stringify([
      record.label,
      field.heading.index,
      found?.wording.meaning?.name,
      this.fundOf(record),
    ]);
    if (nearest && nearest !== sectioned?.site && this.seen.has(key))
      found = { site: nearest, wording: measureIn(subjectOf(nearest.text!, setting), setting) };
    this.seen.add(key);
    if (found) setting.journal.matched(found.wording, found.site);
    const name = found?.wording.meaning?.name;
    if (name && name !== LEAVE_OUT) return name;
    if (found && !name)
      setting.journal.leftOut(
        found.site,
        found.wording.id,
        "Not read: Ballast does not know which amount of each line this table holds.",
      );
    mark(this.origin.block, record.line, name ? "unused" : "unrecognised", undefined, setting);
    return undefined;
  }

  private fundOf({ sections }: RecordLine): Fund | undefined {
    if (!this.kind.funds || this.origin.strict) return undefined;
    return [...sections, ...this.subjects]
      .map(({ text = "" }) => fundOfSection(text, this.setting))
      .find(Boolean);
  }

  private periodOf(
    { line, sections }: RecordLine,
    group: Group,
    columns: Columns,
  ): Period | undefined {
    const { origin, setting, kind } = this;
    if (group.period) {
      const headed =
        group.own.length > 0
          ? undefined
          : sections.map(({ text = "" }) => periodIn({ text }, setting)).find(Boolean);
      return headed?.ok && headed.value.date <= setting.yearEnd ? headed.value : group.period;
    }
    const dating = {
      year: kind.own.year ? undefined : columns.year,
      date: kind.own.date ? undefined : columns.date,
    };
    // A year is often written only on the first of its rows.
    const isBlank = isEmpty(cellAt(line, dating.year)) && isEmpty(cellAt(line, dating.date));
    if (!isBlank || origin.strict || !this.lastDated) this.lastDated = line;
    return periodAt(origin.block, this.lastDated, dating, setting);
  }

  private readRecord(record: RecordLine, group: Group, groupAt: number): void {
    const { kind, origin, setting } = this;
    const { line } = record;
    if (group.own.length > 0 && group.own.every(({ heading }) => isEmpty(cellAt(line, heading))))
      return;
    const fields = group.fields.flatMap((field) => {
      const name = field.name ?? this.measureOf(record, field);
      return name ? [{ ...field, name }] : [];
    });
    if (group.own.length > 0 && fields.length === group.fields.length - group.own.length) return;
    const key = `${groupAt} ${fields.map(({ name }) => name).join()}`;
    const columns =
      this.columns.get(key) ??
      Object.fromEntries(fields.map(({ name, heading }) => [name, heading]));
    this.columns.set(key, columns);

    const stated =
      columns.unit && !kind.own.unit ? placesAt(cellAt(line, columns.unit)) : undefined;
    const places =
      stated ?? (record.sections[0] && footnoteUnit(record.sections[0], setting)?.places);
    const values: Record<string, unknown> = Object.fromEntries(
      Object.keys(kind.own).map((name) => [name, null]),
    );
    const mayInfer = !origin.strict && (kind.name === "lines" || kind.name === "assets");
    for (const { name, heading, column, style } of fields) {
      if (name in COMMON && !kind.own[name] && name !== "fund" && name !== "restated") continue;
      if (name === "class" && mayInfer && isEmpty(cellAt(line, heading))) continue;
      const cell = cellAt(line, heading);
      // A list of rates is text, but one rate alone is a number to a spreadsheet.
      const meant =
        "rateList" in column && cell.number !== undefined
          ? { text: String(cell.number) }
          : name === kind.key && TIMED.includes(kind.name) && group.period && !isEmpty(cell)
            ? asDuration(cell, heading, group.period.date, setting)
            : cell;
      const shown =
        meant === cell ? line : { ...line, cells: line.cells.with(heading.index, meant) };
      const value = readAt(
        origin,
        shown,
        heading,
        column,
        places ? { ...style, places } : style,
        setting,
      );
      if (
        values[name] !== null &&
        values[name] !== undefined &&
        value !== null &&
        value !== values[name]
      )
        setting.journal.refuse(
          siteAt(origin.block, line, heading),
          "Another column gives this amount for the same period. Keep one of them.",
        );
      values[name] = value ?? values[name] ?? null;
    }
    const period = this.periodOf(record, group, columns);
    if (
      !period ||
      Object.values(values).includes(REFUSED) ||
      !this.complete(values, record, columns)
    )
      return;
    if (group.select) {
      values.duration = group.select.year;
      values.age = Number(values.age) + group.select.older;
      const { schema, expected } = kind.own.age!;
      if (!schema.safeParse(values.age).success) {
        const message = `This rate is for age ${String(values.age)}. Expected ${expected}.`;
        return setting.journal.refuse(siteAt(origin.block, line, columns.rate!), message);
      }
    }
    const lives = group.own[0]?.lives;
    if (lives)
      values.table =
        origin.block.titles.length > 0 || columns.table
          ? `${String(values.table)} ${lives}`
          : lives;
    const fund = kind.funds
      ? ((values.fund as Fund | null) ?? group.fund ?? this.fundOf(record) ?? null)
      : null;
    const row = {
      ...values,
      date: period.date,
      restated: period.restated || values.restated === true,
      fund,
      ...(kind.own.fund && { fund: values.fund as Fund }),
    };
    // A dash in a year's column says that the asset was not held then.
    if (kind.name === "assets" && group.own.length > 0 && values.value === 0 && !period.restated)
      return;
    this.rows.push({ sheet: kind.name as ReadRow["sheet"], row, origin, line, columns, lives });
  }

  /** Fills in what the table leaves to be understood. False when a reviewer has left the row out. */
  private complete(
    values: Record<string, unknown>,
    { line, sections }: RecordLine,
    columns: Columns,
  ): boolean {
    const { kind, origin, setting } = this;
    if (kind.name === "contracts" && !origin.strict) {
      // A register keeps a policy's number for its renewals and sections. Only the same cover twice is a repeat.
      const cover = JSON.stringify([values.contract_id, values.line, values.start, values.premium]);
      const [isRenewal, id] = [
        this.seen.has(String(values.contract_id)) && !this.seen.has(cover),
        String(values.contract_id),
      ];
      this.seen.add(id).add(cover);
      if (isRenewal) {
        values.contract_id = `${id} (row ${line.index + 1})`;
        setting.journal.note(
          siteAt(origin.block, line, columns.contract_id!),
          "An earlier row has this number. Read as a further period or section of the same contract.",
        );
      }
    }
    if (typeof values.figure === "string") values.figure = values.figure.toLowerCase();
    if (
      kind.name === "assets" &&
      columns.carrying_value &&
      !origin.strict &&
      (columns.value ?? columns.carrying_value) === columns.carrying_value
    ) {
      setting.journal.note(
        { ...siteAt(origin.block, origin.block.header.at(-1)!, columns.carrying_value) },
        "The table has no market value, so this was used as each asset’s value.",
      );
      [values.value, columns.value] = [values.carrying_value, columns.carrying_value];
    }
    if (kind.own.table?.required && !columns.table) values.table = tableNames(origin.block)[0];
    if (
      kind.name === "assets" &&
      !origin.strict &&
      values.currency &&
      values.currency !== setting.currency
    )
      setting.journal.note(
        siteAt(origin.block, line, columns.currency!),
        `The asset is in another currency. Its value was read as already converted to ${setting.currency ?? "the company’s"}.`,
      );
    if (values.class !== null || (kind.name !== "lines" && kind.name !== "assets")) return true;
    const section =
      (
        sections[0] ??
        (kind.name === "assets"
          ? this.subjects.find(
              ({ text = "" }) =>
                text.length < 40 &&
                !/\b(plc|ltd|limited)\b/i.test(text) &&
                ASSET_CLASS_WORDS.find(text),
            )
          : undefined)
      )?.text ?? "";
    const wording = (kind.name === "lines" ? lineClassOf : assetClassOf)(
      String(values[kind.key]),
      section,
      setting,
    );
    setting.journal.matched(wording, siteAt(origin.block, line, columns[kind.key]!));
    values.class = wording.meaning?.name;
    if (values.class === LEAVE_OUT) mark(origin.block, line, "unused", "Left out", setting);
    return values.class !== LEAVE_OUT;
  }

  private turnCosts(): void {
    const { kind, origin, rows, setting } = this;
    if (kind.name !== "lines" && kind.name !== "cash_flows") return;
    // Here the template's own layout is what it says, unless every benefit of a run-off is negative.
    const isOutgo =
      kind.name === "cash_flows" &&
      rows.length > 4 &&
      rows.every(({ row }) => Number(row.benefits) < 0);
    if (origin.strict && !isOutgo) return;
    const series = Object.keys(kind.name === "cash_flows" ? kind.columns : kind.own).flatMap(
      (name) => {
        const first = rows.find(({ row }) => typeof row[name] === "number");
        const at = first?.columns[name];
        if (!first || !at) return [];
        const label = (at as Field["heading"]).rest || kind.columns[name]!.label;
        return [
          {
            name,
            label,
            values: rows.map(({ row }) => row[name] as number | null),
            site: siteAt(origin.block, first.line, at),
          },
        ];
      },
    );
    for (const [at, sign] of signsOf(
      series,
      hasCreditBalances(series) ? "ledger" : "accounts",
      setting,
    ).entries()) {
      const { name } = series[at]!;
      for (const { row } of sign < 0 ? rows : []) if (row[name]) row[name] = -(row[name] as number);
    }
  }

  private show({ row, line, columns }: ReadRow): void {
    const { kind, origin, setting } = this;
    if (!origin.block.turned && !setting.journal.shows(line.index)) return;
    for (const [name, at] of Object.entries(columns)) {
      const column = kind.columns[name];
      if (at && !column && (name === "year" || name === "date")) {
        const shown = periodText(row, setting);
        setting.journal.cell(siteAt(origin.block, line, at), { shown, meaning: "Period" });
      }
      if (!column || !at || row[name] === null || row[name] === undefined) continue;
      const meaning = (at as Field["heading"]).period
        ? `${column.label}, ${periodText(row, setting)}`
        : column.label;
      setting.journal.cell(siteAt(origin.block, line, at), {
        shown: shownAs(column, row[name]),
        meaning,
      });
    }
  }
}

export function readRecords(
  kind: Kind,
  origin: Origin,
  given: Matched[],
  elsewhere: Elsewhere,
  setting: Setting,
): ReadRow[] {
  const matched = settleColumns(kind, origin.block, given, origin.strict, setting);
  return matched
    ? new Records(kind, origin, groupsOf(kind, origin, matched, elsewhere, setting), setting).read()
    : [];
}
