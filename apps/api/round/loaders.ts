import { byId, manyByKey } from '../graphql/loader.js';

export const roundById = byId(({ db }, ids) => db.round.findMany({ where: { id: { in: ids } } }));

/** Newest first. */
export const roundsOfAlliance = manyByKey(
  ({ db }, ids) =>
    db.round.findMany({
      where: { allianceId: { in: ids } },
      orderBy: [{ startDate: 'desc' }, { position: 'desc' }],
    }),
  (round) => round.allianceId,
);
