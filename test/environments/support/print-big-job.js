import * as core from "../../../dist/index.js";
import * as precise from "../../../dist/precise.js";
import { bigJobs } from "./big-jobs.js";

console.log(JSON.stringify(bigJobs(core, precise)[process.argv[2]]()));
