/** A rule's weights typed as text, such as "1, 4, 1" or "1/3 4/3 1/3"; undefined if it is anything else. */
export function weightsIn(text: string): number[] | undefined {
  const terms = text
    .replace(/[(){}[\]]/g, " ")
    .trim()
    .split(/[\s,;]+/);
  const weights = terms.map((term) => {
    const [above, below = "1", ...more] = term.replace("−", "-").split("/");
    return above && !more.length ? Number(above) / Number(below) : NaN;
  });
  return weights.length > 1 && weights.every(Number.isFinite) ? weights : undefined;
}
