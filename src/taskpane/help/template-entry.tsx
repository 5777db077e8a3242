import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Template } from "../../templates";
import { usePane } from "../context";
import { addBook } from "../workbook";

export function TemplateEntry({ template }: { template: Template }): ReactElement {
  const { workbook, act } = usePane();
  const open = async (): Promise<string> => {
    const { sheet, remark = "" } = await addBook(workbook, template);
    return `Opened on the new sheet ${sheet}, and the ${template.sheets.length - 1} after it. ${remark}`.trim();
  };
  return (
    <div className="topic with-button">
      <div>
        <p className="topic-name">{template.name} template</p>
        <p className="hint">
          {template.summary}{" "}
          <Link inline href={`templates/${template.file}`} target="_blank">
            {template.file}
          </Link>
        </p>
      </div>
      <Button size="small" aria-label={`Open ${template.name}`} onClick={() => act(open)}>
        Open
      </Button>
    </div>
  );
}
