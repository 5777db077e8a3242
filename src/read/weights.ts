/**
 * A comma between digits is a decimal comma where something else parts the weights, as in "0,5; 1; 0,5". Where that is
 * a comma and a space, "1,4, 1" may be a careless list, so it takes a leading "0," or a comma in every weight to show it.
 */
function termsIn(text: string): string[] {
  const spaced = text.split(/,?[\s;]+/);
  const isDecimal =
    spaced.length > 1 &&
    spaced.every((term) => /^[^,]+(,\d+)?$/.test(term)) &&
    (!/,\s/.test(text) || spaced.some((term) => /^[-−]?0,/.test(term)) || spaced.every((term) => term.includes(",")));
  return isDecimal ? spaced.map((term) => term.replace(",", ".")) : text.split(/[\s,;]+/);
}

/** A rule's weights typed as text, such as "1, 4, 1" or "1/3 4/3 1/3"; undefined if it is anything else. */
export function weightsIn(text: string): number[] | undefined {
  const weights = termsIn(text.replace(/[(){}[\]]/g, " ").trim()).map((term) => {
    const [above, below = "1", ...more] = term.replace("−", "-").split("/");
    return above && !more.length ? Number(above) / Number(below) : NaN;
  });
  return weights.length > 1 && weights.every(Number.isFinite) ? weights : undefined;
}
