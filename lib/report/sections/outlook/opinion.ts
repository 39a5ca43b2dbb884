// The three tests of future financial condition, and the opinion that follows.
import { SCENARIO_KINDS } from "@/lib/dataset/sheets/outlook";
import { FUNDS } from "@/lib/dataset/vocabulary";
import { lowest, targetId } from "@/lib/outlook/ids";
import { minimumTests } from "@/lib/outlook/regimes";
import type { Scenario } from "@/lib/outlook/scenarios";
import { capitalTests, complianceOf } from "@/lib/regimes/common/compliance";
import { regimesOf } from "@/lib/regimes/registry";
import { BOARD, type Advice } from "../../compose/advice";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { left, resultCell, table } from "../../compose/tables";
import type { Status } from "../../model/exhibits";
import type { Paragraph } from "../../model/rich-text";
import { governingRegimes } from "../recommendations";
import { bindingRegime, least, projectable, quoted, scenariosInUse } from "./scenarios";
import { hasPlan } from "./years";

const worstOf = (statuses: Status[]): Status =>
  statuses.includes("breached") ? "breached" : statuses.includes("unknown") ? "unknown" : "met";

/** A figure that must reach a level. */
interface Floor {
  /** To follow "meets". */
  name: string;
  id: string;
  level: number;
  /** Whether it is a further rule or a fund's own test, which the tables of cover do not show. */
  further: boolean;
}

/** All that the minimum asks: the ratio and each further rule, in every fund that is tested. */
function floorsOf(d: Drafter): Floor[] {
  return minimumTests(regimesOf(d.company)).flatMap((regime) => [
    ...capitalTests(d, regime).map(({ requirement, ratio, fund }) => ({
      name: `the ${requirement}`,
      id: ratio,
      level: 1,
      further: !!fund,
    })),
    ...complianceOf(d, regime)
      .filter(({ kind }) => kind === "rule")
      .map(({ name, headroom, fund }) => ({
        name: `the rule “${name}”${fund ? ` in the ${FUNDS[fund].toLowerCase()}` : ""}`,
        id: headroom,
        level: 0,
        further: true,
      })),
  ]);
}

interface OutlookTest {
  name: string;
  status: Status;
  words: Phrase;
}

const sentences = (d: Drafter, ...parts: (Phrase | false)[]): Phrase =>
  d.p(...parts).content as Phrase;

/** A plan that starts below the minimum, or breaks a rule on the way, does not pass on its ratio. */
function planTest(d: Drafter, floors: Floor[]): OutlookTest {
  const regimes = governingRegimes(d);
  const targets = [...new Set([...minimumTests(regimes), ...projectable(d, regimes)])].map(
    ({ name, capital }) => ({
      name: `the ${capital.requirement}`,
      status: d.reaches(lowest("plan", capital.ratio), d.value(targetId(name))),
    }),
  );
  const now = floors.map(({ name, id, level }) => ({ name, status: d.reaches(id, level) }));
  const later = floors.map(({ name, id, level }) => ({
    name,
    status: d.reaches(lowest("plan", id), level),
  }));
  const named = (tests: typeof targets, status: Status): string[] =>
    tests.filter((test) => test.status === status).map((test) => test.name);
  const [missed, unmet] = [named(targets, "breached"), named(now, "breached")];
  const broken = named(later, "breached").filter((name) => !missed.includes(name));
  const untested = [...new Set(named([...targets, ...later], "unknown"))];
  return {
    name: "The plan stays above the target",
    status: worstOf(
      [...targets, ...later].map((test) => test.status).concat(unmet.length ? "breached" : []),
    ),
    words: sentences(
      d,
      unmet.length > 0 && d.s`At the valuation date the company does not meet ${d.names(unmet)}.`,
      missed.length > 0 &&
        d.s`Under the plan, capital does not stay above its target for ${d.names(missed)}.`,
      targets.every((test) => test.status === "met") &&
        d.s`Under the plan, capital reaches its target at each projected year end.`,
      broken.length > 0 && d.s`The plan does not always meet ${d.names(broken)}.`,
      untested.length > 0 &&
        d.s`We could not test the plan against ${d.names(untested)} on the data supplied.`,
    ),
  };
}

function scenarioTest(
  d: Drafter,
  kind: Scenario["kind"],
  floors: Floor[],
  name: string,
  aim: string,
): OutlookTest {
  const scenarios = scenariosInUse(d).filter((scenario) => scenario.kind === kind);
  const all = `${SCENARIO_KINDS[kind].toLowerCase().replace(" ", "-")} scenario`;
  if (!scenarios.length) return { name, status: "unknown", words: d.s`We ran no ${all}.` };
  const against = ({ id, level }: Floor, scenario: Scenario, managed = false): Status =>
    d.reaches(least(scenario, id, managed), level);
  // The first test says which floors cannot be projected at all.
  const tested = floors.filter(({ id }) => d.known(lowest("plan", id)));
  const statusOf = (scenario: Scenario, managed = false): Status =>
    worstOf(tested.map((floor) => against(floor, scenario, managed)));
  const those = (status: Status): Scenario[] =>
    scenarios.filter((scenario) => statusOf(scenario) === status);
  const [failed, untested] = [those("breached"), those("unknown")];
  const mended = failed.filter((scenario) => statusOf(scenario, true) === "met");
  const further = tested.filter(
    (floor) => floor.further && failed.some((scenario) => against(floor, scenario) === "breached"),
  );
  const partly = tested.length < floors.length;
  return {
    name,
    status: worstOf([
      ...scenarios.map((scenario) => statusOf(scenario)),
      partly ? "unknown" : "met",
    ]),
    words: sentences(
      d,
      failed.length
        ? d.s`The company does not keep ${aim} in ${failed.length === scenarios.length ? `any ${all}` : quoted(d, failed)}.`
        : untested.length < scenarios.length &&
            d.s`The company keeps ${aim} in each ${all} that we ran${partly && ", as far as we could test it"}.`,
      further.length > 0 &&
        d.s`That includes a breach of ${d.names(further.map((floor) => floor.name))}.`,
      failed.length > 0 &&
        (mended.length
          ? d.s`Management’s actions would be enough in ${quoted(d, mended)}.`
          : d.s`Management’s actions would not prevent this.`),
      untested.length > 0 && d.s`We could not run ${quoted(d, untested)} on the data supplied.`,
    ),
  };
}

const SOLVENT: Floor = {
  name: "its liabilities",
  id: "accounts.shareholders_funds",
  level: 0,
  further: false,
};

/** The figures that the three tests read under a scenario. */
export const testedIds = (d: Drafter): string[] =>
  [...floorsOf(d), SOLVENT].map(({ id }) => id).filter((id) => d.known(lowest("plan", id)));

function outlookTests(d: Drafter): OutlookTest[] {
  const floors = floorsOf(d);
  return [
    planTest(d, floors),
    scenarioTest(
      d,
      "going_concern",
      floors,
      "Going-concern scenarios stay above the minimum",
      "its minimum capital",
    ),
    scenarioTest(
      d,
      "severe",
      [SOLVENT],
      "Severe scenarios leave assets above liabilities",
      "its assets above its liabilities",
    ),
  ];
}

function opinionOn(d: Drafter, tests: OutlookTest[]): Paragraph {
  const verdict = {
    met: d.s`On these tests, its future financial condition is satisfactory.`,
    breached: d.s`On these tests, its future financial condition is not satisfactory.`,
    unknown: d.s`The tests are incomplete, so they do not show that its future financial condition is satisfactory.`,
  }[worstOf(tests.map((test) => test.status))];
  return d.p(...tests.map((test) => test.words), verdict);
}

const isTested = (d: Drafter): boolean =>
  hasPlan(d) && !!bindingRegime(d) && scenariosInUse(d).length > 0;

/** For the conclusions, where the actuary adopts or rewrites it. */
export const outlookOpinion = (d: Drafter): Paragraph | false =>
  isTested(d) && opinionOn(d, outlookTests(d));

/** For the summary. */
export function outlookInBrief(d: Drafter): Phrase | false {
  if (!isTested(d)) return false;
  const result = {
    met: "show that the company’s future financial condition is satisfactory",
    breached: "show that the company’s future financial condition is not satisfactory",
    unknown: "are incomplete, and give no verdict on the company’s future financial condition",
  }[worstOf(outlookTests(d).map((test) => test.status))];
  return d.s`Our tests of the business plan and of adverse scenarios ${result} (${d.ref("capital")}).`;
}

/** An outlook that is not satisfactory always draws a recommendation. */
export function outlookAdvice(d: Drafter): Advice[] {
  const [plan, ...scenarios] = isTested(d) ? outlookTests(d) : [];
  const where = [
    ...(plan?.status === "breached" ? ["under the business plan"] : []),
    ...(scenarios.some(({ status }) => status === "breached") ? ["in adverse scenarios"] : []),
  ];
  if (!where.length) return [];
  const text = d.s`${d.bold("Strengthen the outlook.")} Capital falls short of our tests ${where.join(" and ")}
    (${d.ref("capital")}). The board should agree the capital, or the reduction in risk, that would pass them.`;
  return [{ key: "outlook", owner: BOARD, priority: "high", text }];
}

export function threeTests(d: Drafter): DraftBlock[] {
  const tests = outlookTests(d);
  return [
    d.heading("outlook", "The three tests of the outlook"),
    d.passage("capital.outlook", opinionOn(d, tests)),
    table(d, {
      id: "table.stress.tests",
      title: "The tests of future financial condition",
      columns: ["Test", left("Result")],
      rows: tests.map(({ name, status }) => ({ cells: [name, resultCell(status)] })),
      notes: ["The results are before any action by management."],
    }),
  ];
}
