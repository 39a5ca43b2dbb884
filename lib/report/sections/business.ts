// Developments in the year, and the business as it stands.
import { distinct, type Named } from "@/lib/figures/performance/names";
import { historyChart } from "../compose/charts";
import type { DraftBlock, Drafter, Phrase } from "../compose/drafter";
import { historyTable, table } from "../compose/tables";
import { concentratedLine, largest, linesOf } from "./subjects";

/** Names the line that moved most in money, and the largest that went the other way. */
function drivers(d: Drafter, measure: string): Phrase | false {
  const id = (line: Named): string => `line.${line.key}.${measure}`;
  const move = (line: Named): number | null => {
    const [now, before] = [d.value(id(line)), d.value(id(line), d.before)];
    return now === null || before === null || now === before ? null : now - before;
  };
  const size = (line: Named): number | null =>
    move(line) === null ? null : Math.abs(Number(move(line)));
  const lines = linesOf(d, [d.before, d.date]);
  const main = largest(lines, size);
  if (!main || lines.length < 2) return false;
  const against = largest(
    lines.filter((line) => Number(move(line)) * Number(move(main)) < 0),
    size,
  );
  const told = (line: Named): Phrase =>
    d.comparable(id(line))
      ? d.moved(id(line))
      : d.s`went from ${d.last(id(line))} to ${d.live(id(line))}`;
  return d.s`The largest movement was in ${main.name}, which ${told(main)}${against && d.s`, while ${against.name} ${told(against)}`}.`;
}

function history(
  d: Drafter,
  measure: string,
  total: string,
  subject: string,
  verb: "was" | "were",
): DraftBlock[] {
  const id = `developments.${measure}`;
  if (!d.known(total)) return [d.passage(id, d.cannot(`${subject} cannot be shown`, total))];
  const series = linesOf(d, d.history(total)).map(({ key, name }) => ({
    id: `line.${key}.${measure}`,
    name,
  }));
  const rows = series.map((line) => ({ id: line.id, label: line.name }));
  return [
    d.passage(
      id,
      d.p(
        d.s`${d.say(subject)} ${d.moved(total, verb)}${d.comparable(total) && d.s`, from ${d.last(total)} last year`}.`,
        drivers(d, measure),
        d.s`${d.ref(`table.${measure}`)} gives each line.`,
      ),
    ),
    historyTable(d, {
      id: `table.${measure}`,
      title: `${subject} by line`,
      rows: [...rows, { id: total, label: "Total", style: "total" }],
    }),
    historyChart(d, { id: `chart.${measure}`, title: `${subject} over the years`, series, total }),
  ];
}

export function developments(d: Drafter): DraftBlock[] {
  return [
    d.heading("premium", "Premium history"),
    ...history(d, "written", "premium.written", "Gross written premium", "was"),
    d.heading("provisions", "Provisions history"),
    ...history(d, "provisions", "provisions.total", "Technical provisions", "were"),
    d.heading("follow-up", "Last year’s recommendations"),
    d.passage(
      "developments.follow-up",
      d.prompt(
        "Say what became of last year’s recommendations, and note any material event since the last report.",
      ),
    ),
  ];
}

function shares(
  d: Drafter,
  id: string,
  title: string,
  heading: string,
  items: { id: string; name: string }[],
  total: string,
): DraftBlock {
  const compared = d.value(total, d.before) !== null;
  const share = (item: string): ReturnType<Drafter["figure"]>[] =>
    (compared ? [d.date, d.before] : [d.date]).map((date) => d.figure(`${item}.share`, date));
  return table(d, {
    id,
    title,
    columns: [
      heading,
      d.say("Written premium"),
      `Share, ${d.period()}`,
      ...(compared ? [`Share, ${d.period(d.before)}`] : []),
    ],
    rows: [
      ...items.map((item) => ({ cells: [item.name, d.figure(item.id), ...share(item.id)] })),
      { style: "total", cells: ["Total", d.figure(total), "", ...(compared ? [""] : [])] },
    ],
  });
}

function mix(d: Drafter): DraftBlock[] {
  const lines = linesOf(d, [d.before, d.date]).map(({ key, name }) => ({
    id: `line.${key}.written`,
    name,
  }));
  const main = largest(lines, (line) => d.value(`${line.id}.share`));
  if (!main)
    return [
      d.passage("business.mix", d.cannot("The mix of business cannot be shown", "premium.written")),
    ];
  const [share, threshold] = [`${main.id}.share`, "premium.parameter.concentration"];
  return [
    d.passage(
      "business.mix",
      d.p(
        d.s`The largest line is ${main.name}, with ${d.live(share)} of written premium${d.againstLast(share)} (${d.ref("table.mix")}).`,
        d.s`That is ${d.word(share, threshold, "above", "at", "below")} the ${d.live(threshold)} at which we regard one line as a concentration.`,
        concentratedLine(d) &&
          d.s`A loss of business or a run of claims in this line would be felt by the whole company.`,
      ),
    ),
    shares(d, "table.mix", "Mix of business", "Line", lines, "premium.written"),
  ];
}

function channels(d: Drafter): DraftBlock[] {
  const rows = [d.before, d.date].flatMap((date) => d.rows("channels", date));
  const all = distinct(rows.map((row) => row.channel)).map(({ key, name }) => ({
    id: `channel.${key}.written`,
    name,
  }));
  const main = largest(all, (channel) => d.value(`${channel.id}.share`));
  if (!main)
    return [
      d.passage(
        "business.channels",
        d.prompt("Describe how the products are sold, or give premium by channel in the data."),
      ),
    ];
  const share = `${main.id}.share`;
  return [
    d.passage(
      "business.channels",
      d.p(d.s`The main channel is ${main.name}, with ${d.live(share)} of the premium
      analysed by channel${d.againstLast(share)} (${d.ref("table.channels")}).`),
    ),
    shares(d, "table.channels", "Distribution channels", "Channel", all, "premium.by_channel"),
  ];
}

export function business(d: Drafter): DraftBlock[] {
  return [
    d.heading("mix", "Mix and concentration"),
    ...mix(d),
    d.heading("channels", "Distribution"),
    ...channels(d),
    d.heading("plan", "The business plan"),
    d.passage(
      "business.plan",
      d.prompt(
        "Summarise management’s plan, and say whether its assumptions are reasonable and its growth can be financed.",
      ),
    ),
  ];
}
