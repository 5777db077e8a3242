/** Each figure must be right to its last printed digit. */
export function expectPrinted(result, printed) {
  const figures = printed.split(", ").filter((figure) => figure !== "…");
  const numbers = result.flat().filter((cell) => typeof cell === "number");
  if (!printed.endsWith("…")) expect(numbers).toHaveLength(figures.length);
  figures.forEach((figure, k) =>
    expect(numbers[k]).toBeNear(
      Number(figure),
      figure.includes(".") ? 0.51 * 10 ** -figure.split(".")[1].length : 1e-9,
    ),
  );
}
