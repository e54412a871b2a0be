import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { denoOutput } from "../../deno.ts";
import { wayTo } from "../../settings.ts";
import { header } from "./header.ts";
import { type Described, describeMembers } from "./members.ts";
import type { Comment, Export } from "./model.ts";

interface Declaration {
  kind: string;
  declarationKind: "export" | "private" | "declare";
  location: { filename: string; line: number; col: number };
  jsDoc?: Comment;
  def?: { hasBody?: boolean };
}

interface DenoDoc {
  nodes: Record<
    string,
    { symbols: { name: string; declarations: Declaration[] }[] }
  >;
}

const kindNames: Record<string, string> = {
  typeAlias: "type",
  variable: "constant",
};

/**
 * The library's exports and their comments, from `deno doc --json`. That holds
 * neither source text nor inherited members, so the compiler adds those.
 */
export async function readExports(library: string): Promise<Export[]> {
  const entry = join(library, "mod.ts");
  const doc: DenoDoc = JSON.parse(await denoOutput("doc", "--json", entry));
  const program = ts.createProgram([entry], {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();

  const found = Object.values(doc.nodes).flatMap(({ symbols }) => symbols)
    .filter(({ declarations }) => declarations[0].declarationKind === "export")
    .flatMap(({ name, declarations }) =>
      [...Map.groupBy(declarations, ({ kind }) => kind)]
        .map(([kind, all]): Described => {
          const overloads = all.filter(({ def }) => !def?.hasBody);
          const shown = overloads.length > 0 ? overloads : all;
          const node = nodeAt(program, shown[0]);
          return [node, {
            name,
            kind: kindNames[kind] ?? kind,
            file: wayTo(library, node.getSourceFile().fileName),
            signatures: shown.map((declaration) => ({
              code: header(nodeAt(program, declaration)),
              comment: declaration.jsDoc ?? {},
            })),
            members: [],
            shares: [],
          }];
        })
    );
  describeMembers(found, checker);
  return found.map(([, described]) => described);
}

function nodeAt(program: ts.Program, { location }: Declaration): ts.Node {
  const file = program.getSourceFile(fileURLToPath(location.filename))!;
  const offset = file.getPositionOfLineAndCharacter(
    location.line,
    location.col,
  );
  const holdsIt = (node: ts.Node) => offset < node.end;
  const statement = file.statements.find(holdsIt)!;
  return ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.find(holdsIt)!
    : statement;
}
