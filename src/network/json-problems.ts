import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Problem } from '../input-error.js';

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'text and keys need straight double quotes, and numbers must be plain digits',
  InvalidNumberFormat: 'this is not a number',
  UnexpectedEndOfNumber: 'this number is incomplete',
  PropertyNameExpected: 'a key in double quotes should come here',
  ValueExpected: 'a value should come here',
  ColonExpected: 'a colon should come here',
  CommaExpected: 'a comma should come before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'the file should end here',
  InvalidCommentToken: 'JSON allows no comments',
  UnexpectedEndOfString: 'the closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written as \\\\',
  InvalidCharacter: 'text must not hold a raw tab or other control character',
};

/** Why this text is refused: its repeated keys, up to its first syntax error. */
export function jsonProblems(text: string, fileName: string): Problem[] {
  const problems: Problem[] = [];
  const objects: Map<string, number>[] = [];
  const report = (line: number, column: number, message: string): void =>
    void problems.push({ record: `${fileName}, line ${line + 1}, column ${column + 1}`, message });
  try {
    visit(
      text,
      {
        onObjectBegin: () => void objects.push(new Map()),
        onObjectEnd: () => void objects.pop(),
        onObjectProperty(key, _offset, _length, line, column) {
          const earlier = objects.at(-1)!.get(key);
          if (earlier === undefined) objects.at(-1)!.set(key, line);
          else report(line, column, `duplicate key ${JSON.stringify(key)}, also on line ${earlier + 1}`);
        },
        onError(code, offset, length, line, column) {
          report(line, column, `not valid JSON: ${cause(printParseErrorCode(code), text, offset, length)}`);
          throw new SyntaxError('Later errors only follow from the first.');
        },
      },
      { disallowComments: true },
    );
  } catch {
    // Stopped at the first syntax error, or by nesting too deep to follow.
  }
  return problems.length > 0 ? problems : [{ record: fileName, message: 'is not valid JSON' }];
}

function cause(code: string, text: string, offset: number, length: number): string {
  const found = text.slice(offset, offset + Math.min(length, 30));
  if (found === '') return 'the file ends too early; it may have been cut short';
  if (/^[\]}]/.test(found) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `remove the comma before this ${found}`;
  }
  return `${CAUSES[code] ?? 'this is not expected'} (found ${JSON.stringify(found)})`;
}
