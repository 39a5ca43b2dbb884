"use client";

import { useState, type ReactNode, type SubmitEvent } from "react";
import type { Problem } from "@/lib/dataset/dataset";
import type { RegimeName } from "@/lib/dataset/vocabulary";
import type { Cells } from "@/lib/editing/cells";
import { CompanyFields } from "./company-fields";
import { useSave } from "./saving";

export function CompanyDetails({
  held,
  computed,
}: {
  held: Cells;
  computed: RegimeName[];
}): ReactNode {
  const save = useSave();
  const [typed, setTyped] = useState<Cells>({});
  const [problems, setProblems] = useState<Problem[]>([]);
  const cells = { ...held, ...typed };

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    save({ kind: "company", seen: held, cells }, (answer) => {
      setProblems(answer.ok ? [] : answer.problems);
      if (answer.ok) setTyped((current) => (current === typed ? {} : current));
    });
  }

  return (
    <form aria-label="Company details" className="max-w-2xl" onSubmit={submit}>
      <CompanyFields
        cells={cells}
        problems={problems}
        computed={computed}
        named={held.regimes}
        onChange={(changed) => setTyped({ ...typed, ...changed })}
      />
      <button className="button button-primary mt-5">Save details</button>
    </form>
  );
}
