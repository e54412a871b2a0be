/** The runner's stated limits. */

const MB = 1024 * 1024;

/** The heap of an example, in megabytes. */
export const HEAP_MB = 1024;

/** How many bytes an example may print. */
export const OUTPUT_BYTES: number = MB;

/** How many bytes a page or source file may hold. */
export const FILE_BYTES: number = 10 * MB;

/** How many blocks one program may have. Each is checked and run again for every later one. */
export const CHAIN_BLOCKS = 500;

/** Milliseconds on top of its limit in which an example's imports load. */
export const LOAD_GRACE = 3_000;
