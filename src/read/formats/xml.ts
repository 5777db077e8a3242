import { SaxesParser } from "saxes";
import { refuse } from "../../core/errors";

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes): void;
  /** `text` is the text since the last tag. */
  close?(name: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The text, unless it declares entities. */
export const refuseEntities = (xml: string): string =>
  /<!ENTITY/i.test(xml)
    ? refuse("The XML declares entities, which can be used to exhaust memory, so it is not read. Remove its DOCTYPE.")
    : xml;

/** Reads XML as a stream, so that memory does not grow with it. */
export function readXml(chunks: Iterable<string>, handler: XmlHandler): void {
  const parser = new SaxesParser();
  let text = "";
  parser.on("error", (error) =>
    refuse(`The XML is damaged at ${error.message.slice(0, 100)} Download the file again.`),
  );
  parser.on("doctype", refuseEntities);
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
