import { IANAZone } from 'luxon';

/** A fixed number of seconds ahead of UTC, or the IANA name of a zone whose clocks may change. */
export type Zone = number | string;

// People write CET all year for the clock on the wall, so a standard time's name stands for its zone.
// Names with several meanings, such as CST and IST, are left out.
const NAMED: [names: string, Zone][] = [
  ['z utc gmt', 0],
  ['cet mez hec', 'Europe/Brussels'],
  ['eet oez', 'Europe/Athens'],
  ['wet wez', 'Europe/Lisbon'],
  ['est', 'America/New_York'],
  ['mst', 'America/Denver'],
  ['pst', 'America/Los_Angeles'],
  ['bst west', 3600],
  ['cest mesz', 2 * 3600],
  ['eest trt msk', 3 * 3600],
  ['hkt sgt', 8 * 3600],
  ['jst', 9 * 3600],
  ['edt', -4 * 3600],
  ['cdt', -5 * 3600],
  ['mdt', -6 * 3600],
  ['pdt', -7 * 3600],
];
const ZONES = new Map(NAMED.flatMap(([names, zone]) => names.split(' ').map((name) => [name, zone])));
const offsets = new Map<string, number>();
const checked = new Map<string, boolean>();

/** "Central European Summer Time" as `cest`, and likewise for other usual names. */
export function shortZoneNames(text: string): string {
  if (!text.includes(' time')) return text;
  return text
    .replace(/(?<=[+-]\d{4}) \([a-z ]+\)$/, '')
    .replace(
      /(central|eastern|western) european (?:(summer) |standard )?time/,
      (_, region: string, summer?: string) => `${region[0]}e${summer ? 's' : ''}t`,
    )
    .replace(
      /\b(eastern|mountain|pacific) (standard |daylight )?time/,
      (_, region: string) => `${region[0]}st`,
    )
    .replace('greenwich mean time', 'gmt')
    .replace('british summer time', 'bst')
    .replace('china standard time', 'hkt');
}

/** The zone that a word in lower case names: `cet`, `utc+1` or `europe/berlin`. */
export function zoneNamed(word: string): Zone | undefined {
  const [, sign, hours, minutes = 0] = /^(?:z|utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?$/.exec(word) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
  if (!/^(africa|america|asia|atlantic|australia|europe|indian|pacific)\//.test(word)) return ZONES.get(word);
  if (checked.size > 1000) checked.clear();
  if (!checked.has(word)) checked.set(word, IANAZone.isValidZone(word));
  return checked.get(word) ? word : undefined;
}

/** The seconds by which a zone's clocks are ahead of UTC at an instant. */
export function offsetAt(zone: Zone, instant: number): number {
  if (typeof zone === 'number') return zone;
  // Asking the system is slow, and clocks change only on a quarter of an hour.
  const key = `${zone} ${Math.floor(instant / 900)}`;
  if (offsets.size > 10_000) offsets.clear();
  if (!offsets.has(key)) offsets.set(key, IANAZone.create(zone).offset(instant * 1000) * 60);
  return offsets.get(key)!;
}

/** The instant at which a zone's clocks show this time. */
export function instantOf(wall: number, zone: Zone): number {
  return wall - offsetAt(zone, wall - offsetAt(zone, wall));
}
