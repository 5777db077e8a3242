import type { ReactElement } from "react";
import { TaskTabs } from "../controls/task-tabs";
import { Book } from "./book";
import { Policy } from "./policy";

const TASKS = {
  policy: { label: "One policy", Task: Policy },
  book: { label: "Book", Task: Book },
};

export const Value = (): ReactElement => <TaskTabs name="valueTab" tasks={TASKS} />;
