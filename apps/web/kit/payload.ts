export interface Problem {
  field?: string | null;
  code?: string;
  message: string;
}

/** What every mutation returns: its expected failures are in `errors`. */
export interface Payload {
  errors?: readonly Problem[] | null;
}

export type Outcome<Result> = { ok: true; result: Result } | { ok: false; problems: readonly Problem[] };

/** Runs a mutation, and gives refused input and failed requests one shape. */
export async function attempt<Result>(action: () => Promise<Result> | Result): Promise<Outcome<Result>> {
  try {
    const result = await action();
    const problems = (result as Payload | null | undefined)?.errors;
    return problems?.length ? { ok: false, problems } : { ok: true, result };
  } catch (error) {
    return { ok: false, problems: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
}

/** Whether somebody else changed the record after it was read. */
export function isConflict(result: unknown): boolean {
  return (result as Payload | undefined)?.errors?.some((problem) => problem.code === 'CONFLICT') ?? false;
}

export function describeProblems(problems: readonly Problem[]): string {
  return problems.map((problem) => problem.message).join(' ');
}
