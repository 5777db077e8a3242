/** A way to get room for at least `size` numbers without allocating. Each use overwrites the one before. */
export function scratch(): (size: number) => Float64Array {
  let room = new Float64Array(0);
  return (size) => (room.length >= size ? room : (room = new Float64Array(2 * size)));
}
