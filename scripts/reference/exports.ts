// The library's functions, as their declarations and doc comments give them.
import ts from "typescript";
import { flow } from "../metadata";

export interface Field {
  readonly name: string;
  /** As it is written. */
  readonly type: string;
  /** The strings that it may be. */
  readonly choices: readonly string[];
}

export interface Export {
  /** The doc comment of each overload, from the one with the example. */
  readonly descriptions: readonly string[];
  /** Those of that overload. */
  readonly required: readonly Field[];
  readonly options: readonly Field[];
  readonly result: string;
  /** The source of the types that it names, but for those that the whole library shares. */
  readonly types: readonly string[];
  /** Its last line ends with a comment that has its first numbers. */
  readonly example: string;
}

const ENTRY = "src/library/index.ts";
const SHARED = "src/library/types.ts";
const RENAMED: Record<string, string | undefined> = { TABLE: "lifeTable", MU: "forceOfMortality" };

export const camel = (name: string): string => name.replace(/_(.)/g, (_, first: string) => first.toUpperCase());

/** A worksheet function's name in the library. */
export function exportName(worksheetName: string): string {
  const name = worksheetName.replace("LIFE.", "");
  return RENAMED[name] ?? camel(name.toLowerCase());
}

const oneLine = (node: ts.Node | undefined): string => node?.getText().replace(/\s+/g, " ") ?? "";

function choicesOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  if (known.isUnion()) return known.types.flatMap((member) => choicesOf(checker, member));
  const element = known.flags & ts.TypeFlags.Object ? known.getNumberIndexType() : undefined;
  return known.isStringLiteral() ? [known.value] : element ? choicesOf(checker, element) : [];
}

function fieldOf(checker: ts.TypeChecker, symbol: ts.Symbol): Field {
  // Of an intersection's declarations, the last is the narrowest.
  const declaration = symbol.declarations?.at(-1) as ts.ParameterDeclaration | ts.PropertySignature;
  return {
    name: symbol.name,
    type: oneLine(declaration.type),
    choices: choicesOf(checker, checker.getTypeOfSymbol(symbol)),
  };
}

function typesNamedIn(checker: ts.TypeChecker, node: ts.Node, found: Set<ts.Node>): void {
  const symbol = ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
  const [declaration] =
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  const path = declaration?.getSourceFile().fileName ?? SHARED;
  const isOwn = !path.includes("node_modules") && !path.endsWith(SHARED) && !ts.isTypeParameterDeclaration(declaration);
  if (isOwn && !found.has(declaration)) typesNamedIn(checker, declaration, found.add(declaration));
  node.forEachChild((child) => typesNamedIn(checker, child, found));
}

function exportOf(checker: ts.TypeChecker, symbol: ts.Symbol): Export {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const first = signatures.find((one) => one.getJsDocTags().length) ?? signatures[0];
  const declaration = first.getDeclaration();
  const required = first.parameters.filter(({ name }) => name !== "options" && name !== "none");
  const bag = first.parameters.find(({ name }) => name === "options");
  const options = bag ? first.getTypeParameterAtPosition(required.length).getNonNullableType().getProperties() : [];
  const types = new Set<ts.Node>();
  const nodes = [...required, ...options].flatMap((one) => one.declarations ?? []);
  for (const node of [...(declaration.typeParameters ?? []), ...nodes, declaration.type])
    if (node) typesNamedIn(checker, node, types);
  return {
    descriptions: [first, ...signatures.filter((one) => one !== first)].map((one) =>
      flow(ts.displayPartsToString(one.getDocumentationComment(checker))),
    ),
    required: required.map((one) => fieldOf(checker, one)),
    options: options.map((one) => fieldOf(checker, one)),
    result: oneLine(declaration.type),
    types: [...types].map((node) =>
      node
        .getFullText()
        .trim()
        .replace(/^export /m, "")
        .replaceAll("readonly ", ""),
    ),
    example: ts.displayPartsToString(first.getJsDocTags().find(({ name }) => name === "example")?.text).trim(),
  };
}

/** Every function that the library exports, by name. */
export function libraryExports(): Map<string, Export> {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const program = ts.createProgram([ENTRY], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY) as ts.SourceFile) as ts.Symbol;
  return new Map(
    checker
      .getExportsOfModule(entry)
      .map((one) => (one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one))
      .filter(({ flags }) => flags & ts.SymbolFlags.Function)
      .map((one) => [one.name, exportOf(checker, one)]),
  );
}
