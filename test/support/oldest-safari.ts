/** Runs in the page, and removes what Chromium has and Safari 16.4 lacks, going by MDN's tables. */
export function asOldestSafari() {
  const iterator = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const newer = [
    [window, "Iterator Float16Array requestIdleCallback cancelIdleCallback scheduler Temporal"],
    [iterator, "map filter take drop flatMap reduce toArray forEach some every find"],
    [Object, "groupBy"],
    [Map, "groupBy"],
    [Map.prototype, "getOrInsert getOrInsertComputed"],
    [Promise, "withResolvers try"],
    [RegExp, "escape"],
    [Math, "sumPrecise f16round"],
    [URL, "canParse parse"],
    [AbortSignal, "any"],
    [Set.prototype, "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"],
    [Uint8Array, "fromBase64 fromHex"],
    [Uint8Array.prototype, "toBase64 toHex"],
    [ArrayBuffer.prototype, "transfer transferToFixedLength"],
    [Blob.prototype, "bytes"],
    [Response.prototype, "bytes"],
    [HTMLElement.prototype, "showPopover hidePopover togglePopover"],
  ];
  for (const [owner, names] of newer) for (const name of names.split(" ")) Reflect.deleteProperty(owner, name);
}
