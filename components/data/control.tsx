"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import type { Column } from "@/lib/dataset/columns";

const YES_NO = { yes: "Yes", no: "No" };

const neverChanges = () => (): void => {};

export const isNumeric = ({ type }: Column): boolean =>
  ["amount", "rate", "number", "figure_value"].includes(type);
export const isTyped = ({ type, choices }: Column): boolean => type !== "yes_no" && !choices;

interface Props {
  column: Column;
  label: string;
  text: string;
  className: string;
  /** The id of the message that says why the value was refused. */
  errorId?: string;
  onChange: (text: string) => void;
}

/** The input that suits a column. Its value is always the text of a cell. */
export function Control({ column, label, text, className, errorId, onChange }: Props): ReactNode {
  // Anything typed before the page’s script has loaded would never be saved.
  const disabled = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const shared = {
    disabled,
    "aria-label": label,
    "aria-invalid": errorId ? true : undefined,
    "aria-describedby": errorId,
    value: text,
  };
  if (isTyped(column)) {
    return (
      <input
        {...shared}
        className={`${className} text-ellipsis ${isNumeric(column) ? "text-right tabular-nums" : ""}`}
        autoComplete="off"
        title={column.type === "text" ? text : undefined}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  }
  const choices: Record<string, string> = column.choices ?? YES_NO;
  if (column.type !== "choices") {
    return (
      <select {...shared} className={className} onChange={(event) => onChange(event.target.value)}>
        {(!column.required || !text) && (
          <option value="">{column.required ? "Choose…" : ""}</option>
        )}
        {Object.entries(choices).map(([name, words]) => (
          <option key={name} value={name}>
            {words}
          </option>
        ))}
      </select>
    );
  }
  const chosen = text.split(" ").filter(Boolean);
  const toggle = (name: string): string[] =>
    chosen.includes(name) ? chosen.filter((each) => each !== name) : [...chosen, name];
  return (
    <details className={className}>
      <summary className="cursor-pointer">
        <span className="sr-only">{label}: </span>
        {chosen.map((name) => choices[name]).join(", ") || "Choose…"}
      </summary>
      <div role="group" aria-label={label} className="max-h-56 overflow-y-auto pt-2">
        {Object.entries(choices).map(([name, words]) => (
          <label key={name} className="flex items-center gap-2 py-0.5">
            <input
              type="checkbox"
              className="accent-accent"
              checked={chosen.includes(name)}
              onChange={() => onChange(toggle(name).join(" "))}
            />
            {words}
          </label>
        ))}
      </div>
    </details>
  );
}
