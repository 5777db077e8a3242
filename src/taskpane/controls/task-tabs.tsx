import "./task-tabs.css";
import { Tab, TabList } from "@fluentui/react-components";
import type { ComponentType, ReactElement } from "react";
import { usePane } from "../context";
import { chosen, type TextSetting } from "../settings";

interface Props {
  /** The setting that holds which is on show. */
  readonly name: TextSetting;
  readonly tasks: Readonly<Record<string, { readonly label: string; readonly Task: ComponentType }>>;
}

/** A view's tasks, and the one that is chosen. */
export function TaskTabs({ name, tasks }: Props): ReactElement {
  const { settings, update } = usePane();
  const tab = chosen(settings[name], Object.keys(tasks));
  const { Task } = tasks[tab];
  return (
    <>
      <TabList
        size="small"
        className="tasks"
        appearance="subtle-circular"
        aria-label="Tasks"
        selectedValue={tab}
        onTabSelect={(_, { value }) => update({ [name]: String(value) })}
      >
        {Object.entries(tasks).map(([value, { label }]) => (
          <Tab key={value} value={value}>
            {label}
          </Tab>
        ))}
      </TabList>
      <Task />
    </>
  );
}
