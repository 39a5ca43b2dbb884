import { prepare } from "./prepare.js";
import { node } from "./run.js";

prepare();
node("Formatting", ["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
node("Linter", ["node_modules/eslint/bin/eslint.js", "."]);
node("Type checker", ["node_modules/typescript/bin/tsc", "--noEmit"]);
node("Unit and database tests", ["node_modules/vitest/vitest.mjs", "run"]);
node("Browser tests", ["node_modules/@playwright/test/cli.js", "test"]);
