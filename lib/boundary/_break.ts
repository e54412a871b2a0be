export * from "../_internal/break.ts";
