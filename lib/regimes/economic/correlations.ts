import { parameter, type Definition } from "@/lib/figures/definition";
import { METHOD } from "./parameters";

export interface Matrix {
  name: "life" | "market" | "basic";
  title: string;
  cite: string;
  /** Each risk's id under its module, and its label. */
  risks: Record<string, string>;
  /** Row by row, the entries to the right of the diagonal. */
  upper: number[][];
}

export const LIFE: Matrix = {
  name: "life",
  title: "life underwriting risks",
  cite: "Solvency II, Delegated Regulation (EU) 2015/35, Article 136",
  risks: {
    mortality: "Mortality",
    longevity: "Longevity",
    disability: "Disability",
    expense: "Expense",
    revision: "Revision",
    lapse: "Lapse",
    catastrophe: "Catastrophe",
  },
  upper: [
    [-0.25, 0.25, 0.25, 0, 0, 0.25],
    [0, 0.25, 0.25, 0.25, 0],
    [0.5, 0, 0, 0.25],
    [0.5, 0.5, 0.25],
    [0, 0],
    [0.25],
  ],
};

/** Interest with equity and property holds the value for falling rates. Otherwise it is nil. */
export const MARKET: Matrix = {
  name: "market",
  title: "market risks",
  cite: `${METHOD}, Appendix 3`,
  risks: {
    interest: "Interest rate",
    equity: "Equity",
    property: "Property",
    spread: "Spread",
    concentration: "Concentration",
    currency: "Currency",
  },
  upper: [[0.5, 0.5, 0, 0, 0.25], [0.25, 0.75, 0, 0.25], [0.5, 0, 0.25], [0, 0.25], [0]],
};

export const BASIC: Matrix = {
  name: "basic",
  title: "the risk modules",
  cite: "Solvency II, Directive 2009/138/EC, Annex IV, with credit risk as default risk",
  risks: {
    life: "Life underwriting",
    non_life: "General underwriting",
    market: "Market",
    credit: "Credit",
  },
  upper: [[0, 0.25, 0.25], [0.25, 0.5], [0.25]],
};

function pairId(matrix: Matrix, i: number, j: number): string {
  const risks = Object.keys(matrix.risks);
  return `correlation.${matrix.name}.${risks[Math.min(i, j)]}.${risks[Math.max(i, j)]}`;
}

export const correlationParameter = (matrix: Matrix, i: number, j: number): string =>
  `ec.parameter.${pairId(matrix, i, j)}`;

/** The id of the coefficient in use. Two of the market's depend on the direction of the stress. */
export function correlationId(level: string, matrix: Matrix, i: number, j: number): string {
  const directional = matrix === MARKET && Math.min(i, j) === 0 && Math.max(i, j) <= 2;
  return directional ? `${level}.${pairId(matrix, i, j)}` : correlationParameter(matrix, i, j);
}

export const CORRELATIONS: Definition[] = [LIFE, MARKET, BASIC].flatMap((matrix) => {
  const labels = Object.values(matrix.risks).map((label) => label.toLowerCase());
  return matrix.upper.flatMap((row, i) =>
    row.map((value, offset) =>
      parameter({
        id: correlationParameter(matrix, i, i + 1 + offset),
        label: `Correlation of ${labels[i]} with ${labels[i + 1 + offset]} risk`,
        unit: "ratio",
        range: [-1, 1],
        cite: matrix.cite,
        values: [{ value }],
      }),
    ),
  );
});
