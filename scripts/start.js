// `npm start`: installs and builds what is missing, then runs `interline start` with the same arguments.
import { prepareCheckout } from './checkout.js';

const launcher = process.ppid;
prepareCheckout('server', 'portal');

// npm passes a signal on only to its shell, which dies without telling us.
if (process.env.npm_lifecycle_event === 'start') {
  setInterval(() => process.ppid !== launcher && process.kill(process.pid, 'SIGTERM'), 500).unref();
}

process.argv.splice(2, 0, 'start');
await import('../bin/interline.js');
