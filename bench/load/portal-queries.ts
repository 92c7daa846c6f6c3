import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getOperationAST, Kind, parse } from 'graphql';
import { packageRoot } from '../../src/package-root.js';
import { call, type Request } from './call.js';

export interface Place {
  allianceId: string;
  roundId: string;
  runId: string;
}

const ROWS_PER_TABLE = 25;

/** Every query of the portal that can be asked about a round and its published run, with its variables. */
async function portalQueries(place: Place): Promise<Request[]> {
  const generated: object = await import(
    pathToFileURL(join(packageRoot(), 'apps/web/generated/graphql.ts')).href
  );
  const idsByRootField: Record<string, string> = {
    alliance: place.allianceId,
    round: place.roundId,
    run: place.runId,
  };

  return Object.entries(generated).flatMap(([exportName, document]) => {
    if (!exportName.endsWith('Document')) return [];
    const query = String(document);
    const { operation, name, variableDefinitions = [] } = getOperationAST(parse(query))!;
    const id = idsByRootField[/(\w+)\(id: \$id\)/.exec(query)?.[1] ?? ''];
    const known: Record<string, unknown> = {
      ...place,
      id,
      first: ROWS_PER_TABLE,
      volumes: 'NOMINAL',
      chosen: false,
    };
    const lacksValue = variableDefinitions.some(
      ({ variable, type }) => type.kind === Kind.NON_NULL_TYPE && known[variable.name.value] === undefined,
    );
    if (operation !== 'query' || lacksValue) return [];
    const variables = Object.fromEntries(
      variableDefinitions.map(({ variable }) => [variable.name.value, known[variable.name.value]]),
    );
    return [{ name: name!.value, query, variables }];
  });
}

/** Those of them that this person is not forbidden. Asking also warms the server up. */
export async function queriesFor(url: string, cookie: string, place: Place): Promise<Request[]> {
  const open: Request[] = [];
  for (const request of await portalQueries(place)) {
    const { errors = [] } = await call(url, cookie, request);
    if (!errors.some(({ extensions }) => extensions?.code === 'FORBIDDEN')) open.push(request);
  }
  return open;
}
