import type { ReactNode } from "react";
import type { Finding } from "../../core/graduation/check";
import { findingInWords } from "../findings";
import { Message } from "./display";

const MOST_LISTED = 12;

/** `children` say what follows from them. */
export const Findings = ({ findings, children }: { findings: readonly Finding[]; children?: ReactNode }): ReactNode =>
  findings.length > 0 && (
    <Message intent="warning">
      <div className="stack">
        {findings.slice(0, MOST_LISTED).map((finding, k) => (
          <p key={k}>{findingInWords(finding)}</p>
        ))}
        {findings.length > MOST_LISTED && <p>And {findings.length - MOST_LISTED} more, which LIFE.CHECK lists.</p>}
        {children}
      </div>
    </Message>
  );
