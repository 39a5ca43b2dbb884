import type { Finding } from "@/lib/checks/finding";
import type { Dataset } from "@/lib/dataset/dataset";
import type { RegimeName } from "@/lib/dataset/vocabulary";
import type { Definition } from "@/lib/figures/definition";
import type { RegimeLimit } from "@/lib/figures/performance/limits";
import type { Year } from "@/lib/figures/year";
import type { DraftBlock, Drafter, Phrase } from "@/lib/report/compose/drafter";

/** A regime's test of capital, by the ids of its figures. It is met at a ratio of 100%. */
export interface CapitalTest {
  /** To follow "the": "statutory minimum capital". */
  requirement: string;
  statutory: boolean;
  available: string;
  required: string;
  ratio: string;
  /** Available less required. */
  surplus: string;
  /** Required less available, and nil once the test is met. */
  shortfall: string;
}

/** All that the rest of Ballast knows of a regime. */
export interface Regime {
  name: RegimeName;
  figures(dataset: Dataset): Definition[];
  capital: CapitalTest;
  limits: RegimeLimit[];
  /** The parameter that gives the months from the year end to the filing date. */
  filingMonths?: string;
  findings?(year: Year): Finding[];
  report: {
    capital(d: Drafter): DraftBlock[];
    method(d: Drafter): DraftBlock[];
    /** What the board must know before it relies on the ratio. */
    caveat?(d: Drafter): Phrase | false;
    matching?(d: Drafter): DraftBlock[];
    risks?(d: Drafter): DraftBlock[];
    correlations?(d: Drafter): DraftBlock[];
  };
}
