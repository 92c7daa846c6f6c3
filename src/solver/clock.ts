/** Seconds on a clock that every thread shares and that never jumps. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e9;
}

/** When a piece of work must end: at a time, or as soon as another thread raises the flag. */
export class Deadline {
  constructor(
    readonly time = Infinity,
    private readonly flag?: Int32Array,
  ) {}

  secondsLeft(): number {
    return this.flag && Atomics.load(this.flag, 0) !== 0 ? 0 : Math.max(0, this.time - now());
  }

  passed(): boolean {
    return this.secondsLeft() === 0;
  }

  /** This deadline, or `seconds` from now if that is sooner. */
  within(seconds: number): Deadline {
    return new Deadline(Math.min(this.time, now() + seconds), this.flag);
  }
}
