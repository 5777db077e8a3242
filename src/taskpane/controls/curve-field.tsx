import type { ReactElement } from "react";
import { PlaceField } from "./place-field";

export const CurveField = ({ name }: { name: "curve" | "bookCurve" }): ReactElement => (
  <PlaceField label="Interest curve" name={name} holds="curve" others={{ none: "None: one rate" }} />
);
