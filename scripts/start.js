import { prepare } from "./prepare.js";

prepare();
// In this same process, so that Ctrl-C reaches the server.
process.argv.splice(2, 0, "serve");
await import("../dist/main.js");
