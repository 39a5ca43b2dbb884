import type { Dataset } from "@/lib/dataset/dataset";
import { periodName } from "@/lib/dataset/dates";
import type { Evaluation } from "@/lib/figures/evaluation";
import { findCompany, type Actor } from "../access";
import { database, type Transaction } from "../database/client";
import { NotFound } from "../errors";
import { evaluationIn, evaluationOf } from "../evaluations";
import type { Right } from "../roles";

export interface YearAddress {
  actor: Actor;
  companyId: string;
  /** "2023", or an interim valuation's date. */
  period: string;
}

export interface OpenYear {
  companyId: string;
  dataset: Dataset;
  evaluation: Evaluation;
  date: string;
  period: string;
  /** Oldest first. */
  periods: string[];
}

function yearOf(evaluation: Evaluation, { companyId, period }: YearAddress): OpenYear {
  const { dataset } = evaluation;
  const periods = evaluation.dates.map((date) => periodName(dataset.company.year_end, date));
  const date = evaluation.dates[periods.indexOf(period)];
  if (!date) throw new NotFound();
  return { companyId, dataset, evaluation, date, period, periods };
}

export async function openYear(address: YearAddress, right: Right): Promise<OpenYear> {
  await findCompany(database(), address.actor, address.companyId, right);
  return yearOf(await evaluationOf(address.companyId), address);
}

/** The same, inside a transaction that the caller holds. */
export async function readYear(
  tx: Transaction,
  address: YearAddress,
  right: Right,
): Promise<OpenYear> {
  await findCompany(tx, address.actor, address.companyId, right);
  return yearOf(await evaluationIn(tx, address.companyId), address);
}
