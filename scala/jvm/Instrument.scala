package scalinata

import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.{Context, ctx}
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.report
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

/** A `// does not compile` claim, and the statement that it is about. */
case class Refusal(line: Int, part: String, statement: Span)

/** What is known of a tab from one round of compiling to the next. */
class TabState:
  val claims = mutable.SortedSet.empty[Int]
  val refusals = mutable.Set.empty[Refusal]
  val confirmed = mutable.Set.empty[Refusal]

/** Runs after the parser, and turns each claim into a call of `Claims`. */
class Instrument(stateOf: Context ?=> TabState) extends Phase:
  def phaseName = "instrument"

  // The typer runs even after a syntax error in another tab, so this must too.
  override def isRunnable(using Context) = true

  private val Value = """//\s*=>\s*(.*?)\s*""".r
  private val Throws = """//\s*throws(?:\s+((?:\w+\.)*[A-Z]\w*)(?::\s*(.*?))?)?\s*""".r
  private val Refused = """//\s*does not compile(?::\s*(.*?))?\s*""".r
  private val NearMiss =
    """(?s)(?:.*//|/\*+)\s*(?:=\s*>|-+>|=+>|[⇒→]|\^\?|[Tt]hrows?:?\s+[A-Z]|(?i:does(?: not|n't) compile)).*""".r

  def run(using Context): Unit =
    val unit = ctx.compilationUnit
    val statements = statementsOf(unit.untpdTree)
    if statements.isEmpty then refuse("This tab has no code", Span(0))
    val rewrites = java.util.IdentityHashMap[Tree, Tree => List[Tree]]()
    for comment <- unit.comments.distinctBy(_.span.start) do
      val line = unit.source.offsetToLine(comment.span.start) + 1
      def startsHere(tree: Tree) = unit.source.offsetToLine(tree.span.start) + 1 == line
      def claim(rewrite: Tree => List[Tree], prefer: Tree => Boolean = hasValue): Unit =
        subjectOf(comment.span, statements, prefer) match
          case None =>
            refuse("This claim follows no statement: put it at the end of one, or alone on the next line", comment.span)
          case Some(subject) =>
            if rewrites.put(subject, rewrite) != null then
              refuse("This statement has a claim already", comment.span)
            stateOf.claims += line
      comment.raw match
        case Value("") | Throws(null, _) => refuse("This claim is empty", comment.span)
        case Value(text)                 => claim(valueClaim(line, text))
        case Throws(name, part)          => claim(throwsClaim(line, name, Option(part).mkString))
        case Refused(part)               => claim(refusalClaim(line, Option(part).mkString), startsHere)
        case NearMiss() =>
          refuse("Cannot read this claim: write // => value, // throws Type: part, or // does not compile: part", comment.span)
        case _ =>
    unit.untpdTree = Rewriter(rewrites).transform(unit.untpdTree)

  private def refuse(message: String, span: Span)(using Context): Unit =
    report.error(message, ctx.source.atSpan(span))

  /** The statements of every block and class body, outer ones first. */
  private def statementsOf(root: Tree)(using Context): List[Tree] =
    val found = mutable.ListBuffer.empty[Tree]
    val traverser = new UntypedTreeTraverser:
      def traverse(tree: Tree)(using Context): Unit =
        tree match
          case Block(stats, last) => found ++= stats :+ last
          case template: Template => found ++= template.body
          // The parser drops the block around a body of one statement.
          case method: DefDef           => found += method.rhs
          case Function(_, body)        => found += body
          case ForDo(_, body)           => found += body
          case WhileDo(_, body)         => found += body
          case If(_, yes, no)           => found += yes += no
          case ParsedTry(body, _, last) => found += body += last
          case _                        =>
        traverseChildren(tree)
    traverser.traverse(root)
    // The first line is the wrapper around the tab.
    found.toList.filter: tree =>
      !tree.isEmpty && tree.span.exists && !tree.span.isZeroExtent && ctx.source.offsetToLine(tree.span.start) > 0

  /** The statement that ends just before a comment. When several do, a comment
    * on a line of its own takes the one that is indented as it is. Otherwise it
    * is the outermost, of those that are preferred.
    */
  private def subjectOf(comment: Span, statements: List[Tree], prefer: Tree => Boolean)(using Context): Option[Tree] =
    val source = ctx.source
    val end = source.content.lastIndexWhere(!_.isWhitespace, comment.start - 1) + 1
    val ending = statements.filter: tree =>
      tree.span.end <= end && source.content.view.slice(tree.span.end, end).forall(_ == ';')
    source.offsetToLine(comment.start) - source.offsetToLine(end - 1) match
      case 0 => ending.find(prefer).orElse(ending.headOption)
      case 1 => ending.find(tree => source.column(tree.span.start) == source.column(comment.start))
      case _ => None

  private def hasValue(tree: Tree): Boolean = tree match
    case _: (DefDef | TypeDef | ModuleDef | ExtMethods | ForDo | WhileDo | Block) => false
    case _                                                                        => true

  private def valueClaim(line: Int, text: String)(tree: Tree)(using Context): List[Tree] =
    tree match
      case value: ValDef => List(value, call("value", line, text)(Ident(value.name).withSpan(value.span)))
      case Apply(Ident(name), List(printed)) if name.toString == "println" =>
        List(call("printed", line, text)(printed))
      case _ if tree.isTerm && !tree.isDef => List(call("value", line, text)(tree))
      case _ =>
        refuse("Cannot claim the value of this statement: it must be an expression, or a val with one name", tree.span)
        List(tree)

  private def throwsClaim(line: Int, name: String, part: String)(tree: Tree)(using Context): List[Tree] =
    List(call("throws", line, name, part)(Block(List(tree), unitLiteral).withSpan(tree.span)))

  /** Once the compiler has refused a statement, the tab goes on without it. */
  private def refusalClaim(line: Int, part: String)(tree: Tree)(using Context): List[Tree] =
    val refusal = Refusal(line, part, tree.span)
    stateOf.refusals += refusal
    List(if stateOf.confirmed(refusal) then call("refused", line)(unitLiteral.withSpan(tree.span)) else tree)

  private def call(method: String, line: Int, texts: String*)(subject: Tree)(using Context): Tree =
    val callee = List("scalinata", "Claims", method)
      .foldLeft[Tree](Ident("_root_".toTermName))((owner, name) => Select(owner, name.toTermName))
    val literals = (Constant(line) +: texts.map(Constant(_))).map(Literal(_))
    Apply(callee, literals.toList :+ subject).withSpan(subject.span)

private class Rewriter(rewrites: java.util.Map[Tree, Tree => List[Tree]]) extends UntypedTreeMap:
  private def statement(tree: Tree)(using Context): List[Tree] =
    rewrites.getOrDefault(tree, List(_))(transformInside(tree))

  override def transform(tree: Tree)(using Context): Tree = statement(tree) match
    case List(only) => only
    case several    => Block(several.init, several.last).withSpan(tree.span)

  private def transformInside(tree: Tree)(using Context): Tree = tree match
    case Block(stats, last) =>
      val all = (stats :+ last).flatMap(statement)
      cpy.Block(tree)(all.init, all.last)
    case template: Template =>
      cpy.Template(template)(body = template.body.flatMap(statement))
    case _ => super.transform(tree)
