package scalinata

import scala.collection.mutable

/** Judges the claims of the running tab. A false claim is reported and not
  * thrown, so the tab cannot catch it.
  */
object Claims:
  @volatile private[scalinata] var tab = 0
  private val reported = mutable.Set.empty[(Int, Int, Boolean)]

  def value[A](line: Int, claimed: String, actual: A): A =
    compare(line, claimed, actual, show(actual))
    actual

  def printed(line: Int, claimed: String, actual: Any): Unit =
    compare(line, claimed, actual, String.valueOf(actual))

  def throws(line: Int, name: String, part: String, statement: => Unit): Unit =
    val claimed = if part.isEmpty then name else s"$name: $part"
    try
      statement
      judge(line, false, s"Claimed to throw $claimed, but nothing was thrown")
    catch case error: Throwable =>
      val isOfType = Iterator.iterate[Class[?]](error.getClass)(_.getSuperclass).takeWhile(_ != null)
        .exists(c => s".${c.getName.replace('$', '.')}".stripSuffix(".").endsWith(s".$name"))
      val holds = isOfType && Option(error.getMessage).mkString.contains(part)
      judge(line, holds, s"Claimed to throw $claimed, but it threw $error")

  /** Stands in for a statement that the compiler refused, as was claimed. */
  def refused(line: Int, nothing: Unit): Unit = judge(line, true, "")

  private def compare(line: Int, claimed: String, actual: Any, shown: String): Unit =
    val holds = claimed == shown || actual.isInstanceOf[String] && claimed == quote(shown)
    val found = if actual.isInstanceOf[String] then quote(shown) else shown
    judge(line, holds, s"This claim is false\nclaimed: $claimed\nactual:  $found")

  /** An array's own `toString` is an address, so it is shown as the REPL does. */
  private def show(value: Any): String = value match
    case array: Array[?] => array.map(show).mkString("Array(", ", ", ")")
    case _               => String.valueOf(value)

  private def quote(text: String): String =
    val escapes = Map('\\' -> "\\\\", '"' -> "\\\"", '\n' -> "\\n", '\r' -> "\\r", '\t' -> "\\t")
    text.flatMap(char => escapes.getOrElse(char, char.toString)).mkString("\"", "", "\"")

  private def judge(line: Int, holds: Boolean, message: => String): Unit = synchronized:
    if reported.add((tab, line, holds)) then
      emit("reached", tab, line)
      if !holds then emit("failed", tab, line, message)
