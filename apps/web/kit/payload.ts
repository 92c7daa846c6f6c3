export interface Problem {
  field?: string | null;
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

export function describeProblems(problems: readonly Problem[]): string {
  return problems.map((problem) => problem.message).join(' ');
}
