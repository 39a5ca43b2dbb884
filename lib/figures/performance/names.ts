import { slug } from "@/lib/dataset/vocabulary";

export interface Named {
  /** As it appears in a figure id. */
  key: string;
  name: string;
}

/** The distinct names, in order of first appearance. */
export function distinct(names: string[]): Named[] {
  return [...new Map(names.map((name) => [slug(name), name]))].map(([key, name]) => ({
    key,
    name,
  }));
}
