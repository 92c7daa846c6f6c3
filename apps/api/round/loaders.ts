import { manyByKey, oneByKey, required } from '../graphql/loader.js';

export const findRound = oneByKey(
  ({ db }, ids) => db.round.findMany({ where: { id: { in: ids } } }),
  (round) => round.id,
);

export const roundById = required(findRound);

/** Newest first. */
export const roundsOfAlliance = manyByKey(
  ({ db }, ids) =>
    db.round.findMany({
      where: { allianceId: { in: ids } },
      orderBy: [{ startDate: 'desc' }, { position: 'desc' }],
    }),
  (round) => round.allianceId,
);
