// A simulated experience, by row and by column.
import { simulatedExperience } from "../../../src/templates/samples";
import { flip } from "../../support/life";

export const crude = simulatedExperience();
export const [ages, deaths, exposure] = flip(crude);
export const logRates = deaths.map((d, k) => Math.log(d / exposure[k]));
