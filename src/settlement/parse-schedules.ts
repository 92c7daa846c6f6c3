import { InputError } from '../input-error.js';
import type { Network } from '../network/network.js';
import { restrictToMembers } from '../network/restrict.js';
import { parseTrips } from './parse-trips.js';
import type { CoalitionSchedule } from './settle.js';

interface Listed {
  members?: unknown;
  trips?: unknown;
  /** In place of `trips`: the smaller coalitions whose schedules it runs side by side. */
  parts?: unknown;
}

/** Each coalition's schedule, from the parsed output of `interline plan --json`. Throws `InputError`. */
export function parseSchedules(network: Network, plan: unknown): CoalitionSchedule[] {
  const coalitions = (plan as { coalitions?: (Listed | null)[] } | null)?.coalitions;
  if (!Array.isArray(coalitions)) {
    const message = 'is missing; the file must be the output of "interline plan --json"';
    throw new InputError([{ record: 'plan', field: 'coalitions', message }]);
  }
  const tripsByMembers = new Map(coalitions.map((listed) => [String(listed?.members), listed?.trips]));
  return coalitions.map((listed, index) => {
    const { members, trips, parts } = listed ?? {};
    if (
      !Array.isArray(members) ||
      members.length === 0 ||
      members.some((member) => typeof member !== 'string')
    ) {
      throw new InputError([
        { record: `coalitions[${index}]`, field: 'members', message: 'must be a list of carriers' },
      ]);
    }
    const given =
      trips ?? (Array.isArray(parts) ? parts.flatMap((part) => tripsByMembers.get(String(part))) : undefined);
    const name = `coalition ${JSON.stringify(members.join(','))}`;
    return { members, trips: parseTrips(restrictToMembers(network, members), given, name) };
  });
}
