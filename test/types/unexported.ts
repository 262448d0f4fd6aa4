import ts from 'typescript';

/** The name that a node gives to a type, if it gives one. */
function typeNameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return undefined;
}

/** Each type that the entries name, directly or through another type, and that none of them exports. */
export function unexportedTypes(program: ts.Program, entries: string[]): string[] {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes('/node_modules/');
  const exportsOf = (path: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);

  // The loop below also visits what is added to the set as it runs.
  const reached = new Set(entries.flatMap(exportsOf).map(resolve));
  const faults: string[] = [];
  for (const owner of reached) {
    const visit = (node: ts.Node): void => {
      const name = typeNameIn(node);
      const type = name && resolve(checker.getSymbolAtLocation(name)!);
      if (
        type &&
        !reached.has(type) &&
        !(type.flags & ts.SymbolFlags.TypeParameter) &&
        type.declarations?.every(isOurs)
      ) {
        reached.add(type);
        faults.push(`${type.name}, named by ${owner.name}`);
      }
      ts.forEachChild(node, visit);
    };
    owner.declarations?.forEach(visit);
  }
  return faults;
}
