import { printable } from './table.js';

const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[2K';

export interface ProgressLine {
  update(text: string): void;
  /** Erases the line. Call it before printing anything else. */
  stop(): void;
}

/** One line on standard error with a running clock. It is silent unless that is a terminal. */
export function startProgress(text: string, stream: NodeJS.WriteStream = process.stderr): ProgressLine {
  if (!stream.isTTY) return { update: () => {}, stop: () => {} };
  const draw = (): void => {
    const line = `${(performance.now() / 1000).toFixed(1).padStart(6)} s  ${printable(text)}`;
    stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
  };
  const timer = setInterval(draw, REDRAW_MS).unref();
  return {
    update(next) {
      text = next;
    },
    stop() {
      clearInterval(timer);
      stream.write(CLEAR_LINE);
    },
  };
}

/** Runs `work` with a signal that the first Ctrl-C aborts. A second one ends the process as usual. */
export async function untilInterrupted<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  process.once('SIGINT', interrupt);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', interrupt);
  }
}
