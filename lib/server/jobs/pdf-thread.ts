// Runs on a worker thread, so that pages stay quick while a PDF is drawn.
import type { MessagePort } from "node:worker_threads";
import type { Report } from "@/lib/report/model/report";
import { renderPdf } from "@/lib/report/pdf/render";

export default async function render({
  report,
  port,
}: {
  report: Report;
  port: MessagePort;
}): Promise<Uint8Array> {
  const { bytes } = await renderPdf(report, (fraction) => port.postMessage(fraction));
  return bytes;
}
