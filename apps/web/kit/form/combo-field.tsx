'use client';

import { type ReactNode, useState } from 'react';
import { foldText } from '@/lib/fold-text';
import { Field, type FieldProps, type Option } from './field';
import { SuggestInput } from './suggest-input';

const spellingsOf = ({ label, description }: Option): string[] =>
  (typeof description === 'string' ? [label, description] : [label]).map(foldText);

/** The options that hold the text: those that equal it first, then those that begin with it. */
function search(options: readonly Option[], text: string): { matches: Option[]; exact: Option[] } {
  const sought = foldText(text);
  const where = (test: (spelling: string) => boolean): Option[] =>
    options.filter((option) => spellingsOf(option).some(test));
  const exact = where((spelling) => spelling === sought);
  const beginning = where((spelling) => spelling.startsWith(sought));
  return {
    exact,
    matches: [...new Set([...exact, ...beginning, ...where((spelling) => spelling.includes(sought))])],
  };
}

/** One of many options, found by typing its label or description in any case, with or without accents. */
export function ComboField({
  value,
  onChange,
  options,
  error,
  ...field
}: FieldProps<string> & { options: readonly Option[] }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const { matches, exact } = search(options, typed ?? '');

  function choose(chosen: string): void {
    setTyped(undefined);
    setProblem(undefined);
    onChange(chosen);
  }

  function leave(): void {
    if (typed === undefined) return;
    const candidates = exact.length > 0 ? exact : matches;
    if (typed.trim() === '') choose('');
    else if (candidates.length === 1) choose(candidates[0].value);
    else
      setProblem(candidates.length ? `Several match “${typed}”: choose one.` : `Nothing matches “${typed}”.`);
  }

  return (
    <Field {...field} error={problem ?? error}>
      {(control) => (
        <SuggestInput
          {...control}
          ref={(input) => input?.setCustomValidity(typed === undefined ? '' : 'Choose one from the list.')}
          text={typed ?? options.find((option) => option.value === value)?.label ?? ''}
          onType={(text) => {
            setTyped(text);
            setProblem(undefined);
          }}
          suggestions={typed ? matches : options}
          onPick={(option) => choose(option.value)}
          onBlur={leave}
        />
      )}
    </Field>
  );
}
