/** The data tab of a company's year, open at a sheet, or at a figure to enter. */
export function dataLink(yearPath: string, sheet: string, figure?: string): string {
  return `${yearPath}/data?${new URLSearchParams(figure ? { sheet: "entered", figure } : { sheet })}`;
}
