import { dirname, join, relative } from "node:path";
import ts from "typescript";
import * as library from "../src/index";
import { write } from "./write";

/** The declarations of the library's entry, and of no more than they refer to. */
function writeLibraryTypes(): void {
  const { options } = ts.convertCompilerOptionsFromJson(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config.compilerOptions,
    ".",
  );
  const program = ts.createProgram(["src/index.ts"], {
    ...options,
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
  });
  const written = new Set<string>();
  const emit = (path: string): void => {
    const source = program.getSourceFile(`${path}.ts`) ?? program.getSourceFile(`${path}/index.ts`);
    if (!source) throw new Error(`The library's types refer to ${path}, which users do not have.`);
    if (written.has(source.fileName)) return;
    written.add(source.fileName);
    program.emit(source, (name, text) => {
      write(`node/types/${relative("src", name)}`, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) emit(join(dirname(name), fileName));
    });
  };
  emit("src/index");
}

export function writeLibraryFiles(): void {
  // One copy of the library serves import and require, so that its tables and errors are the same classes in both.
  write(
    "node/index.mjs",
    `import library from "./index.js";\nexport const { ${Object.keys(library).join(", ")} } = library;\n`,
  );
  write("node/index.d.mts", 'export * from "./types/index.js";\n');
  writeLibraryTypes();
}
