import { byId } from '../graphql/loader.js';

export const allianceById = byId(({ db }, ids) => db.alliance.findMany({ where: { id: { in: ids } } }));
