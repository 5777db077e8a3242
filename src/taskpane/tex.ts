// Formulae and actuarial symbols for KaTeX. Only numbers and our own words go into them.
import { factorise } from "../core/numeric/exact";
import type { Rule } from "../core/numeric/rules";
import type { Stream } from "../core/values/stream";

export function ruleTex({ exact, form }: Rule): string {
  const { factor, terms } = factorise(exact);
  const sum = terms
    .map((term, k) =>
      term === "0" ? "" : `${term.startsWith("-") ? "-" : "+"}${term.replace(/^-?(1$)?/, "")}u_{${k}}`,
    )
    .join("")
    .replace(/^\+/, "");
  const end = { panel: `${exact.length > 2 ? exact.length - 1 : ""}h`, once: "\\omega", ends: "nh" }[form];
  const times = `${factor.n === 1n ? "" : factor.n}h`;
  const rest = form === "ends" ? `+${factor.inverse().toFraction()}u_{${exact.length}}+\\cdots` : "";
  return `\\int_0^{${end}}u\\,dt\\approx ${factor.d === 1n ? times : `\\tfrac{${times}}{${factor.d}}`}(${sum}${rest})`;
}

const angle = (years: number): string => `\\overline{${years}}\\mkern-2mu|`;

/** The symbol of the international notation. A geometric increase has none, so it is shown as a superscript on I. */
export function streamTex(
  { flow, defer, term, increase, certain }: Stream,
  age: number,
  duration: number,
  isSelect: boolean,
): string {
  const letter = flow.on === "death" ? "A" : "a";
  const accent = flow.timing === "continuous" ? "\\bar" : flow.timing === "start" ? "\\ddot" : "";
  const change =
    increase === "decreasing"
      ? "D"
      : increase === "linear"
        ? "I"
        : increase
          ? `I^{${Number((100 * increase).toPrecision(6))}\\%}`
          : "";
  const core = change ? `(${change}${accent}{${letter}})` : `${accent}{${letter}}`;
  const now = isSelect ? `[${age}]${duration ? `+${duration}` : ""}` : String(Number((age + duration).toPrecision(12)));
  const life = flow.on === "death" && term < Infinity ? `\\overset{1}{${now}}` : now;
  const guaranteed = certain ? `\\overline{${life}:${angle(certain)}}` : life;
  const status = term < Infinity ? `${guaranteed}:${angle(term)}` : guaranteed;
  return `${defer ? `{}_{${defer}|}` : ""}${core}${flow.frequency > 1 ? `^{(${flow.frequency})}` : ""}_{${status}}`;
}
