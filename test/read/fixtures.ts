// Two invented populations, in the shapes that publishers use.
import { readTables } from "../../src";
import { range } from "../support/life";
import { workbookParts, zipped } from "../support/xlsx";

export const AGES = range(12, (k) => 60 + k);

function population(scale) {
  const q = AGES.map((x) => Number((scale * 1.25 ** (x - 60)).toFixed(5)));
  const l = q.map((_, k) => Math.round(q.slice(0, k).reduce((left, rate) => left * (1 - rate), 1e5)));
  return { q, l };
}

export const [MEN, WOMEN] = [population(0.02), population(0.012)];

export const read = (content, name?) => readTables(typeof content === "string" ? Buffer.from(content) : content, name);

const rows = (make) => AGES.map((age, k) => make(age, k));
export const csv = (lines, separator = ",") => lines.map((line) => [line].flat().join(separator)).join("\n");
export const comma = (value) => String(value).replace(".", ",");
const per = (q, unit) => Number((q * unit).toFixed(2));
const spaced = (l) => l.toLocaleString("en").replace(",", " ");
const both = (make) => [...rows((age, k) => make(age, k, MEN)), ...rows((age, k) => make(age, k, WOMEN))];

/** Each holds the men's table and then the women's, under these names. */
export const SHAPES = {
  "side by side, under spanning headers": [
    ["Males", "Females"],
    csv([
      "Life table",
      ["", "Males", "", "Females", ""],
      ["Age", "qx", "lx", "qx", "lx"],
      ...rows((x, k) => [x, MEN.q[k], MEN.l[k], WOMEN.q[k], WOMEN.l[k]]),
      "Source: nobody",
    ]),
  ],
  "side by side, by column and then by sex": [
    ["Male", "Female"],
    csv([
      ["", "qx", "", "lx", ""],
      ["Age", "Male", "Female", "Male", "Female"],
      ...rows((x, k) => [x, MEN.q[k], WOMEN.q[k], MEN.l[k], WOMEN.l[k]]),
    ]),
  ],
  "in words": [
    ["Male", "Female"],
    csv([
      [
        "Exact age",
        "Male death probability",
        "Male number of lives",
        "Male life expectancy",
        "Female death probability",
        "Female number of lives",
      ],
      ...rows((x, k) => [
        x,
        MEN.q[k],
        `"${MEN.l[k].toLocaleString("en")}"`,
        20.5 - k,
        WOMEN.q[k],
        `"${WOMEN.l[k].toLocaleString("en")}"`,
      ]),
    ]),
  ],
  "named only by a title": [
    ["Men", "Women"],
    csv(
      [
        "Probability of dying per 1000",
        ["Age", "Men", "Women"],
        ...rows((x, k) => [x, per(MEN.q[k], 1000), per(WOMEN.q[k], 1000)]),
      ],
      "\t",
    ),
  ],
  "stacked under their own headers": [
    ["Males", "Females"],
    csv([
      "Life table",
      "Males",
      ["age", "qx"],
      ...rows((x, k) => [x, MEN.q[k]]),
      "",
      "Females",
      ["age", "qx"],
      ...rows((x, k) => [x, WOMEN.q[k]]),
    ]),
  ],
  "interleaved, with row numbers": [
    ["2020, M", "2020, F"],
    csv([
      ["", "Year", "Age", "Sex", "qx"],
      ...rows((x, k) => [
        [2 * k + 1, 2020, x, "M", MEN.q[k]],
        [2 * k + 2, 2020, x, "F", WOMEN.q[k]],
      ]).flat(),
    ]),
  ],
  "German, with labels left blank and flags": [
    ["2020/22, männlich", "2020/22, weiblich"],
    csv(
      [
        "Sterbetafel",
        ["", "", "Sterbewahrscheinlichkeit [q(x)]", ""],
        "2020/22;;;",
        ...both((x, k, who) => [
          k ? "" : who === MEN ? "männlich" : "weiblich",
          `${x} Jahre`,
          comma(who.q[k]),
          k % 2 ? "e" : "p",
        ]),
        ";72 Jahre;-;",
      ],
      ";",
    ),
  ],
  "Italian, per mille settled by l": [
    ["Maschi", "Femmine"],
    csv(
      [
        ["Sesso", "Età", "Sopravviventi", "Probabilità di morte", "Anni vissuti"],
        ...both((x, k, who) => [
          who === MEN ? "Maschi" : "Femmine",
          x,
          spaced(who.l[k]),
          comma(per(who.q[k], 1000)),
          who.l[k] - 500,
        ]),
      ],
      ";",
    ),
  ],
  "Spanish, a long list by indicator": [
    ["Hombres", "Mujeres"],
    csv(
      [
        ["Sexo", "Edad", "Funciones", "Total"],
        ...both((x, k, who) =>
          [
            ["Riesgo de muerte", comma(per(who.q[k], 1000))],
            ["Supervivientes", who.l[k].toLocaleString("de")],
            ["Esperanza de vida", "12,5"],
          ].map((rest) => [who === MEN ? "Hombres" : "Mujeres", `${x} años`, ...rest]),
        ).flat(),
      ],
      ";",
    ),
  ],
  "with a row of units and a row of column numbers": [
    ["Males", "Females"],
    csv([
      ["", "Males", "", "Females", ""],
      ["", "qx", "ex", "qx", "ex"],
      ["Age", "rate", "years", "rate", "years"],
      [1, 2, 3, 4, 5],
      ...rows((x, k) => [x, MEN.q[k], 20.5 - k, WOMEN.q[k], 23.5 - k]),
    ]),
  ],
  "a long list among codes and constants": [
    ["Males", "Females"],
    csv([
      ["Age group", "Sex", "Element", "UOM_ID", "VECTOR", "VALUE", "DECIMALS"],
      ...both((x, k, who) =>
        [
          [`Survivors (lx)`, who.l[k], 0],
          ["Death probability (qx)", who.q[k], 5],
        ].map(([what, value, places]) => [
          `${x} years`,
          who === MEN ? "Males" : "Females",
          what,
          223,
          `v${value}`,
          value,
          places,
        ]),
      ).flat(),
    ]),
  ],
  "French, ages across": [
    ["Hommes", "Femmes"],
    csv(
      [
        "Quotients de mortalité pour 100 000 survivants",
        ["Sexe", ...AGES.map((x) => `${x} ans`)],
        ["Hommes", ...MEN.q.map((q) => per(q, 1e5))],
        ["Femmes", ...WOMEN.q.map((q) => per(q, 1e5))],
      ],
      ";",
    ),
  ],
  "aligned with spaces, under centred headers": [
    ["Males", "Females"],
    [
      "                 Males                      Females",
      "Age       lx        qx    ex       lx        qx    ex",
      ...rows(
        (x, k) =>
          `0${x}` +
          [MEN, WOMEN]
            .map((who) => spaced(who.l[k]).padStart(9) + who.q[k].toFixed(5).padStart(10) + "  12.5")
            .join(""),
      ),
    ].join("\n"),
  ],
  "in capitals, where LX is both l and L": [
    ["1990", "1991"],
    [
      "YEAR AGE QX LX DX LX",
      ...both((x, k, who) => [who === MEN ? 1990 : 1991, x, who.q[k], who.l[k], 100, who.l[k] - 500].join(" ")),
    ].join("\n"),
  ],
  "a Strict workbook, a sheet each, folded in two": [
    ["Men", "Women"],
    zipped(
      workbookParts(
        {
          Contents: [["Tables"], [1, "Men"], [2, "Women"]],
          ...Object.fromEntries(
            [
              ["Men", MEN],
              ["Women", WOMEN],
            ].map(([name, { l, q }]) => [
              name,
              [
                ["x", "lx", "qx", "", "x", "lx", "qx"],
                ...range(6, (k) => [60 + k, l[k], q[k], "", 66 + k, l[k + 6], q[k + 6]]),
              ],
            ]),
          ),
        },
        true,
      ),
    ),
  ],
};

const axis = (values) => `<Axis>${values.map(([t, value]) => `<Y t="${t}">${value}</Y>`).join("")}</Axis>`;

/** `parts` are [description, axis names, values], with values [age, rate] or [age, [[duration, rate], …]]. */
export const xtbml = (name, content, ...parts) =>
  `<?xml version="1.0" encoding="utf-8"?>\n<XTbML><ContentClassification><ContentType>${content}</ContentType><TableName>${name}</TableName></ContentClassification>\n${parts
    .map(
      ([description, axes, values]) =>
        `<Table><MetaData><ScalingFactor>0</ScalingFactor><TableDescription>${description}</TableDescription>${axes.map((id) => `<AxisDef id="${id}"/>`).join("")}</MetaData>\n<Values>${axes.length > 1 ? values.map(([t, inner]) => `<Axis t="${t}">${axis(inner)}</Axis>\n`).join("") : axis(values)}</Values></Table>`,
    )
    .join("\n")}</XTbML>`;

export const ULTIMATE = [
  "Ultimate",
  ["Age"],
  [
    [62, 0.3],
    [63, 0.5],
    [64, 1],
  ],
];
export const SELECT_XML = xtbml(
  "Select – males",
  "Insured Lives Mortality",
  [
    "Select",
    ["Age", "Duration"],
    [
      [
        60,
        [
          [1, 0.1],
          [2, 0.2],
        ],
      ],
      [
        61,
        [
          [1, 0.15],
          [2, 0.25],
        ],
      ],
    ],
  ],
  ULTIMATE,
);

export const SELECT_CSV = csv([
  "Table Name:,Select – males",
  "Content Type:,Insured Lives Mortality",
  "",
  "Table # ,1",
  '"Row, Column (if applicable)->id:",Age,Duration',
  "Row\\Column,1,2",
  "60,0.1,0.2",
  "61,0.15,0.25",
  "",
  "Table # ,2",
  '"Row, Column (if applicable)->id:",Age,',
  "Row\\Column,1,",
  "62,0.3,",
  "63,0.5,",
  "64,1,",
]);
