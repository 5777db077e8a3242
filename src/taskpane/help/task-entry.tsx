import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../context";
import type { Task } from "./tasks";

export function TaskEntry({ task: { name, summary, shownBy } }: { task: Task }): ReactElement {
  const { update } = usePane();
  return (
    <div className="topic with-button">
      <div>
        <p className="topic-name">{name}</p>
        <p className="hint">{summary}</p>
      </div>
      <Button size="small" aria-label={`Go to ${name}`} onClick={() => update(shownBy)}>
        Go
      </Button>
    </div>
  );
}
