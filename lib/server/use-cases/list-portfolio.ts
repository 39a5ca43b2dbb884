import { COMPANY_FIELDS, type Company } from "@/lib/dataset/company";
import { dayOf } from "@/lib/dataset/dates";
import { stageOf, type Stage } from "@/lib/report/model/stage";
import { companyAccess, type Actor } from "../access";
import { database } from "../database/client";
import { literally } from "../database/like";
import type { Role } from "../roles";
import { fromStored, mapped } from "../sheet-tables";
import { readsAlike, signedStandings, type SignedStanding } from "../signed-standings";
import { standingsOf, type YearStanding } from "../standings";

export interface PortfolioQuery {
  /** Part of a name. */
  search?: string;
  /** One company, with all its years. */
  companyId?: string;
  /** From 0. */
  page?: number;
}

export interface PortfolioYear extends YearStanding {
  stage: Stage;
  /** What the signed report says, when today's data says otherwise. */
  signed?: SignedStanding;
}

export interface PortfolioCompany {
  id: string;
  company: Company;
  role: Role | "owner";
  /** Latest first. None for someone who may not read drafts. */
  years: PortfolioYear[];
  /** With those that are not shown. */
  yearCount: number;
}

export const PAGE_COMPANIES = 10;
/** Enough for a year's quarters and the year end before them. */
const YEARS_SHOWN = 5;

export async function listPortfolio({
  actor,
  search = "",
  companyId,
  page = 0,
}: { actor: Actor } & PortfolioQuery): Promise<{ companies: PortfolioCompany[]; count: number }> {
  if (`${search}${companyId}`.includes("\0")) return { companies: [], count: 0 };
  const where = {
    ...companyAccess(actor, "see"),
    id: companyId,
    name: { contains: literally(search), mode: "insensitive" },
  } as const;
  const count = await database().company.count({ where });
  const records = await database().company.findMany({
    where,
    orderBy: [{ name: "asc" }, { id: "asc" }],
    skip: page * PAGE_COMPANIES,
    take: PAGE_COMPANIES,
    include: {
      memberships: { where: { userId: actor.id }, select: { role: true } },
      reports: { select: { id: true, date: true, outline: true, stage: true, issuedAt: true } },
    },
  });
  const withFigures = await database().company.findMany({
    where: { id: { in: records.map(({ id }) => id) }, ...companyAccess(actor, "read-drafts") },
    select: { id: true },
  });
  const standings = await standingsOf(
    withFigures.map(({ id }) => id),
    companyId ? Infinity : YEARS_SHOWN,
  );
  const asSigned = await signedStandings(
    records
      .filter(({ id }) => standings.has(id))
      .flatMap(({ reports }) => reports.filter(({ issuedAt }) => issuedAt).map(({ id }) => id)),
  );
  const companies = records.map(({ id, memberships, reports, ...record }): PortfolioCompany => {
    const { years = [], count: yearCount = 0 } = standings.get(id) ?? {};
    const withReport = (year: YearStanding): PortfolioYear => {
      const report = reports.find(
        ({ outline, date }) => outline === year.outline && dayOf(date) === year.date,
      );
      const signed = report && asSigned.get(report.id);
      const differs = signed && !readsAlike(signed.capital, year.capital);
      return { ...year, stage: stageOf(report), ...(differs && { signed }) };
    };
    return {
      id,
      company: mapped(COMPANY_FIELDS, record, fromStored) as Company,
      role: actor.owner ? "owner" : (memberships[0]?.role as Role),
      years: years.map(withReport),
      yearCount,
    };
  });
  return { companies, count };
}
