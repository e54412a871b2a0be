export * from "../_internal/miss.ts";
export * from "../_internal/unless_missed.ts";
