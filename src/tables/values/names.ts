// Monday first. A day may be shortened to any two or more of its first letters, or as given after a slash.
const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miercoles jueves viernes sabado domingo',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  'lunedi martedi mercoledi giovedi venerdi sabato domenica',
  'poniedzialek/pn wtorek sroda czwartek piatek/pt sobota/sb niedziela/nd/ndz',
  'pazartesi/pzt/pts sali carsamba/crs persembe/prs cuma cumartesi/cmt/cts pazar/paz',
  '星期一/周一 星期二/周二 星期三/周三 星期四/周四 星期五/周五 星期六/周六 星期日/周日/星期天',
].map((language) => language.split(' ').map((day) => day.split('/')));

/** The first five languages win a tie: "Sa" alone is Saturday, not the Turkish Tuesday. */
const PREFERRED = 5;

const MONTHS = [
  'january februari march april may june july august september october november december',
  'januar february marz avril mai juni juli aout septembre oktober novembre dezember',
  'janvier fevrier mars abril mayo juin juillet agosto septiembre octobre noviembre decembre',
  'enero febrero marzo april mei junio julio augustus setiembre octubre november diciembre',
  'januari februar maart',
  'janner februar mrz',
  'januar februar mrt',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien',
  'stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia',
  'ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik',
].map((spellings) => spellings.split(' '));

/** The day (1 is Monday) that a folded word names in each language; 0 where it names none. */
export function weekdaysNamed(word: string): number[] {
  if (!/^\p{L}{2,12}$/u.test(word) || word === '星期') return WEEKDAYS.map(() => 0);
  return WEEKDAYS.map(
    (days) =>
      days.findIndex((spellings) => spellings.includes(word)) + 1 ||
      days.findIndex(([day]) => day.startsWith(word)) + 1,
  );
}

export function isWeekday(word: string): boolean {
  return weekdaysNamed(word).some((day) => day > 0);
}

/**
 * Reads weekdays in the language that knows most of `words`, since "Di" is Tuesday in German and Sunday
 * in French. Gives nothing for a word that stays ambiguous.
 */
export function weekdayReader(words: Iterable<string>): (word: string) => number | undefined {
  const known = WEEKDAYS.map((_, i): number => (i < PREFERRED ? 0.5 : 0));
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
  // As `plainTime` spells a Chinese month.
  if (/^month\d+$/.test(word)) return Number(word.slice(5));
  const months = new Set(
    MONTHS.flatMap((names) => names.flatMap((name, index) => (name.startsWith(word) ? [index + 1] : []))),
  );
  return months.size === 1 ? [...months][0] : undefined;
}

export function weekdayName(weekday: number): string {
  const name = WEEKDAYS[0][weekday - 1][0];
  return name[0].toUpperCase() + name.slice(1, 3);
}
