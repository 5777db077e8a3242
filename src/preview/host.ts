// Plays Excel's part for dist/functions.js: the CustomFunctions global, and the metadata that describes it.

export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

/** The part of the CustomFunctions global by which a function reports an error. */
export const HOST_ERRORS = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };

export interface HostedFunction {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { name: string; description: string; optional?: boolean }[];
  run(...args: unknown[]): unknown[][];
}

export async function loadFunctions(): Promise<HostedFunction[]> {
  const associated = new Map<string, HostedFunction["run"]>();
  Object.assign(globalThis, {
    CustomFunctions: { associate: associated.set.bind(associated), ...HOST_ERRORS },
  });
  const script = new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src: "functions.js", onload, onerror })),
  );
  const [response] = await Promise.all([fetch("functions.json"), script]);
  const { functions } = (await response.json()) as { functions: (Omit<HostedFunction, "run"> & { id: string })[] };
  return functions.map((one) => ({ ...one, run: associated.get(one.id) as HostedFunction["run"] }));
}
