/** Typed words as part of a LIKE pattern, in which they match only themselves. */
export const literally = (words: string): string => words.replace(/[\\%_]/g, "\\$&");
