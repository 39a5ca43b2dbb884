import { test as base } from "@playwright/test";
import { launchOptions } from "./chromium";

export { expect } from "@playwright/test";

export const test = base.extend({
  launchOptions: [
    async ({ launchOptions: given }, provide) => provide({ ...given, ...(await launchOptions()) }),
    { scope: "worker" },
  ],
});
