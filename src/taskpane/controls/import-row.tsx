import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ImportButton } from "./import-button";

export const ImportRow = (): ReactElement => (
  <div className="row with-button">
    <p className="hint">Choose or drop a workbook, CSV, text or XTbML. It stays on this computer.</p>
    <ImportButton>
      {(ask) => (
        <Button size="small" onClick={ask}>
          Import a file
        </Button>
      )}
    </ImportButton>
  </div>
);
