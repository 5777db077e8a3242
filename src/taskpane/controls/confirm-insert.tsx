import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boxName } from "../../sheet/address";
import { usePane } from "../context";
import { type Blocked, insertAt, insertOnNewSheet } from "../insertions/insertion";

export function ConfirmInsert({
  blocked: { insertion, place, isSource },
  onClose,
}: {
  blocked: Blocked;
  onClose: () => void;
}): ReactElement {
  const { workbook, act } = usePane();
  const choose = (action: () => Promise<string>) => (): void => {
    onClose();
    act(action);
  };
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Those cells are in use</DialogTitle>
          <DialogContent>
            The result would fill {boxName(place)} and overwrite{" "}
            {isSource ? "the figures that it is worked from" : "what is there"}.
          </DialogContent>
          <DialogActions fluid>
            <Button appearance="primary" onClick={choose(() => insertOnNewSheet(workbook, insertion))}>
              Use a new sheet
            </Button>
            {!isSource && <Button onClick={choose(() => insertAt(workbook, insertion, place))}>Overwrite</Button>}
            <Button onClick={onClose}>Cancel</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
