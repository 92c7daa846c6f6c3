// Monday first. A day may be shortened to any two or more of its first letters.
const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miercoles jueves viernes sabado domingo',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
].map((language) => language.split(' '));

const MONTHS = [
  'january februari march april may june july august september october november december',
  'januar february marz avril mai juni juli aout septembre oktober novembre dezember',
  'janvier fevrier mars abril mayo juin juillet agosto septiembre octobre noviembre decembre',
  'enero febrero marzo april mei junio julio augustus setiembre octubre november diciembre',
  'januari februar maart',
  'janner februar mrz',
  'januar februar mrt',
].map((spellings) => spellings.split(' '));

/** The day (1 is Monday) that a folded word names in each language; 0 where it names none. */
export function weekdaysNamed(word: string): number[] {
  return WEEKDAYS.map((days) => (word.length < 2 ? 0 : days.findIndex((day) => day.startsWith(word)) + 1));
}

export function isWeekday(word: string): boolean {
  return weekdaysNamed(word).some((day) => day > 0);
}

/**
 * Reads weekdays in the language that knows most of `words`, since "Di" is Tuesday in German and Sunday
 * in French. Gives nothing for a word that stays ambiguous.
 */
export function weekdayReader(words: Iterable<string>): (word: string) => number | undefined {
  const known = WEEKDAYS.map(() => 0);
  for (const word of new Set(words)) weekdaysNamed(word).forEach((day, i) => (known[i] += day > 0 ? 1 : 0));
  return (word) => {
    const days = weekdaysNamed(word);
    const best = Math.max(...known.filter((_, i) => days[i] > 0));
    const readings = new Set(days.filter((day, i) => day > 0 && known[i] === best));
    return readings.size === 1 ? [...readings][0] : undefined;
  };
}

/** The month (1 to 12) that a folded word of three or more letters names. */
export function monthNamed(word: string): number | undefined {
  if (word.length < 3) return undefined;
  const months = new Set(
    MONTHS.flatMap((names) => names.flatMap((name, index) => (name.startsWith(word) ? [index + 1] : []))),
  );
  return months.size === 1 ? [...months][0] : undefined;
}

export function weekdayName(weekday: number): string {
  const name = WEEKDAYS[0][weekday - 1];
  return name[0].toUpperCase() + name.slice(1, 3);
}
