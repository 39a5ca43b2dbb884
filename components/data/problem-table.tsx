import type { ReactNode } from "react";
import type { Problem } from "@/lib/dataset/dataset";

const HEADINGS = {
  file: "File",
  sheet: "Sheet",
  row: "Row",
  column: "Column",
  found: "Found",
  message: "Cause",
};

export function ProblemTable({
  label,
  problems,
}: {
  label: string;
  problems: Problem[];
}): ReactNode {
  const used = (Object.keys(HEADINGS) as (keyof Problem)[]).filter((name) =>
    problems.some((problem) => problem[name]),
  );
  return (
    <table aria-label={label} className="mt-2 w-full text-left text-[0.8125rem]">
      <thead>
        <tr className="border-b border-ink">
          {used.map((name) => (
            <th key={name} scope="col" className="py-1.5 pr-4 font-semibold">
              {HEADINGS[name]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {problems.map((problem, index) => (
          <tr key={index} className="border-b border-rule align-top">
            {used.map((name) => (
              <td
                key={name}
                className={`py-1.5 pr-4 ${name === "message" ? "" : "max-w-48 break-words"}`}
              >
                {name === "found" ? problem.found?.slice(0, 200) : problem[name]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
