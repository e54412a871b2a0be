export * from "../_internal/check_count.ts";
