// `npm test`: installs and builds what is missing, then runs vitest with the same arguments.
import { prepareCheckout, runNode } from './checkout.js';

prepareCheckout('server');
runNode('node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2));
