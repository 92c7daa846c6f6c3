import { InvalidArgumentError, Option } from 'commander';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** An option parser for a decimal number. `expected` completes the sentence "It must be …". */
export function numberParser(
  expected: string,
  accepts: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (!Number.isFinite(value) || !accepts(value)) throw new InvalidArgumentError(`It must be ${expected}.`);
    return value;
  };
}

/** An option parser for a whole number within a range. */
export function wholeNumberParser(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return numberParser(`a whole number ${range}`, (n) => Number.isInteger(n) && n >= least && n <= most);
}

/** Reads `C1,C2` as a list without blanks or repeats. */
export function parseList(text: string): string[] {
  const items = [...new Set(text.split(',').map((item) => item.trim()))].filter((item) => item !== '');
  if (items.length === 0) throw new InvalidArgumentError('It must be a list separated by commas.');
  return items;
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON document instead of tables');
}

export function timeLimitOption(
  description = 'wall time for the whole command (default: run until the gap is proven)',
): Option {
  return new Option('--time-limit <seconds>', description).argParser(
    numberParser('a number of seconds above 0', (seconds) => seconds > 0),
  );
}

export function gapOption(): Option {
  return new Option(
    '--gap <fraction>',
    'stop once the plan is proven this close to the best possible (default: 0.0001, which is 0.01%)',
  ).argParser(
    numberParser('a fraction from 0 to below 1, such as 0.01 for 1%', (gap) => gap >= 0 && gap < 1),
  );
}

export function threadsOption(): Option {
  return new Option('--threads <count>', 'most solver threads to use (default: one per core)').argParser(
    wholeNumberParser(1, 256),
  );
}

/** What remains of a limit that counts from the start of the process. */
export function secondsLeft(timeLimit: number | undefined): number | undefined {
  return timeLimit === undefined ? undefined : Math.max(0, timeLimit - performance.now() / 1000);
}
