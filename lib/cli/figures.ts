import { findingsOf } from "@/lib/checks/findings";
import { evaluate } from "@/lib/regimes/evaluate";
import { figuresJson } from "./figures-json";
import { figuresText } from "./figures-text";
import { loadPack } from "./load-pack";

export function printFigures(pack: string, { json }: { json?: boolean }): void {
  const evaluation = evaluate(loadPack(pack));
  const findings = findingsOf(evaluation);
  const text = json
    ? JSON.stringify(figuresJson(evaluation, findings), null, 2)
    : figuresText(evaluation, findings);
  process.stdout.write(`${text}\n`);
}
