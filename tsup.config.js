import { defineConfig } from "tsup";

export default defineConfig([
  { entry: { index: "src/index.ts" }, format: ["esm", "cjs"], target: "es2022", dts: true },
  { entry: { zerowalk: "src/index.ts" }, format: "iife", target: "es2022", globalName: "zerowalk", minify: true },
]);
