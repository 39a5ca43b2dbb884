import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { periodName } from "@/lib/dataset/dates";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport } from "@/lib/report/build";
import { loadPack } from "./load-pack";
import { Refusal, orRefuse } from "./refusal";

const PROGRESS_STEPS = 5;

export async function writeReport(
  pack: string,
  { out, year }: { out: string; year?: string },
): Promise<void> {
  if (extname(out).toLowerCase() !== ".pdf") {
    throw new Refusal(
      `Cannot write ${out}: reports are written as PDF. Give --out a name that ends in .pdf.`,
    );
  }
  orRefuse(`Cannot write to ${dirname(out)}`, () => accessSync(dirname(out), constants.W_OK));

  const evaluation = evaluate(loadPack(pack));
  const { name, year_end: yearEnd } = evaluation.dataset.company;
  const periods = evaluation.dates.map((date) => periodName(yearEnd, date));
  const date =
    year === undefined
      ? yearEnd
      : evaluation.dates.find((one, index) => one === year || periods[index] === year);
  if (!date)
    throw new Refusal(`The pack has no data for ${year}. Expected one of ${periods.join(", ")}.`);

  process.stderr.write(`Drafting the ${periodName(yearEnd, date)} report for ${name}\n`);
  const report = buildReport(evaluation, date);
  const { renderPdf } = await import("@/lib/report/pdf/render");
  let shown = 0;
  const { bytes, pages } = await renderPdf(report, (fraction) => {
    const step = Math.floor(fraction * PROGRESS_STEPS);
    if (step > shown) process.stderr.write(`Laying out pages: ${Math.round(fraction * 100)}%\n`);
    shown = Math.max(shown, step);
  });
  orRefuse(`Cannot write ${out}`, () => writeFileSync(out, bytes));
  process.stderr.write(`Wrote ${out}, ${pages} pages\n`);
}
