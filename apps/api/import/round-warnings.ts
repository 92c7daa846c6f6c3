import { networkWarnings, type NetworkWarning } from '../../../src/network/index.js';
import type { WarningCode } from '../../../src/network/warnings/warning.js';
import { members, viaParent } from '../access/rules.js';
import { seatIn, type Viewer } from '../access/viewer.js';
import type { Transaction } from '../database/client.js';
import type { Round } from '../generated/prisma/client.js';
import { builder } from '../graphql/builder.js';
import { describedEnum } from '../graphql/described-enum.js';
import { pageArgs, pageOf, pageType } from '../graphql/page.js';
import { admitted, onTarget } from '../graphql/target.js';
import { snapshotRound } from '../snapshot/snapshot.js';
import { inThread } from './thread/in-thread.js';

/** Up to this size the work takes a few milliseconds, less than starting a thread. */
const FEW_TERMINALS = 100;

const WarningCodeType = describedEnum<WarningCode>('WarningCode', 'What a warning is about.', {
  UNDELIVERABLE_ORDER: 'No route can deliver the order in time.',
  CHEAP_OUTSOURCING: 'Outsourcing the order costs less than carrying it on full vehicles.',
  ISOLATED_CARRIER: 'The carrier shares no terminal with another.',
  NO_VEHICLES: 'The carrier has no vehicles.',
  ZERO_COORDINATES: 'The terminal is at (0, 0).',
  SWAPPED_COORDINATES: "The terminal's latitude and longitude seem to be swapped.",
});

const WarningType = builder.objectRef<NetworkWarning>('RoundWarning').implement({
  description:
    'Something that will go badly if the round is planned as it stands. It does not prevent a run.',
  access: viaParent,
  fields: (t) => ({
    code: t.expose('code', { type: WarningCodeType, description: 'Its kind.' }),
    message: t.exposeString('message', { description: 'What is wrong, and what follows.' }),
    carrier: t.exposeString('carrier', { nullable: true, description: "The carrier's code." }),
    terminal: t.exposeString('terminal', { nullable: true, description: "The terminal's code." }),
    order: t.exposeString('order', { nullable: true, description: "The order's reference." }),
  }),
});

const WarningPageType = pageType(WarningType);

// A root field rather than one of Round: it reads the whole round, which a list of rounds must not repeat.
builder.queryField('roundWarnings', (t) =>
  t.field({
    type: WarningPageType,
    nullable: true,
    description:
      "What will go badly in a run. A carrier's warnings rest only on its own orders and vehicles.",
    access: onTarget(members),
    args: { roundId: t.arg.id({ required: true, description: 'The round.' }), ...pageArgs(t.arg) },
    resolve: async (_, { roundId, ...page }, context) => {
      const found = await context.db.round.findUnique({ where: { id: roundId } });
      const round = admitted<Round>(members, context.viewer, found);
      const text = ({ message }: NetworkWarning): string[] => [message];
      return round && pageOf(await warningsOf(context.db, context.viewer!, round), page, { text });
    },
  }),
);

async function warningsOf(
  db: Transaction,
  viewer: Viewer,
  { id, allianceId }: Round,
): Promise<NetworkWarning[]> {
  if ((await db.carrier.count({ where: { allianceId, removedAt: null } })) === 0) return [];
  const { network, rowIds } = await snapshotRound(db, id);
  const { carrierId } = seatIn(viewer, allianceId)!;
  const knownTo =
    carrierId === null ? undefined : (network.carriers[rowIds.carriers.indexOf(carrierId)]?.code ?? '');
  return network.terminals.length <= FEW_TERMINALS
    ? networkWarnings(network, { knownTo })
    : inThread('networkWarnings', network, { knownTo });
}
