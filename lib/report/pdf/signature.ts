import { longDate } from "@/lib/dataset/dates";
import { PALETTE } from "@/lib/report/model/palette";
import type { Report } from "@/lib/report/model/report";
import { rule, type Mark, type Piece } from "./marks";
import { label, textBox } from "./text";
import { TYPE, WIDTH } from "./theme";

const GAP = 18;

/** Lines to sign on. Whatever has not been given is left blank, to be written by hand. */
export function signaturePiece({ signatory, issuedOn }: Report, x: number): Piece {
  const rows: [string, string | null][][] = [
    [
      ["Signature", null],
      ["Date", issuedOn && longDate(issuedOn)],
    ],
    [
      ["Name", signatory.name],
      ["Qualification", signatory.qualification],
      ["Firm", signatory.firm],
    ],
  ];
  const width = (WIDTH - x - 2 * GAP) / 3;
  const marks: Mark[] = [];
  let y = 18;
  for (const row of rows) {
    const fields = row.map(([name, text], index) => {
      const left = x + index * (width + GAP);
      return { name, left, words: textBox(text ?? "", TYPE.body, { x: left, width }) };
    });
    y += 8 + Math.max(16, ...fields.map((field) => field.words.height + 2));
    for (const { name, left, words } of fields) {
      marks.push(...words.marks.map((mark) => ({ ...mark, y: mark.y + y - 2 - words.height })));
      marks.push(rule(left, y, width, PALETTE.muted), label(name, TYPE.note, left, y + 10));
    }
    y += 12;
  }
  return { role: "fixed", slices: [{ height: y, marks, gap: 8, gapAfter: 12 }] };
}
