import * as zerowalk from "../../../dist/index.js";
import * as optimize from "../../../dist/optimize.js";
import { sampleBits } from "./sample.js";

console.log(sampleBits(zerowalk, optimize));
