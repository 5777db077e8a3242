import { SaxesParser } from "saxes";
import { refuse } from "../../core/errors";

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, so that Strict and ordinary workbooks read alike. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes): void;
  /** `text` is the text since the last tag. */
  close?(name: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Reads XML as a stream, so that memory does not grow with it. */
export function readXml(chunks: Iterable<string>, handler: XmlHandler): void {
  const parser = new SaxesParser();
  let text = "";
  parser.on("error", (error) =>
    refuse(`The XML is damaged at ${error.message.slice(0, 100)} Download the file again.`),
  );
  parser.on("doctype", (declaration) => {
    if (/<!ENTITY/i.test(declaration))
      refuse("The XML declares entities, which can be used to exhaust memory, so it is not read. Remove its DOCTYPE.");
  });
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    handler.open?.(local(name), attributes);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    handler.close?.(local(name), text);
    text = "";
  });
  for (const chunk of chunks) parser.write(chunk);
  parser.close();
}
