import { COMPANY_FIELDS, type Company } from "@/lib/dataset/company";
import { namesOf } from "@/lib/dataset/vocabulary";
import { cellText, type Cells } from "./cells";

export function companyCells(company: Company): Cells {
  return Object.fromEntries(
    namesOf(COMPANY_FIELDS).map((name) => [name, cellText(COMPANY_FIELDS[name], company[name])]),
  );
}
