import * as zerowalk from "../../../dist/index.js";
import { sampleBits } from "./sample.js";

console.log(sampleBits(zerowalk));
