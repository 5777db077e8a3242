// The doc comments of the worksheet functions, as Excel's metadata and as help.
import { readFileSync } from "node:fs";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import ts from "typescript";
import { BARE } from "../src/functions/registry";
import { anchorOf, type HelpEntry } from "../src/taskpane/help-entry";

/** Each file of worksheet functions, and the title of its page. */
export const FAMILIES = {
  values: "Annuities and assurances",
  "two-lives": "Two lives",
  interest: "Interest",
  dates: "Dates",
  book: "A scheme or book of policies",
  "life-table": "Life-table columns",
  tables: "Making and checking tables",
  cubature: "Cubature",
  compare: "Comparing methods",
  quadrature: "Quadrature",
  rules: "Quadrature rules",
  graduation: "Interpolation and graduation",
  laws: "Laws and uniform seniority",
};

const pathOf = (family: string): string => `src/functions/${family}.ts`;
export const flow = (comment: ts.JSDoc["comment"]): string =>
  (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ").trim();

export function helpEntries(): HelpEntry[] {
  return Object.entries(FAMILIES).flatMap(([file, family]) => {
    const source = ts.createSourceFile(file, readFileSync(pathOf(file), "utf8"), ts.ScriptTarget.Latest, true);
    return source.statements.filter(ts.isFunctionDeclaration).flatMap((declaration) => {
      const tag = (name: string): string =>
        flow(ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === name)?.comment);
      if (!tag("customfunction")) return [];
      const [example, result] = tag("example").split(" → ");
      const parameters = declaration.parameters.map((one) => ({
        name: one.name.getText(),
        optional: Boolean(one.questionToken),
        description: flow(ts.getJSDocParameterTags(one)[0]?.comment),
      }));
      const description = flow(ts.getJSDocCommentsAndTags(declaration).find(ts.isJSDoc)?.comment);
      const [name, remarks, keywords] = [tag("customfunction"), tag("remarks"), tag("keywords").match(/[^, ][^,]*/g)];
      return [{ name, family, description, remarks, keywords: keywords ?? [], parameters, example, result }];
    });
  });
}

/** dist/functions.json, by Microsoft's generator, with what that leaves out. */
export async function functionMetadata(site: string): Promise<object> {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(Object.keys(FAMILIES).map(pathOf));
  if (errors.length) throw new Error(errors.join("\n"));
  const generated: { id: string; name: string }[] = JSON.parse(metadataJson).functions;
  const prefixed = generated.map((one) => ({ ...one, helpUrl: `${site}/docs/functions.html#${anchorOf(one.name)}` }));
  const bare = BARE.map((name) => ({ ...prefixed.find(({ id }) => id === `LIFE.${name}`), id: name, name }));
  return { allowErrorForDataTypeAny: true, functions: [...prefixed, ...bare] };
}
