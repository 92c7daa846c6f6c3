import chardet from 'chardet';
import iconv from 'iconv-lite';
import { unicodeEncodingOf } from '../../unicode.js';
import { fold, quote } from '../values/text.js';
import { unreadable } from './sheet.js';

/** The encodings that are guessed, most usual first. Any that iconv-lite knows can be named. */
const CODE_PAGES = [
  'windows-1252',
  'windows-1254',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1257',
  'iso-8859-2',
  'macintosh',
  'cp850',
  'windows-1255',
  'windows-1256',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
];

// Detectors name the ISO set; files come from Windows, whose sets add € and curly quotes.
const WINDOWS_TWIN: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-9': 'windows-1254',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
};

export interface DecodedText {
  text: string;
  encoding: string;
  /** Set if the encoding is a guess. */
  note?: string;
}

/** `knownText` is what the file is likely to mention, such as terminals' names: it settles the code page. */
export function decodeText(
  bytes: Uint8Array,
  fileName: string,
  { encoding: named, knownText = [] }: { encoding?: string; knownText?: readonly string[] },
): DecodedText {
  if (named !== undefined && !iconv.encodingExists(named)) {
    throw unreadable(fileName, `the encoding ${quote(named)} is not known; try utf-8 or windows-1252`);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const certain =
    named ?? unicodeEncodingOf(buffer) ?? (isMostlyUtf8(buffer) ? 'utf-8' : declaredEncoding(buffer));
  if (certain !== undefined) return { text: iconv.decode(buffer, certain), encoding: certain };

  const words = Buffer.from(wordsBeyondAscii(buffer).join(' '), 'latin1');
  const encoding = guessCodePage(words, knownText);
  const examples = iconv.decode(words, encoding).split(' ').slice(0, 3).map(quote).join(', ');
  const note = `The file is not in UTF-8, so its encoding was guessed as ${encoding}, which gives ${examples}. If that is misspelt, choose another encoding.`;
  return { text: iconv.decode(buffer, encoding), encoding, note };
}

/** What a web page or an XML document says of itself, unless that is Unicode, which its bytes have disproved. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const declaration = /^\s*<[^]*?(?:charset|encoding)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2000));
  const name = declaration?.[1].toLowerCase() ?? '';
  const encoding = name === 'iso-8859-1' ? WINDOWS_TWIN[name] : name;
  return !/utf|ascii/.test(encoding) && iconv.encodingExists(encoding) ? encoding : undefined;
}

/** A stray byte does not make a UTF-8 file a legacy one. Its cell is reported later. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8', 0, 1_000_000).match(/\P{ASCII}/gu) ?? [];
  const broken = beyondAscii.filter((character) => character === '\uFFFD').length;
  return broken > 0 && beyondAscii.length >= 3 * broken;
}

function wordsBeyondAscii(bytes: Buffer): string[] {
  const words = new Set<string>();
  for (const [word] of bytes.toString('latin1').matchAll(/[A-Za-z\x80-\xff]{1,60}/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size >= 2000) break;
  }
  return [...words];
}

function guessCodePage(words: Buffer, knownText: readonly string[]): string {
  const known = new Set(knownText.flatMap((text) => fold(text).split(' ')));
  // Chinese words are two signs long, and have no spaces between them.
  const isKnown = (word: string): boolean =>
    (/^\p{L}{3,}$/u.test(word) && known.has(fold(word))) ||
    (/^\p{sc=Han}{2}/u.test(word) && known.has(word.slice(0, 2)));
  const confidence = new Map<string, number>();
  for (const match of chardet.analyse(words).reverse()) {
    const name = match.name.toLowerCase();
    confidence.set(WINDOWS_TWIN[name] ?? name, match.confidence);
  }
  const scores = CODE_PAGES.map((page, rank) => {
    const decoded = iconv.decode(words, page).split(' ');
    const recognised = decoded.filter(isKnown).length;
    const odd = decoded.filter((word) => ODD.test(word)).length / decoded.length;
    // On a few words a detector is little better than chance, so the usual code pages get a head start.
    const detected = (confidence.get(page) ?? 0) * Math.min(1, words.length / 200);
    return 1000 * recognised - 300 * odd + detected - 4 * rank;
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

// What a wrong code page produces: signs inside words, mixed scripts, Icelandic letters for Turkish ones.
const ODD =
  /[\uFFFD\p{Cc}ÐÝÞðýþ]|\p{L}[^\p{L}\p{M}’–\u00A0]\p{L}|[a-z][^\p{ASCII}\P{Lu}]|[A-Za-z][^\p{sc=Latin}\P{L}]|[^\p{sc=Latin}\P{L}][A-Za-z]|[À-ſ]{5}/u;
