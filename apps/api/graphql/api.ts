import { expressMiddleware } from '@as-integrations/express5';
import { Router, type ErrorRequestHandler } from 'express';
import type { Database } from '../database/client.js';
import { Listener } from '../notification/listener.js';
import { log } from '../server/log.js';
import { INTERNAL_ERROR } from './errors.js';
import { explorerRouter } from './explorer/router.js';
import { checkQuery } from './limits/check-query.js';
import { limitRate } from './limits/limit-rate.js';
import { readBody } from './limits/read-body.js';
import { schema } from './schema.js';
import { startApollo } from './transport/apollo.js';
import { attachContext, contextOf } from './transport/attach-context.js';
import { downloadRouter } from './transport/download-router.js';
import { refuseOtherSites } from './transport/same-origin.js';
import { sendError } from './transport/send-error.js';
import { createStreams } from './transport/stream.js';

export interface ApiOptions {
  db: Database;
  databaseUrl: string;
  requestsPerMinute?: number;
}

export interface Api {
  /** Serves /graphql, /graphql/stream, /graphql/explorer and /downloads. */
  router: Router;
  /** Also breaks off open subscriptions, which would keep an HTTP server from closing. */
  stop: () => Promise<void>;
}

export async function createApi({ db, databaseUrl, requestsPerMinute }: ApiOptions): Promise<Api> {
  const listener = new Listener(databaseUrl);
  const [apollo] = await Promise.all([startApollo(schema), listener.start()]);
  const streams = createStreams(schema);
  const admit = [attachContext({ db, listener }), limitRate(requestsPerMinute)];
  const readQuery = [refuseOtherSites, ...admit, readBody, checkQuery(schema)];

  const router = Router();
  router.use(explorerRouter());
  router.all(
    '/graphql',
    ...readQuery,
    expressMiddleware(apollo, { context: async ({ res }) => contextOf(res) }),
  );
  router.all('/graphql/stream', ...readQuery, streams.handler);
  router.use('/downloads', ...admit, downloadRouter());
  router.use(['/graphql', '/downloads'], answerFault);

  return {
    router,
    stop: async () => {
      streams.closeAll();
      await Promise.all([apollo.stop(), listener.stop()]);
    },
  };
}

const answerFault: ErrorRequestHandler = (err, _request, response, _next) => {
  if (err instanceof URIError) return sendError(response, 400, 'BAD_REQUEST', 'The address is malformed.');
  log.error({ err }, 'A request failed');
  if (response.headersSent) response.destroy();
  else response.status(500).json({ errors: [INTERNAL_ERROR] });
};
