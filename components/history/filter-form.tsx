import type { ReactElement, ReactNode } from "react";
import type { HistoryFilter } from "@/lib/server/history-filter";

const labelled = (label: string, control: ReactNode): ReactElement => (
  <label className="flex flex-col gap-1 font-medium">
    {label}
    {control}
  </label>
);

export interface FilterProps {
  filter: HistoryFilter;
  kinds: Record<string, string>;
  people: string[];
  /** The firm's history has none. */
  year?: { date: string; period: string };
}

export function FilterForm({ filter, kinds, people, year }: FilterProps): ReactElement {
  const choice = (name: keyof HistoryFilter, any: string, options: string[][]): ReactElement => (
    <select className="field max-w-48" name={name} defaultValue={filter[name] ?? ""}>
      <option value="">{any}</option>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  const typed = (name: keyof HistoryFilter, type: string): ReactElement => (
    <input className="field" type={type} name={name} maxLength={300} defaultValue={filter[name]} />
  );
  const names = people.map((name) => [name, name]);
  return (
    <form className="flex flex-wrap items-end gap-3" aria-label="Filter the history">
      {filter.passage && <input type="hidden" name="passage" value={filter.passage} />}
      {labelled("Kind", choice("kind", "Any", Object.entries(kinds)))}
      {labelled("Who", choice("who", "Anyone", names))}
      {year && labelled("Year", choice("date", "All", [[year.date, year.period]]))}
      {labelled("From", typed("from", "date"))}
      {labelled("To", typed("to", "date"))}
      {labelled("Words", typed("words", "search"))}
      <button className="button-primary">Filter</button>
    </form>
  );
}
