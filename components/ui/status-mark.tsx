import type { ReactElement } from "react";
import type { Status } from "@/lib/report/model/exhibits";

const MARKS = {
  met: ["✓", "text-met"],
  breached: ["✕", "text-breached"],
  unknown: ["?", "text-unknown"],
};

/** A result always has words and a sign, so that colour never carries it alone. */
export function StatusMark({ status, text }: { status: Status; text: string }): ReactElement {
  const [sign, colour] = MARKS[status];
  return (
    <span className={`font-semibold ${colour}`}>
      <span aria-hidden>{sign}&nbsp;</span>
      {text}
    </span>
  );
}
