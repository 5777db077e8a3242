import type { FUniver } from "@univerjs/core/facade";

/** Univer drops the comma from these, so that 3,5% is 35% and 0,012 is 12. Other decimal commas stay text. */
const MISREAD = /^[-+]?(\d*,\d+\s?%|0,\d{3})$/;

/** Stops a number with such a comma from being typed or pasted. A paste from Univer's menu cannot be stopped. */
export function refuseMisreadCommas(api: FUniver): void {
  const refuse = (event: { cancel?: boolean }, text = ""): void => {
    const cell = text.split(/[\t\r\n]/).find((one) => MISREAD.test(one.trim()));
    if (!cell) return;
    event.cancel = true;
    api.showMessage({
      content: `The preview's cells misread ${cell}. Write a decimal point for the comma.`,
      duration: 8000,
    });
  };
  api.addEvent(api.Event.BeforeSheetEditEnd, (event) => event.isConfirm && refuse(event, event.value.toPlainText()));
  api.addEvent(api.Event.BeforeClipboardPaste, (event) => refuse(event, event.text));
}
