// The Society of Actuaries' tables, as XTbML and as its own CSV.
import { csv } from "./csv";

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
