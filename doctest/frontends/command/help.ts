/** What `--help` prints. */
export const HELP = `Checks and runs the examples in Markdown and JSDoc.

Usage: scalinata [options] [paths…]

A path is a file, a glob, or a folder, which stands for the Markdown files under
it. The default is "paths" in scalinata.json, or else the working directory.
Options win over that file, and --no-loose and the like undo its switches.

Starting out
  --init             Write scalinata.json and a baseline for this project

Choosing examples
  --loose            Also read examples and results as people commonly write them
  --jsdoc            Also read the JSDoc of the source files in folders
  --filter=TEXT      Only those whose name has TEXT, or matches /TEXT/
  --shard=1/4        Only the first quarter of them, in whole pages
  --list             Print each as a line of JSON, and run nothing

Running them
  --runtime=NAMES    deno (default), node, bun or browser; with several, as in
                     deno,node, an example must hold on each
  --update           Write the real results into wrong or empty claims
  --watch            Run again whatever a change can affect
  --cache            Skip the pages that passed, until what they depend on changes
  --jobs=N           Processes at once (default: one a core)
  --timeout=MS       Time limit of an example (default: 10000)
  --isolate          Give each example its own process
  --no-run           Only type-check
  --no-check         Skip the type check
  --no-claims        Treat // => and the like as prose
  --allow-*, -A      Grant examples a permission, as in Deno (default: none);
                     --deny-* and --unstable-* are passed on too

Reporting
  --baseline=FILE    Let the known failures in FILE pass, and fail on new ones
  --write-baseline   Write this run's failures to that file
  --coverage         Show what the examples leave out; write coverage/lcov.info
  --verbose          Show every file, failure, skip and unchecked place
  --reporter=NAME    pretty (default), json, junit or github
  --help, --version

Exit code: 0 if all held, 1 if one failed or none was found, 2 for a wrong call
or a run that could not be finished.`;
