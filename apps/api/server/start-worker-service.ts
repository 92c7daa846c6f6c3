import { createDatabase } from '../database/client.js';
import { migrate } from '../database/migrate.js';
import { openPostgres } from '../database/open.js';
import { startWorker } from '../jobs/index.js';
import { configureProcess } from './configure-process.js';
import { log } from './log.js';
import { linkToServedOrigin } from './served-origin.js';
import type { Settings } from './settings.js';
import { type Service, startInSteps } from './teardown.js';

/** Takes jobs from the database until it is stopped. */
export function startWorkerService(settings: Settings): Promise<Service> {
  return startInSteps(async (onStop) => {
    onStop((await configureProcess(settings)).stop);
    const postgres = await openPostgres(settings);
    onStop(postgres.stop);
    await migrate(postgres.url);
    const db = createDatabase(postgres.url);
    onStop(() => db.$disconnect());
    await linkToServedOrigin(db, settings);
    const worker = await startWorker({ db, databaseUrl: postgres.url, threads: settings.threads });
    onStop(() => worker.stop());
    log.info('The worker is taking jobs');
    return {};
  });
}
