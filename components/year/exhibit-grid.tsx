import type { ReactElement } from "react";
import { pack } from "@/components/ui/packed";
import type { Chart, Table } from "@/lib/report/model/exhibits";
import { ExhibitCards } from "./exhibit-cards";

export function ExhibitGrid({ exhibits }: { exhibits: (Table | Chart)[] }): ReactElement {
  return <ExhibitCards exhibits={pack(exhibits)} />;
}
