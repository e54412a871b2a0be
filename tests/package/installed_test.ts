/** The tests of the installed package. As one test file, they share each install. */

import "./_command.ts";
import "./_copied.ts";
import "./_library.ts";
import "./_library_alone.ts";
import "./_site.ts";
import "./_test_runners.ts";
