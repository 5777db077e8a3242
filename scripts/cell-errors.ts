// The little of Excel that the worksheet functions need, for running them in Node.
import { HOST_ERRORS } from "../src/preview/host";

Object.assign(globalThis, { CustomFunctions: HOST_ERRORS });
