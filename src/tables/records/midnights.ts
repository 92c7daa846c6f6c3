import type { Findings } from '../findings.js';
import type { Midnight, WindowEnd, WindowReader } from '../values/window.js';

/**
 * Decides whether 00:00 in a column of times is a moment or only a date, as databases export them. It costs a
 * deadline its whole last day, so it is never passed over in silence. `texts` are by their rows' numbers.
 */
export function settleMidnights(
  reader: WindowReader,
  field: WindowEnd,
  texts: Map<number, string>,
  findings: Findings,
): void {
  const timed = [...new Set(texts.values())].flatMap((text) => {
    const time = reader.timeOfDay(text, field);
    return time ? [{ text, time }] : [];
  });
  const at = (kind: Midnight): Set<string> =>
    new Set(timed.filter(({ time }) => time[kind] === 0).map(({ text }) => text));
  const kind = at('local').size > at('written').size ? 'local' : 'written';
  const spellings = at(kind);
  if (spellings.size === 0) return;
  if (spellings.size === timed.length) {
    reader.wholeDays[field] = kind;
    if (field === 'due') findings.warn('Every due time is 00:00, so those dates are read as whole days.');
    return;
  }
  if (field === 'ready') return;

  const midnights = [...texts.keys()].filter((row) => spellings.has(texts.get(row)!));
  // A stray midnight among many times of day is one of them. Many are more likely to be dates without a time.
  const isCommon = midnights.length > 1 && midnights.length * 5 >= texts.size;
  const answer = isCommon
    ? findings.decide({
        key: 'time:midnight',
        title: 'What does a due time of 00:00 mean?',
        message: `row ${midnights[0]} and others are due at 00:00, while the rest have a time of day`,
        options: [
          { value: 'day', label: 'No time is set: any time that day' },
          { value: 'start', label: 'The very start of that day' },
        ],
      })
    : 'start';
  if (answer === 'day') reader.wholeDays.due = kind;
  const outcome = answer === 'day' ? 'read as any time that day' : 'so that day itself cannot be used';
  for (const row of answer ? midnights : []) findings.warn(`due at 00:00, ${outcome}.`, row);
}
