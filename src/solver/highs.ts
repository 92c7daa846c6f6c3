import type { Highs } from 'highs';

let loading: Promise<void> | undefined;
let runtime: Highs | undefined;

/** Loads HiGHS into this thread, once. Await it before making a `LinearProgram`. */
export function loadHighs(): Promise<void> {
  loading ??= import('highs').then(async (module) => {
    // The package's types describe its CommonJS entry, where the loader sits one level deeper.
    runtime = await (module.default as unknown as () => Promise<Highs>)();
  });
  return loading;
}

export function highs(): Highs {
  if (!runtime) throw new Error('HiGHS is not loaded: await loadHighs() first.');
  return runtime;
}
