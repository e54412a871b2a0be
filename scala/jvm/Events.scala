package scalinata

import java.io.{FileDescriptor, FileOutputStream, PrintStream}
import java.net.URLEncoder

// Not System.out, which collects what the tabs print.
private val events = PrintStream(FileOutputStream(FileDescriptor.out), true)

/** Writes one line for `jvm.ts` to read. */
def emit(kind: String, tab: Int, line: Int = 1, text: String = ""): Unit =
  events.println(s"$kind $tab $line ${URLEncoder.encode(text, "UTF-8")}")
