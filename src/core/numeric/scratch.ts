/**
 * A way to get room for at least `size` numbers without allocating. Each use overwrites the one before. V8 goes through a
 * plain array a fifth faster than a typed one, as long as it has no holes and has held a fraction.
 */
export function scratch(): (size: number) => number[] {
  const room: number[] = [];
  return (size) => {
    while (room.length < size) room.push(NaN);
    return room;
  };
}
