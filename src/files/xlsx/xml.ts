import { Parser } from "saxen";

/** The value of an element's attribute, while the element is being opened. */
export type Attribute = (name: string) => string | undefined;

/** Names come without their namespace prefix, since writers differ in those. */
export interface XmlHandler {
  open(name: string, attribute: Attribute, attributeNames: () => string[]): void;
  text?(text: string): void;
  close?(name: string): void;
}

export function parserFor(handler: XmlHandler): Parser {
  return new Parser()
    .on("openTag", (name, attributes, decode) =>
      handler.open(
        localName(name),
        (wanted) => {
          const all = attributes();
          const key =
            wanted in all ? wanted : Object.keys(all).find((k) => localName(k) === wanted);
          return key === undefined ? undefined : decodeText(all[key], decode);
        },
        () => Object.keys(attributes()).map(localName),
      ),
    )
    .on("text", (text, decode) => handler.text?.(decodeText(text, decode)))
    .on("cdata", (text) => handler.text?.(text))
    .on("closeTag", (name) => handler.close?.(localName(name)));
}

/** The parser's own decoding cuts characters above U+FFFF, such as emoji, to 16 bits. */
function decodeText(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|\w+);/gi, (entity, code?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : decode(entity),
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
