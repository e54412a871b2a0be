package scalinata

import dotty.tools.dotc.core.Contexts.{Context, ctx}
import dotty.tools.dotc.reporting.{Diagnostic, Reporter}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.dotc.{Compiler, Driver}
import scala.collection.mutable

/** Compiles `0.scala`, `1.scala` and so on in the working directory, together.
  * An error stops the compiler for all, so it goes round again without the
  * tabs that failed, until what is left compiles.
  */
@main def compileTabs(count: Int): Unit =
  val states = Vector.fill(count)(TabState())
  var tabs = (0 until count).toList
  var isClean = false
  while tabs.nonEmpty && !isClean do
    val errors = compileDespiteCrashes(tabs, states)
    val unclaimed = errors.filterNot(confirm(_, states))
    for error <- unclaimed do
      emit(if error.isSyntax then "syntax" else "failed", error.tab, error.line, error.message)
    tabs = tabs.filterNot(tab => unclaimed.exists(_.tab == tab))
    isClean = errors.isEmpty
  for tab <- tabs do
    val state = states(tab)
    val accepted = state.refusals.diff(state.confirmed)
    for refusal <- accepted do emit("failed", tab, refusal.line, "This statement compiles")
    for line <- state.claims do emit("claim", tab, line)
    if accepted.isEmpty then emit("compiled", tab)

private case class CompileError(tab: Int, line: Int, offset: Int, message: String, isSyntax: Boolean)

/** Whether a `// does not compile` claims this error. If so, notes that it holds. */
private def confirm(error: CompileError, states: Seq[TabState]): Boolean =
  val state = states(error.tab)
  def flat(text: String) = text.replaceAll("\\s+", " ")
  val claimed = state.refusals.filter: refusal =>
    !error.isSyntax && flat(error.message).contains(flat(refusal.part)) &&
      refusal.statement.start <= error.offset && error.offset <= refusal.statement.end
  val fresh = claimed.diff(state.confirmed)
  state.confirmed ++= fresh
  fresh.nonEmpty

/** A crash of the compiler names no tab, so the batch is halved until one is left. */
private def compileDespiteCrashes(tabs: List[Int], states: Seq[TabState]): List[CompileError] =
  try compile(tabs, states)
  catch case crash: (Exception | AssertionError | StackOverflowError) =>
    tabs match
      case List(tab) => List(CompileError(tab, 1, 0, s"The compiler crashed on this tab: $crash", false))
      case _         => tabs.grouped((tabs.size + 1) / 2).flatMap(compileDespiteCrashes(_, states)).toList

private def compile(tabs: List[Int], states: Seq[TabState]): List[CompileError] =
  def tabOf(source: SourceFile) = source.name.stripSuffix(".scala").toInt
  val errors = mutable.ListBuffer.empty[CompileError]
  val reporter = new Reporter:
    def doReport(diagnostic: Diagnostic)(using Context): Unit =
      if diagnostic.isInstanceOf[Diagnostic.Error] then
        val place = diagnostic.pos.outermost
        if !place.exists then sys.error(diagnostic.message)
        val isSyntax = ctx.phase.phaseName == "parser"
        errors += CompileError(tabOf(place.source), place.line + 1, place.point, diagnostic.message, isSyntax)
  val driver = new Driver:
    override def newCompiler(using Context) = new Compiler:
      override def frontendPhases =
        val phases = super.frontendPhases
        phases.head :: List(Instrument(states(tabOf(ctx.source)))) :: phases.tail
  // conda-forge builds a snapshot, which allows experimental features unless told not to.
  val options = List("-usejavacp", "-Yno-experimental", "-color:never", "-nowarn", "-encoding", "UTF-8", "-d", ".")
  driver.process((options ++ tabs.map(tab => s"$tab.scala")).toArray, reporter)
  // After a syntax error, a tab's other errors mean nothing.
  val unparsed = errors.filter(_.isSyntax).map(_.tab).toSet
  errors.toList.filter(error => error.isSyntax || !unparsed(error.tab)).distinctBy(error => (error.tab, error.line))
