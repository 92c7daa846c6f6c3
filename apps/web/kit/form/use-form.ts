import { useRef, useState } from 'react';
import { attempt, type Problem } from '../payload';

interface FormOptions<Values, Result> {
  initial: Values;
  /** Sends the values, and returns the mutation's payload. */
  submit: (values: Values) => Promise<Result> | Result;
  onSuccess?: (result: Result, values: Values) => void;
  /** Stay busy after success, so that nothing is sent twice while the next page loads. */
  leavesPage?: boolean;
}

export interface FormState<Values> {
  values: Values;
  busy: boolean;
  problems: readonly Problem[];
  /** The props that tie a field to one of the values. */
  field<Name extends keyof Values & string>(
    name: Name,
  ): { name: string; value: Values[Name]; onChange: (value: Values[Name]) => void; error?: string };
  set<Name extends keyof Values & string>(name: Name, value: Values[Name]): void;
  reset(values?: Values): void;
  submit(): Promise<void>;
}

/** The API names a nested field by its path (`tariff.costPerKm`); a form, by the last part. */
export function fieldNameOf(problem: Problem): string | undefined {
  return problem.field?.split('.').at(-1);
}

export function useForm<Values extends object, Result>(
  options: FormOptions<Values, Result>,
): FormState<Values> {
  const [values, setValues] = useState(options.initial);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [busy, setBusy] = useState(false);
  const running = useRef(false);

  const set: FormState<Values>['set'] = (name, value) => {
    setValues((current) => ({ ...current, [name]: value }));
    setProblems((current) => current.filter((problem) => fieldNameOf(problem) !== name));
  };

  return {
    values,
    busy,
    problems,
    set,
    field: (name) => ({
      name,
      value: values[name],
      onChange: (value) => set(name, value),
      error: problems.find((problem) => fieldNameOf(problem) === name)?.message,
    }),
    reset(next = options.initial) {
      setValues(next);
      setProblems([]);
    },
    async submit() {
      if (running.current) return;
      running.current = true;
      setBusy(true);
      const outcome = await attempt(() => options.submit(values));
      running.current = outcome.ok && Boolean(options.leavesPage);
      setBusy(running.current);
      setProblems(outcome.ok ? [] : outcome.problems);
      if (outcome.ok) options.onSuccess?.(outcome.result, values);
    },
  };
}
