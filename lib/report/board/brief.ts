import { isWithin, measuresOf, termOfBusiness } from "@/lib/figures/performance/measures";
import { capitalised } from "@/lib/figures/wording";
import { levelId } from "@/lib/regimes/common/define";
import type { Regime } from "@/lib/regimes/regime";
import { regimesOf } from "@/lib/regimes/registry";
import { paragraphsOf, standing } from "../advice";
import { BOARD } from "../compose/advice";
import { present, type Drafter } from "../compose/drafter";
import { figureCell } from "../compose/tables";
import type { Brief, Decision, Gauge } from "../model/brief";
import type { Indicator } from "../model/exhibits";
import type { Passage, Report } from "../model/report";
import { plainText } from "../model/walk";
import { caveatsApart } from "../overview";
import { termsOf } from "../sections/glossary";
import { capitalIndicator, indicators, measureIndicator } from "../sections/indicators";
import { governingRegimes } from "../sections/recommendations";
import { headline } from "../sections/summary";

const MOST_INDICATORS = 6;

function gaugeOf(d: Drafter, regime: Regime): Gauge {
  const { capital } = regime;
  const { label, value, verdict } = capitalIndicator(d, regime);
  const short = Number(d.value(capital.surplus)) < 0;
  const amounts: [string, string][] = [
    [capital.resources, capital.available],
    [capital.requirement, capital.required],
    short ? ["Shortfall", capital.shortfall] : ["Headroom", capital.surplus],
  ];
  return {
    label,
    verdict,
    ratio: value,
    value: d.value(capital.ratio),
    levels: regime.levels.toReversed().flatMap((level) => {
      const id = levelId(regime, level);
      const at = d.value(id);
      const text = d.text(id).replace(/\.0%$/, "%");
      return at === null ? [] : [{ name: capitalised(level.name), value: at, text }];
    }),
    amounts: amounts.map(([name, id]) => ({
      label: capitalised(name),
      amount: figureCell(d, d.figure(id)),
    })),
  };
}

/** Capital, then whatever is outside its limit, so that good news never crowds out bad. */
function boardIndicators(d: Drafter): Indicator[] {
  const { growth, combined, equity, liquidity, ...others } = measuresOf(d);
  const measures = present([
    growth,
    termOfBusiness(d) === "short" && combined,
    equity,
    liquidity,
    others.yield,
    others.security,
    others.retention,
    others.line,
    others.reinsurer,
    others.channel,
  ]);
  const rest = [
    ...measures
      .filter((measure) => isWithin(d, measure) !== null)
      .map((measure) => measureIndicator(d, measure)),
    ...indicators(d),
  ];
  const all = [
    ...regimesOf(d.company)
      .slice(0, 3)
      .map((regime) => capitalIndicator(d, regime)),
    ...rest.filter(({ verdict }) => verdict?.status === "breached"),
    ...rest,
  ];
  return all
    .filter(({ label }, at) => all.findIndex((other) => other.label === label) === at)
    .slice(0, MOST_INDICATORS);
}

/** Only what the report prints: its list can be hidden, or written over. */
function decisionsOf({ sections, recommendations }: Report): Decision[] {
  const lists = sections
    .flatMap(({ blocks }) => blocks)
    .filter((block): block is Passage => block.kind === "passage" && Boolean(block.fed));
  const list = lists.find(({ fed }) => fed === "table") ?? lists[0];
  if (!list) return [];
  if (list.edited) return [{ key: list.id, content: list.content }];
  const printed = list.fed === "table" ? undefined : 1;
  return standing(recommendations)
    .toSorted((a, b) => Number(b.owner === BOARD) - Number(a.owner === BOARD))
    .map((each) => ({
      key: each.key,
      owner: each.owner,
      priority: each.priority,
      content: { type: "doc", content: paragraphsOf(each).slice(0, printed) },
    }));
}

/**
 * The verdict and the decisions are in the report's own words, as the actuary left them. A report
 * that gives no verdict on capital, such as a reserve report, has no brief.
 */
export function briefOf(d: Drafter, report: Report): Brief | null {
  const blocks = report.sections.flatMap((section) => section.blocks);
  const verdict = blocks.find(
    (block): block is Passage => block.kind === "passage" && block.id === "summary.verdict",
  );
  if (!verdict) return null;
  const warnings = caveatsApart(d);
  const [regime] = governingRegimes(d);
  const brief = {
    verdict: { ...headline(d), content: verdict.content },
    caveats: warnings,
    gauge: regime ? gaugeOf(d, regime) : null,
    indicators: boardIndicators(d),
    decisions: decisionsOf(report),
  };
  const words = [
    ...[verdict.content, warnings, ...brief.decisions.map(({ content }) => content)].map(plainText),
    ...[...brief.indicators, ...(brief.gauge?.amounts ?? [])].map(({ label }) => label),
    ...(brief.gauge?.levels ?? []).map(({ name }) => name),
  ]
    .join("\n")
    .toLowerCase();
  return { ...brief, terms: termsOf(d).filter(({ term }) => words.includes(term.toLowerCase())) };
}
