import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  MessageBar,
  MessageBarBody,
  Spinner,
} from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useEffect, useState } from "react";
import { InputError } from "../../core/errors";
import { usePane } from "../context";
import type { Outcome } from "../hooks";
import type { Block } from "../insertions/block";
import { insertBlock } from "../insertions/place";

export const Message = ({
  intent,
  children,
}: {
  intent: "warning" | "info" | "success";
  children: ReactNode;
}): ReactElement => (
  <MessageBar intent={intent} layout="multiline" role={intent === "warning" ? "alert" : "status"}>
    <MessageBarBody>{children}</MessageBarBody>
  </MessageBar>
);

/** A result once it is ready; until then, why not. */
export function Show<T>({ outcome, children }: { outcome: Outcome<T>; children: (value: T) => ReactNode }): ReactNode {
  if (outcome === undefined) return <Spinner size="tiny" label="Reading the sheet" />;
  return outcome instanceof InputError ? <Message intent="warning">{outcome.message}</Message> : children(outcome);
}

interface FoldProps {
  readonly title: string;
  /** It opens when this becomes true, as when something in it is at fault, and stays open until it is closed. */
  readonly isNeeded?: boolean;
  readonly children: ReactNode;
}

export function Fold({ title, isNeeded, children }: FoldProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void (isNeeded && setOpen(true)), [isNeeded]);
  return (
    <Accordion collapsible openItems={isOpen ? ["only"] : []} onToggle={() => setOpen(!isOpen)}>
      <AccordionItem value="only">
        <AccordionHeader size="small">{title}</AccordionHeader>
        <AccordionPanel className="stack">{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}

/** A formula, which breaks between its arguments and not within one. */
export const Code = ({ text }: { text: string }): ReactElement => (
  <code>
    {text.split(/(?<=[,(*])/).map((part, k) => (
      <Fragment key={k}>
        {part}
        <wbr />
      </Fragment>
    ))}
  </code>
);

export function Figures({
  label,
  header,
  rows,
  total,
}: {
  label: string;
  header: string[];
  rows: ReactNode[][];
  total?: ReactNode[];
}): ReactElement {
  const line = (cells: ReactNode[], key?: number): ReactElement => (
    <tr key={key}>
      {cells.map((cell, k) => (
        <td key={k}>{cell}</td>
      ))}
    </tr>
  );
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {header.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows.map(line)}</tbody>
      {total && <tfoot>{line(total)}</tfoot>}
    </table>
  );
}

export function InsertButton({
  make,
  primary,
  disabled,
  children,
}: {
  make: () => Block;
  primary?: boolean;
  disabled?: boolean;
  children: ReactNode;
}): ReactElement {
  const { workbook, act } = usePane();
  const insert = (): void => act(async () => insertBlock(workbook, make()));
  return (
    <Button size="small" appearance={primary ? "primary" : "secondary"} disabledFocusable={disabled} onClick={insert}>
      {children}
    </Button>
  );
}

/** A live formula, and where there is one, the same in Excel's own functions. */
export const InsertButtons = ({ live, native }: { live: () => Block; native?: () => Block }): ReactElement => (
  <div className="buttons">
    <InsertButton primary make={live}>
      Insert
    </InsertButton>
    {native && <InsertButton make={native}>Insert as native formulas</InsertButton>}
  </div>
);
