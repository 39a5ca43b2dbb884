// The parts that a board reads first and last: the letter, the summary and the conclusions.
import { unbalanced } from "@/lib/checks/data/balance";
import { limitTests } from "@/lib/checks/limits";
import { REGIMES } from "@/lib/dataset/vocabulary";
import { lowerFirst } from "@/lib/figures/wording";
import {
  capitalStatus,
  capitalTests,
  complianceOf,
  levelMissed,
} from "@/lib/regimes/common/compliance";
import { regimesOf } from "@/lib/regimes/registry";
import {
  capitalOpinion,
  capitalPosition,
  controlPosition,
  rulePosition,
  rulesBreached,
} from "../compose/capital";
import type { DraftBlock, Drafter, Phrase } from "../compose/drafter";
import { OPINION } from "../model/authored";
import type { Status } from "../model/exhibits";
import type { Passage } from "../model/report";
import type { Detail, Inline, TextBlock } from "../model/rich-text";
import { indicators } from "./indicators";
import { outlookInBrief, outlookOpinion } from "./outlook/opinion";
import { performancePoints } from "./performance/highlights";
import { governingRegimes } from "./recommendations";

const detail = (name: Detail): Inline => ({ type: "detail", attrs: { name } });

export function headline(d: Drafter): { status: Status; headline: string } {
  const regimes = governingRegimes(d);
  const tests = regimes
    .flatMap((regime) => capitalTests(d, regime))
    .map((test) => ({ ...test, status: capitalStatus(d, test) }));
  const rules = regimes
    .flatMap((regime) => complianceOf(d, regime))
    .filter(({ kind }) => kind === "rule");
  const short = tests.find((test) => test.status === "breached");
  if (short) return { status: "breached", headline: `Short of its ${short.requirement}` };
  const failed = rules.find((rule) => rule.status === "breached");
  if (failed)
    return {
      status: "breached",
      headline: `Fails the test that ${d.say(lowerFirst(failed.name))}`,
    };
  // Meeting the minimum is no clean verdict where the regulator already acts at a higher level.
  const [missed] = regimes.flatMap((regime) => levelMissed(d, regime) ?? []);
  if (missed)
    return {
      status: "breached",
      headline: `Meets its minimum capital, but is below the ${missed.name}`,
    };
  const met = tests.filter((test) => test.status === "met");
  if (!met[0]) return { status: "unknown", headline: "Capital is not yet tested" };
  const complete = [...tests, ...rules].every(({ status }) => status === "met");
  if (complete && regimesOf(d.company).length === d.company.regimes.length)
    return { status: "met", headline: "Meets its capital requirements" };
  return {
    status: "unknown",
    headline: `Meets its ${met[0].requirement}; other tests are incomplete`,
  };
}

/** What an opinion on the company's condition and provisions must be read again for, if it moves. */
export const groundsOfOpinion = (d: Drafter): string[] => [
  ...governingRegimes(d).map(({ capital }) => capital.ratio),
  "provisions.total",
];

function capitalPositions(d: Drafter): TextBlock[] {
  const regimes = regimesOf(d.company);
  const untested = d.company.regimes.filter(
    (name) => !regimes.some((regime) => regime.name === name),
  );
  const positions = regimes.map((regime) =>
    d.p(
      // A fund is named only when it is the exception.
      ...capitalTests(d, regime)
        .filter((test) => !test.fund || capitalStatus(d, test) !== "met")
        .map((test) => capitalPosition(d, test, true)),
      Boolean(levelMissed(d, regime)?.parameter) && controlPosition(d, regime),
      ...rulesBreached(d, regime).map((result) => rulePosition(d, result)),
      !governingRegimes(d).includes(regime) &&
        d.s`That is under ${regime.opinion.rules}, which we apply only for comparison.`,
    ),
  );
  if (untested.length) {
    positions.push(
      d.p(
        d.s`This report does not test capital under the rules of ${d.names(untested.map((name) => REGIMES[name]))}.`,
      ),
    );
  }
  return positions.length
    ? positions
    : [d.p(d.s`No capital regime is chosen, so this report makes no test of capital.`)];
}

export function verdict(d: Drafter): Passage {
  return {
    ...d.passage("summary.verdict", ...capitalPositions(d)),
    style: "verdict",
    status: headline(d).status,
  };
}

/** A passage that shows the report's list of recommendations. */
export function advice(d: Drafter, id: string, fed: Passage["fed"]): Passage {
  return { ...d.passage(id), fed };
}

function limitsMet(d: Drafter): Phrase | false {
  const tests = limitTests(d);
  const named = (status: Status): string => {
    const names = tests.filter((test) => test.status === status).map((test) => `“${test.name}”`);
    return names.length ? `the ${names.length > 1 ? "limits" : "limit"} ${d.names(names)}` : "";
  };
  if (named("breached"))
    return d.s`The investments do not comply with ${named("breached")} (${d.ref("investments")}).`;
  if (named("unknown"))
    return d.s`The investments could not be tested against ${named("unknown")} (${d.ref("investments")}).`;
  return (
    tests.length > 0 && d.s`The investments are within each limit tested (${d.ref("investments")}).`
  );
}

/** Every regime starts from the equity in the accounts, which is no better than their balance. */
function unbacked(d: Drafter): Phrase | false {
  const id = "balance.difference";
  return (
    Number(d.value(id)) < 0 &&
    unbalanced(d).some(({ figure }) => figure === id) &&
    d.s`The assets in the data fall short of liabilities and equity by ${d.live(id, "size")}. Capital is
      measured from the equity in the accounts, so it may be overstated by as much.`
  );
}

export function caveats(d: Drafter): (Phrase | false)[] {
  const regimes = regimesOf(d.company);
  return [
    regimes.some(({ capital }) => d.known(capital.ratio)) && unbacked(d),
    ...regimes.map((regime) => regime.report.caveat?.(d) ?? false),
  ];
}

export function letter(d: Drafter): DraftBlock[] {
  return [
    d.passage(
      "letter.text",
      d.p(d.s`The Board of Directors${{ type: "hardBreak" }}${detail("company")}`),
      d.p(d.s`Dear Directors,`),
      d.p(d.s`We present our report on the financial condition of ${detail("company")} as at ${detail("date")}.
        Its purpose is to tell the board whether the company can meet its obligations to policyholders, what
        threatens its ability to do so, and what should be done.`),
      ...capitalPositions(d),
      d.p(d.s`Our main findings and recommendations are in ${d.ref("summary")}. The sections that follow
        give the evidence for them, and our opinion is in ${d.ref("conclusions")}.`),
      d.p(d.s`The report is for the board, and for the regulator where the company must file it. It should be
        read whole, together with the limitations in ${d.ref("reliance")}.`),
      d.prompt(
        "Name the terms of engagement, and the professional standard under which this report is prepared.",
      ),
      d.p(d.s`Yours faithfully,`),
    ),
    { kind: "signature", id: "letter.signature" },
  ];
}

export function summary(d: Drafter): DraftBlock[] {
  return [
    verdict(d),
    { kind: "indicators", id: "summary.indicators", items: indicators(d) },
    d.heading("main-points", "The year in brief"),
    d.passage(
      "summary.points",
      d.list([...performancePoints(d), limitsMet(d), outlookInBrief(d), ...caveats(d)]),
    ),
    d.heading("summary-advice", "What we recommend"),
    advice(d, "summary.recommendations", "list"),
  ];
}

export function conclusions(d: Drafter): DraftBlock[] {
  return [
    d.heading("conclusions", "Conclusions"),
    d.passage(
      "conclusions.findings",
      ...capitalPositions(d),
      d.p(...caveats(d)),
      d.p(limitsMet(d)),
    ),
    d.passage("conclusions.outlook", outlookOpinion(d)),
    d.heading("recommendations", "Recommendations"),
    advice(d, "conclusions.recommendations", "table"),
    d.heading("opinion", "The actuary’s opinion"),
    d.passage(
      "conclusions.compliance",
      ...regimesOf(d.company).map((regime) => d.p(capitalOpinion(d, regime))),
    ),
    d.passage(
      OPINION,
      d.prompt(
        "Give your opinion on the company’s financial condition and the adequacy of its provisions, with any qualification.",
      ),
    ),
    { kind: "signature", id: "conclusions.signature" },
  ];
}
