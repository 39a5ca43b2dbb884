import type { Brief } from "../model/brief";
import type { Indicator } from "../model/exhibits";
import { plainText } from "../model/walk";

const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join("; ");

const indicatorLine = ({ label, value, verdict, note, trend }: Indicator): string =>
  joined(
    `${label}: ${value.text}`,
    verdict?.text,
    note,
    trend.map(({ period, text }) => `${period} ${text}`).join(", "),
  );

/** All that a brief tells its reader, as plain lines, so that two can be compared. */
export function briefLines(brief: Brief | null): string[] {
  if (!brief) return [];
  const { verdict, caveats, gauge, indicators, decisions, terms } = brief;
  return [
    `${verdict.headline} (${verdict.status})`,
    ...[verdict.content, caveats].map(plainText),
    ...(gauge
      ? [
          joined(`Gauge, ${gauge.label}: ${gauge.ratio.text}`, gauge.verdict?.text),
          ...gauge.levels.map(({ name, text }) => `${name}: ${text}`),
          ...gauge.amounts.map(({ label, amount }) => `${label}: ${amount.text}`),
        ]
      : []),
    ...indicators.map(indicatorLine),
    ...decisions.map(({ content, owner, priority }) => joined(plainText(content), owner, priority)),
    ...terms.map(({ term, meaning }) => `${term}: ${meaning}`),
  ]
    .flatMap((text) => text.split("\n"))
    .filter(Boolean);
}
