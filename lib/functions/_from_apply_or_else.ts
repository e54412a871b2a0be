export * from "../_internal/from_apply_or_else.ts";
