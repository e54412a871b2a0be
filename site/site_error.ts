/** A fault in the book or the settings: its message is all the author needs. */
export class SiteError extends Error {
  override readonly name = "SiteError";
}

/** Runs a command, and ends it without a stack trace on a `SiteError`. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    console.error(`\n${error.message}`);
    Deno.exit(1);
  }
}
