// The entry of dist/functions.js. It needs only the CustomFunctions global.
import { FUNCTIONS } from "./registry";

for (const [id, compute] of Object.entries(FUNCTIONS)) CustomFunctions.associate(id, compute);
