import { CompoundButton } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../context";
import { ImportButton } from "../controls/import-button";
import type { Settings } from "../settings";

const Job = ({ title, about, onClick }: { title: string; about: string; onClick: () => void }): ReactElement => (
  <CompoundButton className="job" size="small" secondaryContent={about} onClick={onClick}>
    {title}
  </CompoundButton>
);

export function Start(): ReactElement {
  const { update } = usePane();
  const go = (change: Partial<Settings>) => (): void => update(change);
  return (
    <>
      <p>
        <strong>Woolhouse</strong> turns a life table into annuities, assurances and forces of mortality, and shows its
        working.
      </p>
      <h2>What would you like to do?</h2>
      <Job
        title="Value a pension or a policy"
        about="On one life or two, with premiums and reserves"
        onClick={go({ view: "value", valueTab: "policy" })}
      />
      <Job
        title="Value a scheme or a book"
        about="A list of members, to its liability and cash flows"
        onClick={go({ view: "value", valueTab: "book" })}
      />
      <ImportButton>
        {(ask) => (
          <Job title="Import a life table" about="Choose its publisher's file, or drop that here" onClick={ask} />
        )}
      </ImportButton>
      <Job
        title="Check a table in the sheet"
        about="See how it is read, and find any misprint"
        onClick={go({ view: "tables", tablesTab: "table" })}
      />
      <Job
        title="Fill in an abridged table"
        about="To single ages, with Ā and its error bound"
        onClick={go({ view: "tables", tablesTab: "abridged" })}
      />
      <Job
        title="Build a basis"
        about="Adjust, splice, blend or improve tables"
        onClick={go({ view: "tables", tablesTab: "basis" })}
      />
      <Job
        title="Compare methods"
        about="Their errors from every fifth or tenth age"
        onClick={go({ view: "compare", comparing: "own" })}
      />
      <Job
        title="See Phillips's own comparison"
        about="His test of 1951, with his results beside ours"
        onClick={go({ view: "compare", comparing: "phillips" })}
      />
      <Job title="Find a function or a template" about="Search in your own words" onClick={go({ view: "help" })} />
    </>
  );
}
