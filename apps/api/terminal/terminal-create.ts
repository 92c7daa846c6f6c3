import { members } from '../access/rules.js';
import { carrierIdFor } from '../access/tenant-filter.js';
import { isCoordinator, seatIn } from '../access/viewer.js';
import { defineMutation } from '../graphql/mutation.js';
import { findCarrier } from '../member/find-carrier.js';
import { createTerminal } from './create-terminal.js';
import { terminalInput } from './terminal-input.js';
import { TerminalType } from './terminal-ref.js';

defineMutation('terminalCreate', {
  description: "Adds a terminal by town or by coordinates. A carrier's new terminal joins its service area.",
  input: (t) => ({
    allianceId: t.id({ required: true, description: 'The alliance.' }),
    carrierId: t.id({ description: 'Lets a coordinator add it for a carrier.' }),
    town: t.string({
      description: 'Such as "Gent" or "Gent, BE". It supplies what is not given of name and coordinates.',
    }),
    ...terminalInput(t),
  }),
  target: async ({ tx, viewer, input: { allianceId, carrierId: given } }) => {
    const carrierId = carrierIdFor(viewer, allianceId, given);
    if (carrierId === null || carrierId === seatIn(viewer, allianceId)?.carrierId)
      return { allianceId, carrierId };
    const mayAddForIt =
      isCoordinator(viewer, allianceId) && (await findCarrier(tx, carrierId))?.allianceId === allianceId;
    return mayAddForIt ? { allianceId, carrierId } : null;
  },
  access: members,
  result: { name: 'terminal', type: TerminalType, description: 'The new terminal.' },
  resolve: ({ tx, viewer, target, input }) => createTerminal(tx, viewer, target, input),
});
