package scalinata

import java.io.{ByteArrayOutputStream, PrintStream}
import java.lang.reflect.InvocationTargetException
import scala.jdk.CollectionConverters.*

private val OutputLimit = 1 << 20

/** Runs compiled tabs in turn. A thread cannot be stopped, so a tab that
  * overruns ends the process, and the caller starts another for the rest.
  */
@main def runTabs(timeout: Int, tabs: Int*): Unit =
  val output = new ByteArrayOutputStream:
    override def write(bytes: Array[Byte], from: Int, length: Int) =
      if size < OutputLimit then super.write(bytes, from, length)
  System.setOut(PrintStream(output, true, "UTF-8"))
  System.setErr(System.out)
  Thread.setDefaultUncaughtExceptionHandler((_, error) => reportThrown(error))
  for tab <- tabs do
    Claims.tab = tab
    output.reset()
    emit("started", tab)
    if !finishes(timeout, () => Class.forName(s"tab$tab.Start").getConstructor().newInstance()) then
      emit("failed", tab, text = s"This tab did not finish within $timeout ms")
      emit("stopped", tab)
      Runtime.getRuntime.halt(0)
    emit("finished", tab, text = output.toString("UTF-8"))
  Runtime.getRuntime.halt(0)

/** Whether `body` ends in time, with every thread that a JVM would wait for. */
private def finishes(timeout: Int, body: Runnable): Boolean =
  def threads = Thread.getAllStackTraces.keySet.asScala.filterNot(_.isDaemon).toSet
  val before = threads
  val deadline = System.nanoTime + timeout * 1_000_000L
  def running = threads.diff(before)
  // One look misses a thread whose parent starts it, and ends, during that look.
  def isOver = running.isEmpty && running.isEmpty
  Thread(body).start()
  while !isOver && System.nanoTime < deadline do
    running.headOption.foreach(_.join(50))
  isOver

private def reportThrown(error: Throwable): Unit = error match
  case _: InvocationTargetException | _: ExceptionInInitializerError if error.getCause != null =>
    reportThrown(error.getCause)
  case _ =>
    val frame = error.getStackTrace.find(_.getFileName == s"${Claims.tab}.scala")
    emit("failed", Claims.tab, frame.fold(1)(_.getLineNumber.max(1)), s"Uncaught $error")
    emit("stopped", Claims.tab)
