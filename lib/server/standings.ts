// A company's lines in the portfolio, kept in Postgres so that they outlast a restart.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { periodName } from "@/lib/dataset/dates";
import { FUNDS } from "@/lib/dataset/vocabulary";
import { Year } from "@/lib/figures/year";
import { complianceOf } from "@/lib/regimes/common/compliance";
import type { Regime } from "@/lib/regimes/regime";
import { regimesOf } from "@/lib/regimes/registry";
import { filings, type Filing } from "@/lib/regimes/common/filing";
import type { Standing } from "@/lib/report/model/overview";
import { outlinesFor } from "@/lib/report/outline";
import { standingOf } from "@/lib/report/overview";
import { database } from "./database/client";
import { VERSIONED, evaluationOf, versionOf } from "./evaluations";
import { asJson } from "./history";
import { packageFile } from "./runtime/package";
import { inSpareTime } from "./runtime/spare-time";

export interface YearStanding extends Standing {
  date: string;
  outline: string;
  period: string;
  /** The period as it is shown. */
  name: string;
  filings: Filing[];
  /** The headline regime's other tests that are not met. */
  failed: string[];
}

export interface Standings {
  /** Latest first. */
  years: YearStanding[];
  /** With those that were not worked out. */
  count: number;
}

let build: string | undefined;

/** Another build may give other figures. Code that is run from its sources trusts only its own. */
const software = (): string =>
  (build ??=
    process.env.NODE_ENV === "production"
      ? readFileSync(packageFile(".next", "BUILD_ID"), "utf8")
      : randomUUID());

function failedTests(year: Year, regime: Regime): string[] {
  return complianceOf(year, regime)
    .filter(({ status, kind, fund }) => status === "breached" && (fund || kind !== "requirement"))
    .map(({ name, fund }) => (fund ? `${name}, ${FUNDS[fund].toLowerCase()}` : name));
}

function standingIn(year: Year): YearStanding {
  const { evaluation, date, company } = year;
  const regimes = regimesOf(company);
  return {
    ...standingOf(evaluation, date),
    date,
    outline: outlinesFor(year)[0].id,
    period: periodName(company.year_end, date),
    name: year.period(),
    filings: filings(year, regimes),
    failed: regimes.slice(0, 1).flatMap((regime) => failedTests(year, regime)),
  };
}

async function workOut(companyId: string, most: number): Promise<Standings> {
  const evaluation = await evaluationOf(companyId);
  const years: YearStanding[] = [];
  function* steps(): Generator<unknown> {
    for (const date of evaluation.dates.toReversed().slice(0, most))
      yield years.push(standingIn(new Year(evaluation, date)));
  }
  await inSpareTime(steps(), true).done;
  return { years, count: evaluation.dates.length };
}

/** The latest `most` periods of each company. The caller has passed the access filter. */
export async function standingsOf(ids: string[], most: number): Promise<Map<string, Standings>> {
  const companies = await database().company.findMany({
    where: { id: { in: ids } },
    select: { ...VERSIONED, standing: true },
  });
  const found = new Map<string, Standings>();
  // One at a time, so that no transaction waits open while another company is worked out.
  for (const company of companies) {
    const { id: companyId, standing } = company;
    const version = `${software()} ${versionOf(company)}`;
    let kept = standing?.version === version ? (standing.years as unknown as Standings) : undefined;
    if (!kept || kept.years.length < Math.min(most, kept.count)) {
      kept = await workOut(companyId, most);
      const data = { version, years: asJson(kept) ?? {} };
      await database().standing.upsert({
        where: { companyId },
        create: { companyId, ...data },
        update: data,
      });
    }
    found.set(companyId, { ...kept, years: kept.years.slice(0, most) });
  }
  return found;
}
