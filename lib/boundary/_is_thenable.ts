export * from "../_internal/is_thenable.ts";
