// The little of Excel that the worksheet functions need, for running them in Node.
import { CellError } from "../src/preview/host";

Object.assign(globalThis, {
  CustomFunctions: { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } },
});
