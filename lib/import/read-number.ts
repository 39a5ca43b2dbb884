import { accept, refuse, type Reading } from "./table";

export type DecimalMark = "." | ",";

const SIGNS: Record<string, string[]> = {
  NGN: ["₦", "N"],
  GHS: ["GH₵", "GH¢", "₵"],
  KES: ["KSH", "KSHS"],
  JMD: ["J$", "$"],
  USD: ["US$", "$"],
  EUR: ["€"],
  GBP: ["£"],
  ZAR: ["R"],
};

/** Whether a code or a sign, such as ₦, stands for the currency. */
export function namesCurrency(sign: string, currency: string): boolean {
  return [currency, ...(SIGNS[currency] ?? [])].includes(sign.toUpperCase());
}

/** Multiplies by a power of ten in decimal, so that 14.55% is exactly what 0.1455 would be. */
export function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

const PATTERNS: Record<DecimalMark, RegExp> = {
  // The last grouping is the Indian one, 12,34,567.
  ".": /^(\d*|[1-9]\d{0,2}([, '])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d{1,3})?$/i,
  ",": /^(\d*|[1-9]\d{0,2}([. '])\d{3}(\2\d{3})*)(,\d+)?(e[+-]?\d{1,3})?$/i,
};

function valueWith(digits: string, mark: DecimalMark): number | undefined {
  if (!PATTERNS[mark].test(digits)) return undefined;
  const value = Number(digits.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

interface Parts {
  digits: string;
  negative: boolean;
  percent: boolean;
  currency: string;
}

function partsOf(text: string): Parts | undefined {
  if (text.length > 60) return undefined;
  const plain = text
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/^'|^="(.*)"$/, "$1");
  const [, before = "", digits, after = ""] =
    /^([^\d.,]*)([.,]?\d(?:[\d.,' ]*\d)?\.?(?:e[+-]?\d+)?)([^\d]*)$/i.exec(plain) ?? [];
  if (!digits) return undefined;
  const marks = `${before}#${after}`.replace(/[^-+()#]/g, "");
  if (!["#", "+#", "-#", "#-", "(#)"].includes(marks)) return undefined;
  const currency = (before + after.replace("%", "")).replace(/[-+() ]/g, "");
  return { digits, negative: /[-(]/.test(marks), percent: after.includes("%"), currency };
}

/** The decimal mark that this text proves, as 1,5 and 1,234,567 do and 1,234 does not. */
export function decimalMarkShown(text: string): DecimalMark | undefined {
  const digits = partsOf(text)?.digits;
  if (!digits) return undefined;
  const point = valueWith(digits, ".") !== undefined;
  const comma = valueWith(digits, ",") !== undefined;
  if (point === comma) return undefined;
  return point ? "." : ",";
}

/** `null` when the text is no number at all. */
export function readNumber(
  text: string,
  style: { decimal?: DecimalMark; currency?: string },
): Reading<{ number: number; percent: boolean }> | null {
  const parts = partsOf(text);
  if (!parts || (parts.currency && !namesCurrency(parts.currency, style.currency ?? "")))
    return null;
  const point = valueWith(parts.digits, ".");
  const comma = valueWith(parts.digits, ",");
  if (point === undefined && comma === undefined) return null;
  if (!style.decimal && point !== undefined && comma !== undefined && point !== comma) {
    return refuse(
      `This could be ${point} or ${comma}, and the rest of the table does not say which. Write it without a thousands separator, and with other than three decimals.`,
    );
  }
  const size = style.decimal ? { ".": point, ",": comma }[style.decimal] : (point ?? comma);
  if (size === undefined) {
    return refuse(
      `Expected a number with a decimal ${style.decimal === "." ? "point" : "comma"}, and any thousands in groups of three.`,
    );
  }
  const number = shift(parts.negative ? -size : size, parts.percent ? -2 : 0);
  return accept({ number, percent: parts.percent });
}
