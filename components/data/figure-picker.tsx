"use client";

import { useState, type ReactNode } from "react";
import type { Figure, Unit } from "@/lib/figures/types";

export interface FigureChoice {
  id: string;
  label: string;
  unit: Unit;
  role: Figure["role"];
  /** Its present value, in words where it has none. */
  text: string;
}

const GROUPS = { figure: "Figures", parameter: "Parameters" };

export function FigurePicker({
  figures,
  id,
  onChange,
}: {
  figures: FigureChoice[];
  id: string;
  onChange: (id: string) => void;
}): ReactNode {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const found = figures.filter(
    (figure) =>
      figure.id === id || words.every((word) => figure.label.toLowerCase().includes(word)),
  );
  const chosen = figures.find((figure) => figure.id === id);
  return (
    <>
      <label className="text-sm">
        <span className="mb-1 block font-medium">Narrow the list</span>
        <input
          type="search"
          className="field w-full"
          placeholder="Such as mortality"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </label>
      <div className="text-sm sm:col-span-3">
        <label htmlFor="figure" className="mb-1 block font-medium">
          Figure
        </label>
        <select
          id="figure"
          required
          className="field w-full"
          value={id}
          onChange={(event) => onChange(event.target.value)}
        >
          <option value="">
            {found.length > 0 ? `Choose from ${found.length}…` : "No figure has those words"}
          </option>
          {Object.entries(GROUPS).map(([role, label]) => (
            <optgroup key={role} label={label}>
              {found
                .filter((figure) => figure.role === role)
                .map((figure) => (
                  <option key={figure.id} value={figure.id}>
                    {figure.label}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        {chosen && <p className="mt-1 text-xs text-muted">At present: {chosen.text}</p>}
      </div>
    </>
  );
}
