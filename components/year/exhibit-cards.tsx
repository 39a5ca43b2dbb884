"use client";

import type { ReactElement } from "react";
import { Exhibit } from "@/components/exhibits/exhibit";
import { useUnpacked, type Packed } from "@/components/ui/packed";
import type { Chart, Table } from "@/lib/report/model/exhibits";

type Block = Table | Chart;

const CHART_ROWS = 9;
const MOST_COLUMNS_IN_HALF = 7;

const isWide = (block: Block): boolean =>
  block.kind === "table" && block.columns.length > MOST_COLUMNS_IN_HALF;

/** Two columns of about equal height: each exhibit goes under the shorter. */
function halves(exhibits: Block[]): Block[][] {
  const height = (half: Block[]): number =>
    half.reduce(
      (rows, block) => rows + 3 + (block.kind === "table" ? block.rows.length : CHART_ROWS),
      0,
    );
  const [left, right]: [Block[], Block[]] = [[], []];
  for (const block of exhibits) (height(left) <= height(right) ? left : right).push(block);
  return [left, right];
}

const card = (block: Block): ReactElement => (
  <div key={block.id} className="card">
    <Exhibit block={block} />
  </div>
);

/** Wide tables across the screen, and the rest in two columns beneath them. */
export function ExhibitCards(props: { exhibits: Packed<Block[]> }): ReactElement {
  const exhibits = useUnpacked(props.exhibits);
  return (
    <div className="space-y-5">
      {exhibits.filter(isWide).map(card)}
      <div className="grid items-start gap-5 xl:grid-cols-2">
        {halves(exhibits.filter((block) => !isWide(block))).map((half, side) => (
          <div key={side} className="min-w-0 space-y-5">
            {half.map(card)}
          </div>
        ))}
      </div>
    </div>
  );
}
