// Words that say which way a figure moved over the year, when it moved the other way.
import { formatFigure } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import type { Figure } from "@/lib/figures/types";
import type { Year } from "@/lib/figures/year";
import { regimesOf } from "@/lib/regimes/registry";
import { SUPPOSES } from "../claims";
import { namedIn, wordsOf } from "../names";
import { DENIES } from "./leftovers";
import type { Remark, Sentence } from "./sentences";

type Pair = [up: string, down: string];

/** One way of putting a movement. */
interface Wording {
  pairs: Pair[];
  /** Its first words mean "for the better", which is not always up. */
  judges?: true;
  /** The figure is named after the words, as in "a rise in premium". */
  noun?: true;
  /** What must follow for last year to be meant. */
  then?: string;
  steady: string;
}

const LAST_YEAR = String.raw`(?:last year|(?:in |at )?(?:the (?:previous|prior) year|a year (?:ago|earlier|before)|LAST))\b`;

// prettier-ignore
const WORDINGS: Wording[] = [
  {
    steady: "held steady",
    pairs: [
      ["rose", "fell"], ["grew", "shrank"], ["increased", "decreased"], ["risen", "fallen"],
      ["grown", "declined"], ["climbed", "dropped"], ["went up", "went down"], ["gone up", "gone down"],
      ["expanded", "contracted"], ["jumped", "slipped"], ["surged", "slumped"], ["increased", "reduced"],
    ],
  },
  {
    steady: "held steady",
    judges: true,
    pairs: [["improved", "worsened"], ["improved", "deteriorated"], ["strengthened", "weakened"]],
  },
  { steady: "no different", then: ` than ${LAST_YEAR}`, pairs: [["higher", "lower"], ["greater", "smaller"]] },
  { steady: "no different", then: ` than ${LAST_YEAR}`, judges: true, pairs: [["better", "worse"], ["stronger", "weaker"]] },
  { steady: "level", then: `(?: [^ ]+)? on ${LAST_YEAR}`, pairs: [["up", "down"]] },
  {
    steady: "steadiness",
    noun: true,
    pairs: [
      ["increase", "decrease"], ["rise", "fall"], ["growth", "decline"], ["rise", "drop"], ["increase", "reduction"],
    ],
  },
  { steady: "steadiness", noun: true, judges: true, pairs: [["improvement", "deterioration"]] },
];

/** A movement over another span than the year, or in another measure. */
const OTHERWISE =
  /\b(real terms|real growth|since|between|over the (last|past)|years|share of|proportion|per cent of|quarter|half)\b/i;
/** "An increase in claims" is often only a risk, so the sentence must report that it happened. */
const HAPPENED =
  /\b(there (was|has been)|saw|recorded|reported|achieved|suffered|experienced|showed|reflect(s|ed)|followed|led to|resulted (from|in)|(was|were) (\w+ly )?(due to|driven by|caused by)|(over|during|in) the year|this year)\b/i;
const BEFORE_A_VERB = /^(ha[sd]|have|is|are|was|were|also|again|much|far|\w+ly)$/;
const AFTER_A_NOUN =
  /[,;.]|\b(?:of \d|by|to|from|and|over|during|this|was|were|is|led|resulted|reflect\w*|followed)\b|\bin the year\b|\bof \p{Co}/u;

const LOWER_IS_BETTER = /\b(ratio\.(claims|expense|combined)|combined_ratio|shortfall|deficit)$/;
const HIGHER_IS_BETTER =
  /\b(return_on_equity|investment_yield|investment_income|liquidity|profit_(after|before)_tax|result\.underwriting|service_result|shareholders_funds|value_for_money|surplus|written|revenue)$/;

/** 1 when a rise is good news, −1 when it is bad, and 0 when it is neither. */
function betterWhen(year: Year, { id }: Figure): number {
  if (LOWER_IS_BETTER.test(id)) return -1;
  const isCover = regimesOf(year.company).some(({ capital }) => id.endsWith(capital.ratio));
  return Number(isCover || HIGHER_IS_BETTER.test(id));
}

function subjectOf(
  year: Year,
  { text, figures }: Sentence,
  { noun }: Wording,
  { 0: words, index }: RegExpExecArray,
): Figure | undefined {
  const [lead, end] = [text.slice(0, index).split(/[,;]/).at(-1) ?? "", index + words.length];
  if (DENIES.test(lead)) return undefined;
  if (noun) {
    const [, object] = /^(?: of [^ ]+)? in (.*)/.exec(text.slice(end)) ?? [];
    if (!object || !HAPPENED.test(text)) return undefined;
    const [name = ""] = object.split(AFTER_A_NOUN);
    // The words must name the figure and nothing else: "claims handling" is not claims.
    return namedIn(year, name).find(({ length }) => length === wordsOf(name).length)?.figure;
  }
  const next = figures.find(
    (figure) => figure.index > index && /^ (by|to) $/.test(text.slice(end, figure.index)),
  );
  if (next?.date === year.date && !/\.(real_change|movement|since_year_end)$/.test(next.id))
    return year.figure(next.id.replace(/\.change$/, ""));
  // "Reinsurance reduced the loss" says what the subject did to something else.
  if (/^ (the|its|our|an?|their)\b/.test(text.slice(end))) return undefined;
  const [named] = namedIn(year, lead);
  return named?.rest.every((word) => BEFORE_A_VERB.test(word)) ? named.figure : undefined;
}

function contradiction(
  year: Year,
  sentence: Sentence,
  wording: Wording,
  found: RegExpExecArray,
): Remark[] {
  const { 0: words, index } = found;
  const figure = subjectOf(year, sentence, wording, found);
  const pair = wording.pairs.find((each) => each.includes(words));
  if (!figure || !pair) return [];
  const earlier = year.figure(figure.id, year.before);
  const [is, was] = [valueOf(figure), valueOf(earlier)];
  const sense = wording.judges ? betterWhen(year, figure) : 1;
  // A loss that "increased" has a lower value, but one that "improved" always has a higher.
  if (is === null || was === null || !sense || (was < 0 && !wording.judges)) return [];
  const [above, below] = sense > 0 ? pair : [pair[1], pair[0]];
  if (words === above ? is > was : is < was) return [];
  const [from, to] = [earlier, figure].map((each) =>
    formatFigure(each, year.company.currency, "short"),
  );
  const { id } = figure;
  const against = { id, when: "last_year" } as const;
  const attrs = { id, when: "now", against, above, equal: wording.steady, below } as const;
  // "An increase" cannot become "an decrease".
  const followsArticle = /\ban? $/i.test(sentence.text.slice(0, index));
  return [
    {
      code: "verdict-contradicted",
      severity: "error",
      figure: id,
      message: `The text says “${words}”, but “${figure.label}” went from ${from} to ${to}.`,
      fix: followsArticle ? undefined : sentence.fix(index, words, { type: "word", attrs }),
    },
  ];
}

export function directions(year: Year, sentence: Sentence): Remark[] {
  const { text } = sentence;
  if (
    SUPPOSES.test(text) ||
    OTHERWISE.test(text) ||
    /^(last year|in (19|20)\d\d)/i.test(text) !== text.startsWith(`In ${year.period()}`)
  )
    return [];
  return WORDINGS.flatMap((wording) => {
    const then = (wording.then ?? "").replace("LAST", year.period(year.before));
    const words = new RegExp(String.raw`\b(?:${wording.pairs.flat().join("|")})\b(?=${then})`, "g");
    return [...text.matchAll(words)].flatMap((found) =>
      contradiction(year, sentence, wording, found),
    );
  });
}
