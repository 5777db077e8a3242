// A stand-in for Excel's batch API, as strict as Microsoft's documents make it: a property can be read only after it has
// been loaded and synced, a change takes effect only at a sync, and a member that is not here is an error.
// It uses nothing from outside itself, so that it can also be sent into a browser.
export function installExcel(host, initial = {}) {
  const state = {
    sheets: { Sheet1: new Map() },
    formats: [],
    settings: {},
    handlers: [],
    active: "Sheet1",
    selected: [0, 0, 1, 1],
    ...initial,
  };
  for (const [name, rows] of Object.entries(initial.rows ?? {})) {
    state.sheets[name] = new Map(
      rows.flatMap((row, r) => row.map((value, c) => [`${r},${c}`, { value, formula: value }])),
    );
  }
  const strict = (object) =>
    new Proxy(object, {
      get: (target, key) =>
        key in target || typeof key === "symbol" || key === "then" ? target[key] : fail(`${key} is not in the API`),
      set: (target, key, value) => (key in target ? Reflect.set(target, key, value) : fail(`${key} is not in the API`)),
    });
  const fail = (message) => {
    throw new Error(message);
  };

  function newContext() {
    let queue = [];
    const later = (action) => void queue.push(action);
    function client(readers, members = {}, writers = {}, isNull = () => false) {
      const loaded = {};
      later(() => (loaded.isNullObject = isNull()));
      const object = { ...members };
      const self = strict(object);
      object.load = (names) => {
        for (const name of names.split(",").map((path) => path.split("/")[0]))
          later(() => isNull() || (loaded[name] = (readers[name] ?? fail(`${name} cannot be loaded`))()));
        return self;
      };
      for (const name of new Set([...Object.keys(readers), ...Object.keys(writers), "isNullObject"])) {
        Object.defineProperty(object, name, {
          get: () => (name in loaded ? loaded[name] : fail(`PropertyNotLoaded: ${name}`)),
          set: (value) => later(() => (writers[name] ?? fail(`${name} is read-only`))(value)),
        });
      }
      return self;
    }

    function range(name, bounds) {
      const cells = () => state.sheets[name] ?? fail("ItemNotFound");
      const grid = (make) =>
        Array.from({ length: bounds()[2] }, (_, r) =>
          Array.from({ length: bounds()[3] }, (_, c) => make(`${bounds()[0] + r},${bounds()[1] + c}`, r, c)),
        );
      const shaped = (rows) =>
        rows.length === bounds()[2] && rows.every((row) => row.length === bounds()[3])
          ? rows
          : fail("InvalidArgument: the array does not match the range");
      const entered = (text) =>
        typeof text !== "string"
          ? { value: text, formula: text }
          : text.startsWith("'")
            ? { value: text.slice(1), formula: text.slice(1), isText: true }
            : { value: /^[=+-]/.test(text) ? 0 : text, formula: text };
      const formats = (...names) =>
        Object.fromEntries(
          names.map((property) => [property, (value) => state.formats.push([name, ...bounds(), property, value])]),
        );
      const used = (keys) => {
        const filled = keys
          .filter((key) => (cells().get(key)?.value ?? "") !== "")
          .map((key) => key.split(",").map(Number));
        const [top, left, bottom, right] = [Math.min, Math.max].flatMap((edge) =>
          [0, 1].map((k) => edge(...filled.map((cell) => cell[k]))),
        );
        return filled.length ? [top, left, bottom - top + 1, right - left + 1] : undefined;
      };
      const inside = (key) =>
        key.split(",").every((index, k) => index >= bounds()[k] && index < bounds()[k] + bounds()[k + 2]);
      return client(
        {
          ...Object.fromEntries(
            ["rowIndex", "columnIndex", "rowCount", "columnCount"].map((property, k) => [property, () => bounds()[k]]),
          ),
          cellCount: () => bounds()[2] * bounds()[3],
          values: () => grid((key) => cells().get(key)?.value ?? ""),
          formulas: () => grid((key) => cells().get(key)?.formula ?? ""),
        },
        {
          worksheet: client({ name: () => name }),
          format: client(
            {},
            { font: client({}, {}, formats("bold", "size", "color")), fill: client({}, {}, formats("color")) },
            formats("horizontalAlignment", "columnWidth"),
          ),
          clear: (what) =>
            later(() =>
              what === "Contents" ? grid((key) => cells().delete(key)) : fail("Only contents may be cleared"),
            ),
          getSurroundingRegion: () => range(name, () => used([...cells().keys()]) ?? bounds()),
          getUsedRangeOrNullObject: () => range(name, () => used([...cells().keys()].filter(inside))),
        },
        {
          formulas: (rows) => grid((key, r, c) => cells().set(key, entered(shaped(rows)[r][c]))),
          numberFormat: shaped,
        },
        () => !bounds(),
      );
    }

    const sheet = (name) =>
      client(
        { name: () => name },
        {
          getRangeByIndexes: (...bounds) => range(name, () => bounds),
          activate: () => later(() => (state.active = name)),
          freezePanes: strict({ freezeRows: (count) => later(() => state.formats.push([name, "frozen", count])) }),
        },
        {},
        () => !state.sheets[name],
      );
    const event = strict({ add: (handler) => later(() => state.handlers.push(handler)) });
    const isAllowed = (name) =>
      /^[^\\/?*[\]:]{1,31}$/.test(name) &&
      !/^'|'$/.test(name) &&
      !Object.keys(state.sheets).some((other) => other.toLowerCase() === name.toLowerCase());
    const add = (name) => {
      later(() => (state.sheets[name] = isAllowed(name) ? new Map() : fail("InvalidArgument: the sheet's name")));
      return sheet(name);
    };
    const workbook = strict({
      getSelectedRange: () => range(state.active, () => state.selected),
      getActiveCell: () => range(state.active, () => [...state.selected.slice(0, 2), 1, 1]),
      worksheets: client(
        { items: () => Object.keys(state.sheets).map((name) => ({ name })) },
        { getItemOrNullObject: sheet, add, onChanged: event, onCalculated: event },
      ),
      settings: strict({
        add: (key, value) => later(() => (state.settings[key] = JSON.stringify(value))),
        getItemOrNullObject: (key) =>
          client({ value: () => JSON.parse(state.settings[key]) }, {}, {}, () => !(key in state.settings)),
      }),
    });
    const sync = async () => {
      await Promise.resolve();
      const batch = queue;
      queue = [];
      for (const action of batch) action();
    };
    return strict({ workbook, sync });
  }

  host.Excel = {
    run: (options, batch) => (options.delayForCellEdit ? batch(newContext()) : fail("InvalidOperationInCellEditMode")),
  };
  return state;
}
