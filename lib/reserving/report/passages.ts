// What the Financial Condition Report and the reserve reports both say about the reserves.
import { METHODS, type Method } from "@/lib/dataset/sheets/reserving";
import { listed } from "@/lib/figures/wording";
import type { DraftBlock, Drafter, Phrase } from "@/lib/report/compose/drafter";
import type { Paragraph } from "@/lib/report/model/rich-text";
import { claimsLines, runOffLines } from "../figures";
import { valuesClaims, valuesPremium, valuesUnearned } from "../in-use";
import { reservedLines, shortTermLines } from "../lines";
import {
  adequacyTable,
  claimsTable,
  lossRatioTable,
  premiumTable,
  reservesTable,
  runOffTable,
} from "./class-tables";
import { namesOfLines, subjectsOf, type Subject } from "./subjects";

const total = (part: string): string => `reserving.${part}`;

/** "all classes", or the names. */
function classes(d: Drafter, lines: Subject[]): string {
  return lines.length > 1 && lines.length === subjectsOf(d, shortTermLines).length
    ? "all classes"
    : namesOfLines(lines);
}

const IN_A_SENTENCE: Record<Method, string> = {
  chain_ladder: "the chain ladder",
  inflation_adjusted: "the inflation-adjusted chain ladder",
  average_cost: "average cost per claim",
  bornhuetter_ferguson: METHODS.bornhuetter_ferguson,
  cape_cod: METHODS.cape_cod,
  bootstrap: "the bootstrap",
  standard_development: "standard development",
};

export const methodsOf = (lines: Subject[]): Method[] =>
  (Object.keys(METHODS) as Method[]).filter((method) =>
    lines.some(({ book }) => book.selected.some((each) => each.method === method)),
  );

export const methodsInWords = (lines: Subject[]): string =>
  listed(methodsOf(lines).map((method) => IN_A_SENTENCE[method]));

/** Which reserves are ours and which the company's, and how ours are made. */
export function basisInWords(d: Drafter, all = subjectsOf(d, shortTermLines)): Paragraph[] {
  const claims = all.filter(({ book }) => valuesClaims(book));
  const unearned = all.filter(({ book }) => valuesUnearned(book));
  const where = (lines: Subject[]): Phrase | false =>
    lines.length < claims.length && d.s` for ${namesOfLines(lines)}`;
  const [expenses, margin, discounted] = [
    "claims.handling",
    "claims.risk_margin",
    "claims.discount",
  ].map((part) => claims.filter(({ id }) => d.value(id(part)))) as [
    Subject[],
    Subject[],
    Subject[],
  ];
  const asBooked = (valued: Subject[], what: string): Phrase | false => {
    const rest = all.filter((line) => !valued.includes(line));
    return (
      rest.length > 0 &&
      d.s`The ${d.say(what)} for ${classes(d, rest)} are as the company booked them.`
    );
  };
  const methods = [...new Set(unearned.map(({ book }) => book.basis?.unearned_method ?? "365ths"))];
  return [
    d.p(
      unearned.length > 0 &&
        d.s`We have worked out the unearned premium for ${classes(d, unearned)} from the contracts, by ${listed(methods)}, and tested it against the claims expected on the cover that remains.`,
      asBooked(unearned, "unearned premiums"),
    ),
    d.p(
      claims.length > 0 &&
        d.s`We have valued the outstanding claims for ${classes(d, claims)} by ${methodsInWords(claims)}.`,
      expenses.length > 0 &&
        d.s`The reserves include the cost of handling the claims${where(expenses)}.`,
      margin.length > 0 &&
        d.s`A risk margin is added${where(margin)}, class by class and with no credit for diversification.`,
      claims.length > 0 &&
        (discounted.length
          ? d.s`Claims are discounted on the yield curve${where(discounted)}.`
          : d.s`Claims are not discounted.`),
      asBooked(claims, "claims reserves"),
    ),
  ];
}

export function reservesByClass(d: Drafter): DraftBlock[] {
  const exhibit = reservesTable(d, subjectsOf(d, shortTermLines));
  const [premium, claims] = [total("premium_reserve"), total("claims_reserve")];
  const stood = (id: string): Phrase =>
    d.interim ? d.s`stand at ${d.live(id)}` : d.moved(id, "were");
  return [
    d.passage(
      "reserves.by-class",
      d.p(
        d.known(premium) && d.s`Premium reserves ${stood(premium)}.`,
        d.known(claims) && d.s`Claims reserves ${stood(claims)}.`,
        exhibit && d.s`${d.ref(exhibit.id)} gives them by class.`,
      ),
      !d.known(premium, claims) &&
        d.cannot("The reserves cannot be stated in full", premium, claims),
    ),
    exhibit,
  ];
}

export function premiumLiabilities(d: Drafter): DraftBlock[] {
  const lines = subjectsOf(d, reservedLines);
  const exhibit = premiumTable(d, lines);
  const tested = lines.filter(({ id }) => d.known(id("unexpired.risk")));
  const short = tested.filter(({ id }) => d.value(id("unexpired.risk")));
  const sound = tested.filter((line) => !short.includes(line));
  const untested = lines.filter((line) => !tested.includes(line));
  return [
    d.passage(
      "reserves.premium",
      d.p(
        sound.length > 0 &&
          d.s`Unearned premium covers the claims and handling expenses expected on it for ${classes(d, sound)}.`,
        ...short.map(
          ({ name, id, book }) =>
            d.s`For ${name}, at a loss ratio of ${d.live(id("unexpired.loss_ratio"))}, claims and their handling come to ${d.live(id("unexpired.claims"))} against unearned premium of ${d.live(id("unearned"))}.
            An unexpired risk reserve of ${d.live(id("unexpired.risk"))} ${valuesPremium(book) ? "is therefore held" : "is needed, and is not in the booked reserve"}.`,
        ),
        exhibit && d.s`${d.ref(exhibit.id)} shows the test.`,
      ),
      untested.length > 0 &&
        d.cannot(
          `The unearned premium for ${namesOfLines(untested)} cannot be tested`,
          ...untested.map(({ id }) => id("unexpired.risk")),
        ),
    ),
    exhibit,
  ];
}

export function claimsLiabilities(d: Drafter): DraftBlock[] {
  const lines = subjectsOf(d, claimsLines);
  const exhibit = claimsTable(d, lines);
  const indicative = lines.filter(({ book }) => !valuesClaims(book));
  const amount = (
    part: string,
    words: (live: ReturnType<Drafter["live"]>) => Phrase,
  ): Phrase | false => Boolean(d.value(total(part))) && words(d.live(total(part)));
  const additions = [
    amount("claims.handling", (live) => d.s`handling expenses of ${live}`),
    amount("claims.risk_margin", (live) => d.s`a risk margin of ${live}`),
  ].filter((each) => each !== false);
  const discount = amount(
    "claims.discount",
    (live) => d.s`${additions.length ? ", less" : "Less"} a discount of ${live}`,
  );
  return [
    d.passage(
      "reserves.claims",
      lines.length > 0 &&
        (d.known(total("claims.liability"))
          ? d.p(
              d.s`Our best estimate of outstanding claims for ${classes(d, lines)} is ${d.live(total("claims.best_estimate"))}${d.known(total("claims.ibnr")) && d.s`, which is ${d.live(total("claims.ibnr"), "size")} ${d.word(total("claims.ibnr"), 0, "above", "from", "below")} the case estimates`}.`,
              (additions.length > 0 || discount) &&
                d.s`${additions.length > 0 && d.s`With ${d.series(additions)}`}${discount}, the claims liabilities are ${d.live(total("claims.liability"))}.`,
              d.known(total("claims.net")) &&
                d.s`Net of reinsurance they are ${d.live(total("claims.net"))}.`,
              exhibit && d.s`${d.ref(exhibit.id)} gives each class.`,
            )
          : d.cannot("The claims liabilities cannot be valued in full", total("claims.liability"))),
      indicative.length > 0 &&
        d.p(
          d.s`No method has been selected for ${namesOfLines(indicative)}. The chain ladder is shown as an indication, and the provisions keep the booked reserve.`,
        ),
    ),
    exhibit,
  ];
}

export function adequacy(d: Drafter): DraftBlock[] {
  const lines = subjectsOf(d, claimsLines);
  const exhibit = adequacyTable(d, lines);
  const tested = lines.filter(({ id }) => d.known(id("claims.surplus")));
  const short = tested.filter(({ id }) => d.value(id("claims.deficiency")));
  const untested = subjectsOf(d, shortTermLines).filter(
    ({ key }) => !lines.some((line) => line.key === key),
  );
  const [surplus, loaded] = [
    total("claims.surplus"),
    short.filter(({ book }) => valuesClaims(book)),
  ];
  return [
    d.passage(
      "reserves.adequacy",
      d.p(
        exhibit &&
          d.known(surplus) &&
          d.s`The company booked claims reserves of ${d.live(total("claims.booked"))}${untested.length > 0 && d.s` for ${namesOfLines(lines)}`}, which is ${d.live(surplus, "size")} ${d.word(surplus, 0, "above", "from", "below")} our valuation (${d.ref(exhibit.id)}).`,
        tested.length > 1 &&
          !short.length &&
          d.s`Each class that we tested is adequately reserved.`,
        tested.length > 1 &&
          short.length > 0 &&
          d.s`The booked reserve falls short for ${d.series(short.map(({ name, id }) => d.s`${name} by ${d.live(id("claims.deficiency"))}`))}.`,
        loaded.length > 0 &&
          d.s`The provisions in this report use our valuation${loaded.length < short.length && d.s` for ${namesOfLines(loaded)}`}, and so make good the deficiency.`,
      ),
      untested.length > 0 &&
        d.p(
          d.s`We have not tested the claims reserves for ${classes(d, untested)}, which would need triangles of claims or a listing of claim transactions.`,
        ),
    ),
    exhibit,
  ];
}

export function runOff(d: Drafter): DraftBlock[] {
  const lines = subjectsOf(d, runOffLines);
  const exhibit = runOffTable(d, lines);
  if (!exhibit) return [];
  const [surplus, variance] = [total("runoff.surplus"), total("runoff.variance")];
  const size = ({ id }: Subject): number => Math.abs(d.value(id("runoff.surplus")) ?? 0);
  const largest = lines.toSorted((a, b) => size(b) - size(a))[0]!.id("runoff.surplus");
  return [
    d.passage(
      "reserves.run-off",
      d.p(
        d.known(variance) &&
          d.s`In the last twelve months ${d.live(total("runoff.actual"))} was paid on the earlier claims of ${classes(d, lines)}, ${d.live(variance, "size")} ${d.word(variance, 0, "more than", "different from", "less than")} expected.`,
        d.s`The best estimate of a year ago, ${d.live(total("runoff.opening"))}, has run off with a ${d.word(surplus, 0, "surplus", "surplus", "deficit")} of ${d.live(surplus, "size")} (${d.ref(exhibit.id)}).`,
        lines.length > 1 &&
          d.s`The largest movement is in ${lines.find(({ id }) => id("runoff.surplus") === largest)!.name}, a ${d.word(largest, 0, "surplus", "surplus", "deficit")} of ${d.live(largest, "size")}.`,
      ),
      d.prompt("Explain why claims on earlier origins differed from what was expected."),
    ),
    exhibit,
  ];
}

export function lossRatios(d: Drafter): DraftBlock[] {
  const lines = subjectsOf(d, claimsLines);
  const exhibit = lossRatioTable(d, lines);
  if (!exhibit) return [];
  const ratio = ({ id }: Subject): string => id("claims.latest_loss_ratio");
  const ranked = lines
    .filter((line) => d.known(ratio(line)))
    .sort((a, b) => d.value(ratio(a))! - d.value(ratio(b))!);
  const [lowest, highest] = [ranked[0]!, ranked.at(-1)!];
  return [
    d.heading("ultimate-loss-ratios", "Loss ratios by year of accident"),
    d.passage(
      "reserves.loss-ratios",
      d.p(
        d.s`The accounts mix this year’s claims with changes in earlier estimates. ${d.ref(exhibit.id)} sets each origin’s ultimate claims against its own premium.`,
        lowest === highest
          ? d.s`For the last twelve months the ratio for ${lowest.name} is ${d.live(ratio(lowest))}.`
          : d.s`For the last twelve months the ratio runs from ${d.live(ratio(lowest))} for ${lowest.name} to ${d.live(ratio(highest))} for ${highest.name}.`,
      ),
    ),
    exhibit,
  ];
}
