/** A stretch of a cell's text. Where `struck` is not said, the cell's own font decides. */
export interface Run {
  text: string;
  struck?: boolean;
}

export function wholeText(runs: Run[]): string {
  return runs.map(({ text }) => text).join('');
}

/** What is not struck through. A gap stays where something was, so that a 1 and a 2 do not close up to 12. */
export function standingText(runs: Run[], cellIsStruck: boolean): string {
  return runs.map(({ text, struck = cellIsStruck }) => (struck && text !== '' ? ' ' : text)).join('');
}

/** Cuts a text at the places where its font changes. */
export function runsOf(text: string, changes: { at: number; struck: boolean }[]): Run[] {
  return [
    { text: text.slice(0, changes[0]?.at) },
    ...changes.map(({ at, struck }, index) => ({ text: text.slice(at, changes[index + 1]?.at), struck })),
  ];
}
