import type { Run } from './rich-text.js';
import { isOn, walkXml, type Attribute } from './xml.js';

/** Text in one font is kept as a plain string. */
export type StoredText = string | Run[];

/** Gathers one string after another, shared or inline, without the phonetic guides that follow Japanese text. */
export class TextGatherer {
  private runs: Run[] = [];
  private struck: boolean | undefined;
  private inText = false;
  private phonetic = false;

  open(tag: string, attribute: Attribute): void {
    if (tag === 'rPh') this.phonetic = true;
    else if (tag === 'rPr') this.struck = false;
    else if (tag === 'strike') this.struck = isOn(attribute('val') ?? '1');
    this.inText = tag === 't' && !this.phonetic;
  }

  text(text: string): void {
    if (this.inText) this.runs.push({ text: unescapeText(text), struck: this.struck });
  }

  close(tag: string): void {
    this.inText = false;
    if (tag === 'rPh') this.phonetic = false;
    else if (tag === 'r') this.struck = undefined;
  }

  take(): StoredText {
    const { runs } = this;
    if (runs.length === 0) return '';
    this.runs = [];
    return runs.length === 1 && runs[0].struck === undefined ? runs[0].text : runs;
  }
}

export function readSharedStrings(xml: string): StoredText[] {
  const strings: StoredText[] = [];
  const gatherer = new TextGatherer();
  walkXml(xml, {
    open: (tag, attribute) => gatherer.open(tag, attribute),
    text: (text) => gatherer.text(text),
    close(tag) {
      gatherer.close(tag);
      if (tag === 'si') strings.push(gatherer.take());
    },
  });
  return strings;
}

/** Workbooks write control characters as _x000D_. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
