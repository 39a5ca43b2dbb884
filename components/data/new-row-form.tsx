"use client";

import { useState, type ReactNode, type SubmitEvent } from "react";
import type { Problem } from "@/lib/dataset/dataset";
import { columnsOf, enteredColumn, type Cells } from "@/lib/editing/cells";
import type { RowSheet } from "@/lib/editing/edit";
import { Field, OtherProblems } from "./field";
import { FigurePicker, type FigureChoice } from "./figure-picker";
import { useSave } from "./saving";

interface Props {
  sheet: RowSheet;
  date: string;
  /** The columns to ask for. */
  names: string[];
  figures: FigureChoice[];
  preselected?: string;
}

export function NewRowForm({ sheet, date, names, figures, preselected }: Props): ReactNode {
  const save = useSave();
  const [cells, setCells] = useState<Cells>(preselected ? { figure: preselected } : {});
  const [problems, setProblems] = useState<Problem[]>([]);
  const [busy, setBusy] = useState(false);
  const columns = columnsOf(sheet);
  const isEntry = sheet === "entered";
  if (isEntry) {
    const value = enteredColumn(figures.find(({ id }) => id === cells.figure)?.unit ?? "money");
    columns.value = { ...value, help: cells.figure && `Give ${value.expected}` };
    columns.reason = {
      ...columns.reason!,
      help: "Required. The report prints it beside the figure",
    };
  }
  const fields = Object.entries(columns).filter(
    ([name]) => name !== "figure" && (names.includes(name) || cells[name]),
  );

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    save({ kind: "add", sheet, date, cells }, (answer) => {
      setBusy(false);
      setProblems(answer.ok ? [] : answer.problems);
      if (answer.ok) setCells({});
    });
  }

  const title = isEntry ? "Enter a figure" : "Add a row";
  return (
    <form
      aria-label={title}
      onSubmit={submit}
      className="my-5 rounded bg-paper grid gap-x-4 gap-y-3 p-4 sm:grid-cols-4"
    >
      <h3 className="col-span-full font-serif text-lg font-semibold">{title}</h3>
      {"figure" in columns && (
        <FigurePicker
          figures={figures}
          id={cells.figure ?? ""}
          onChange={(figure) => setCells({ ...cells, figure })}
        />
      )}
      {fields.map(([name, column]) => (
        <Field
          key={name}
          name={name}
          column={column}
          text={cells[name] ?? ""}
          problems={problems}
          className={name === "reason" ? "sm:col-span-3" : ""}
          onChange={(text) => setCells({ ...cells, [name]: text })}
        />
      ))}
      <OtherProblems problems={problems} fields={fields.map(([name]) => name)} />
      <div className="col-span-full">
        <button className="button button-primary" aria-disabled={busy}>
          {isEntry ? "Enter figure" : "Add row"}
        </button>
      </div>
    </form>
  );
}
