import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const project = (name, settings) => ({
  extends: true,
  test: { name, include: [`tests/${name}/**/*.test.{ts,tsx}`], ...settings },
});

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [project("unit"), project("database", { globalSetup: "tests/support/postgres.ts" })],
  },
});
