// A typed verdict that the figures contradict.
import { valueOf } from "@/lib/figures/terms";
import type { Year } from "@/lib/figures/year";
import { REGIMES } from "@/lib/dataset/vocabulary";
import { capitalStatus, capitalTests, complianceOf } from "@/lib/regimes/common/compliance";
import { regimesOf } from "@/lib/regimes/registry";
import { LOOKS_BACK, SUPPOSES, claimsIn } from "../claims";
import { limitTests } from "../limits";
import { namedIn } from "../names";
import { directions } from "./directions";
import { DENIES } from "./leftovers";
import { LIVE, type Remark, type Sentence } from "./sentences";

/** Whether a verdict in good part is true, and the figure that decides it. */
interface Truth {
  holds: boolean;
  figure: string;
  because: string;
}

interface Verdict {
  good: RegExp;
  bad: RegExp;
  truth(year: Year, clause: string): Truth | undefined;
}

const reading = (year: Year, id: string): string =>
  `“${year.figure(id).label}” is ${year.text(id)}`;

function capital(year: Year, clause: string): Truth | undefined {
  const all = regimesOf(year.company);
  const named = all.filter(({ name, capital: test }) =>
    [REGIMES[name], test.requirement].some((words) =>
      clause.toLowerCase().includes(words.toLowerCase()),
    ),
  );
  const statutory = /\b(statutory|regulatory|minimum|legal)\b/i.test(clause);
  const economic = /\b(economic|risk.based)\b/i.test(clause);
  // "Risk-based" is statutory in some countries and the company's own measure in others.
  const ofKind = all.filter(
    ({ capital: test }) => statutory === economic || test.statutory === statutory,
  );
  const regimes = named.length && !(statutory && economic) ? named : ofKind.length ? ofKind : all;
  const fund = year.funds.find((each) => new RegExp(`${each}[’']? fund\\b`, "i").test(clause));
  const tests = regimes
    .flatMap((regime) => capitalTests(year, regime))
    .filter((test) => !fund || test.fund === fund);
  const failed = tests.find((test) => capitalStatus(year, test) === "breached");
  if (failed)
    return {
      holds: false,
      figure: failed.ratio,
      because: `capital is ${year.text(failed.ratio)} of the ${failed.requirement}`,
    };
  const results = regimes.flatMap((regime) => complianceOf(year, regime));
  // With a further level or rule missed, either verdict may be about that.
  if (
    !tests[0] ||
    results.some(({ status }) => status === "breached") ||
    tests.some((test) => !year.known(test.ratio))
  )
    return undefined;
  return {
    holds: true,
    figure: tests[0].ratio,
    because: `capital is ${year.text(tests[0].ratio)} of the ${tests[0].requirement}`,
  };
}

function limits(year: Year, clause: string): Truth | undefined {
  const all = limitTests(year);
  const named = all.filter(({ name }) => clause.toLowerCase().includes(name.toLowerCase()));
  const tests = named.length ? named : all;
  const failed = tests.find((test) => test.status === "breached");
  if (failed)
    return { holds: false, figure: failed.held, because: `the limit “${failed.name}” is breached` };
  if (!tests[0] || tests.some((test) => test.status !== "met")) return undefined;
  return { holds: true, figure: tests[0].held, because: "each limit is met" };
}

function underwriting(year: Year, clause: string): Truth | undefined {
  const ofPart =
    year.rows("lines").some(({ line }) => clause.toLowerCase().includes(line.toLowerCase())) ||
    /\b(fund|line|class)\b/i.test(clause);
  const ratios = ["ratio.combined", "ifrs17.combined_ratio"].filter((id) => year.known(id));
  const verdicts = new Set(ratios.map((id) => Number(year.value(id)) < 1));
  if (ofPart || !ratios[0] || verdicts.size > 1) return undefined;
  return { holds: verdicts.has(true), figure: ratios[0], because: reading(year, ratios[0]) };
}

function above(id: string, level: (year: Year) => number | null): Verdict["truth"] {
  return (year) => {
    const [value, wanted] = [year.value(id), level(year)];
    return value === null || wanted === null
      ? undefined
      : { holds: value >= wanted, figure: id, because: reading(year, id) };
  };
}

const REQUIREMENT = String.raw`(?:[\w-]+ ){0,4}?(?:(?:capital|solvency) (?:adequacy )?(?:requirements?|tests?|margin)|(?:minimum|required|economic|statutory) (?:\w+ )?capital|(?:statutory|regulatory) minimum)`;
const INVESTMENT_LIMITS = String.raw`(?:[\w-]+ ){0,3}?(?:limits?|requirements?|regulations|guidelines)`;
const ASSETS = String.raw`(?<=\b(?:assets?|investments?|portfolio|holdings?)\b.*)`;
const pattern = (...parts: string[]): RegExp =>
  new RegExp(String.raw`\b(?:${parts.join("|")})\b`, "i");

const VERDICTS: Verdict[] = [
  {
    good: pattern(
      String.raw`(?:adequately|well|sufficiently|strongly|fully|is)[ -]capitali[sz]ed`,
      "(?:is|was|remains|remained) solvent",
      "(?:has|have|had|holds?|held) (?:adequate|sufficient|enough|ample) capital",
      "capital (?:is|was|remains|remained) (?:not )?(?:adequate|sufficient)",
      `(?:meets?|met|satisf(?:y|ies|ied)|exceed(?:s|ed)?|cover(?:s|ed)?(?! of| for)|compl(?:y|ies|ied|iant) with|(?:is|are|was|were) above|(?:has|have)(?= the required)) ${REQUIREMENT}`,
    ),
    bad: pattern(
      "(?:under-?|inadequately )capitali[sz]ed",
      "(?:is|was) insolvent",
      "(?:has|had|is|was) a capital (?:shortfall|deficit)",
      "capital (?:is|was|remains|remained) (?:inadequate|insufficient)",
      `(?:breach(?:es|ed)|in breach of|fail(?:s|ed)?(?: to meet)?|short of|(?:is|are|was|were) (?:below|less than)) ${REQUIREMENT}`,
    ),
    truth: capital,
  },
  {
    good: pattern(
      `${ASSETS}(?:meets?|compl(?:y|ies) with|within) (?!.*capital)${INVESTMENT_LIMITS}`,
      "(?:meets?|compl(?:y|ies) with|within) (?:\\w+ ){0,2}investment limits",
      "limits are (?:all )?met",
    ),
    bad: pattern(`${ASSETS}(?:breach(?:es)?|exceeds?) (?!.*capital)${INVESTMENT_LIMITS}`),
    truth: limits,
  },
  {
    good: pattern(
      "(?:made|earned|recorded|reported|was) an underwriting (?:profit|surplus)",
      "profitable underwriting",
      "underwriting (?:was|is|remains|remained) (?:not )?profitable",
    ),
    bad: pattern(
      "(?:made|suffered|recorded|reported|was) an underwriting (?:loss|deficit)",
      "unprofitable underwriting",
      "underwriting (?:was|is|remains|remained) (?:unprofitable|loss-making)",
    ),
    truth: underwriting,
  },
  {
    good: pattern("the company (?:made|earned|recorded|reported) a (?:net )?profit"),
    bad: pattern("the company (?:made|suffered|recorded|reported) a (?:net )?loss"),
    truth: above("accounts.profit_after_tax", () => 0),
  },
  {
    good: pattern("participants[’']? fund (?:is|was|remains) (?:not )?in surplus"),
    bad: pattern("participants[’']? fund (?:is|was|remains) (?:not )?in deficit"),
    truth: above("accounts.participants_surplus", () => 0),
  },
  {
    good: pattern(
      "(?:achieved|gave|gives|offers?|represents?|is|was) (?:good|fair) value for (?:its )?money",
      "(?:achieved|gave|gives) value for money",
    ),
    bad: pattern("poor value for money"),
    truth: above("reinsurance.value_for_money", (year) =>
      year.value("reinsurance.parameter.fair_value"),
    ),
  },
];

const CLAUSES =
  /[;:]|\b(?:but|while|whilst|whereas|although|though|however)\b|,? and (?=(?:it |the company )?(?:is|does|meets|fails|has|falls)\b)/i;

function judgements(year: Year, { text }: Sentence): Remark[] {
  return text.split(CLAUSES).flatMap((clause) =>
    VERDICTS.flatMap(({ good, bad, truth }): Remark[] => {
      const [praise, blame] = [good.exec(clause), bad.exec(clause)];
      const found = blame ?? praise;
      if (!found) return [];
      const lead = clause.slice(0, found.index + found[0].length);
      // A live word before it may be the "not".
      if (
        SUPPOSES.test(lead.replace(/\bfail\w* to meet/i, "")) ||
        /\b(if|unless|under stress|in the \w+ scenario)\b/i.test(clause) ||
        LOOKS_BACK.test(clause) ||
        lead.endsWith(`${LIVE} ${found[0]}`)
      )
        return [];
      const claimed = !blame !== (DENIES.test(lead) || /no longer/.test(lead));
      const actual = truth(year, clause);
      if (!actual || actual.holds === claimed) return [];
      const words = (DENIES.test(lead) ? lead.slice(lead.search(DENIES)) : found[0]).replaceAll(
        LIVE,
        "…",
      );
      return [
        {
          code: "verdict-contradicted",
          severity: "error",
          figure: actual.figure,
          message: `The text says “${words}”, but ${actual.because}.`,
        },
      ];
    }),
  );
}

/** "The combined ratio was below 100%". */
function comparisons(year: Year, { text }: Sentence): Remark[] {
  if (SUPPOSES.test(text) || LOOKS_BACK.test(text)) return [];
  return claimsIn(year, text).flatMap(({ number, figure, comparative }): Remark[] => {
    const lead = text.slice(0, number.index);
    const said =
      /\b(?:is|are|was|were|remain(?:s|ed)?) (?:well |just )?(above|over|below|under) $/.exec(lead);
    const value = figure && valueOf(figure);
    if (!said || comparative || value == null || value === number.value) return [];
    const [subject] = namedIn(year, lead.slice(0, said.index));
    const isWrong = /above|over/.test(said[1]!) !== value > number.value;
    if (!isWrong || subject?.figure.id !== figure?.id || subject?.rest.length !== 0) return [];
    const message = `The text says “${said[0]}${number.text}”, but ${reading(year, subject.figure.id)}.`;
    return [
      { code: "verdict-contradicted", severity: "error", figure: subject.figure.id, message },
    ];
  });
}

export function contradictedVerdicts(year: Year, sentence: Sentence): Remark[] {
  return [
    ...judgements(year, sentence),
    ...directions(year, sentence),
    ...comparisons(year, sentence),
  ];
}
