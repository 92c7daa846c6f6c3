import { Parser } from 'saxen';

export type Attribute = (name: string) => string | undefined;

export interface XmlVisitor {
  open?(tag: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Walks a document without building it. Namespace prefixes are dropped, since writers choose their own. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) =>
    visitor.open?.(local(name), (wanted) => {
      const all = attributes();
      const key = wanted.startsWith(':') ? Object.keys(all).find((given) => given.endsWith(wanted)) : wanted;
      return key === undefined || all[key] === undefined ? undefined : decode(all[key]);
    }),
  );
  parser.on('closeTag', (name) => visitor.close?.(local(name)));
  parser.on('text', (text, decode) =>
    visitor.text?.(text.includes('&') ? decode(wideCharacters(text)) : text),
  );
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (error) => {
    throw error;
  });
  parser.parse(xml);
}

/** saxen cuts character references down to 16 bits. */
function wideCharacters(text: string): string {
  return text.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (_, code: string) =>
    String.fromCodePoint(Number(`0${code}`)),
  );
}
