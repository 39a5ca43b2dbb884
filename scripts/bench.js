import { prepare } from "./prepare.js";
import { node } from "./run.js";

prepare();
node("Speed", ["--import", "tsx", "bench/speed.ts"]);
