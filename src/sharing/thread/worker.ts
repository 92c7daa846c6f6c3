import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../input-error.js';
import { shareSavings } from '../allocate.js';
import type { Reply } from './in-thread.js';

function answer(): Reply {
  try {
    return { sharing: shareSavings(workerData.costs, workerData.options) };
  } catch (error) {
    // An error loses its class on the way between threads.
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

parentPort!.postMessage(answer());
