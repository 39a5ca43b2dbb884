/** In UTC every day is as long. */
export const DAY_MS = 24 * 60 * 60 * 1000;
