import { longDate } from "@/lib/dataset/dates";
import { PALETTE, SERIES_COLOURS } from "@/lib/report/model/palette";
import type { Report } from "@/lib/report/model/report";
import type { TextStyle } from "./fonts";
import { box, rule, type Mark } from "./marks";
import { label, sizedToFit, textBox } from "./text";
import { PAGE, TYPE, WHITE, WIDTH } from "./theme";

const WATERLINE = 560;
const PALE = SERIES_COLOURS[1] ?? WHITE;

function fitted(text: string, style: TextStyle, y: number, height: number): [Mark[], number] {
  const sized = sizedToFit(text, style, { width: WIDTH, height, least: 6 });
  const words = textBox(text, sized, { x: PAGE.left, y, width: WIDTH });
  return [words.marks, y + words.height];
}

/** Lines that close up towards the foot of the colour, like water towards the horizon. */
function ripples(): Mark[] {
  return Array.from({ length: 9 }, (_, index) =>
    rule(0, WATERLINE - 4 - index * (2.2 + index * 0.95), PAGE.width, "#2c6775", 0.6),
  );
}

function particulars({ signatory, issuedOn }: Report): Mark[] {
  const author = [signatory.name, signatory.qualification, signatory.firm].filter(Boolean);
  const fields = [
    ["PREPARED FOR", "The Board of Directors"],
    ["PREPARED BY", author.join("\n")],
    ["STATUS", issuedOn ? `Final\nIssued ${longDate(issuedOn)}` : "Draft\nNot yet issued"],
  ] as const;
  const [y, width] = [WATERLINE + 52, (WIDTH - 36) / 3];
  return fields
    .filter(([, text]) => text !== "")
    .flatMap(([name, text], index) => {
      const x = PAGE.left + index * (width + 18);
      const style = sizedToFit(
        text,
        { ...TYPE.body, size: 11.5 },
        { width, height: 115, least: 5 },
      );
      return [
        rule(x, y, width, PALETTE.accent, 0.9),
        label(name, TYPE.eyebrow, x, y + 15),
        ...textBox(text, style, { x, y: y + 22, width }).marks,
      ];
    });
}

export function coverMarks(report: Report): Mark[] {
  const serif = (size: number, colour: string): TextStyle => ({ face: "serif", size, colour });
  const eyebrow = { ...TYPE.eyebrow, size: 8, tracking: 1.4, colour: PALE };
  const [title, titleFoot] = fitted(report.title, serif(44, WHITE), 170, 108);
  const [name, nameFoot] = fitted(report.companyName, serif(23, WHITE), titleFoot + 40, 100);
  const [subtitle] = fitted(
    report.subtitle,
    { face: "sans", size: 12, colour: PALE },
    nameFoot + 9,
    34,
  );
  const [notice] = fitted(report.notice ?? "", { ...TYPE.note, size: 8.5 }, 772, 36);
  return [
    box(0, 0, PAGE.width, WATERLINE, PALETTE.accent),
    ...ripples(),
    label("PRIVATE AND CONFIDENTIAL", eyebrow, PAGE.left, 72),
    ...(report.issuedOn
      ? []
      : [label("DRAFT", { ...eyebrow, size: 11, colour: WHITE }, PAGE.left + WIDTH, 72, "right")]),
    ...title,
    rule(PAGE.left, titleFoot + 20, 48, SERIES_COLOURS[2] ?? WHITE, 2),
    ...name,
    ...subtitle,
    ...particulars(report),
    ...notice,
  ];
}
