'use client';

import clsx from 'clsx';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileInput } from '@/generated/graphql';
import { Notice } from '@/kit';

const MOST_MEGABYTES = 20;

interface FileDropProps {
  label: string;
  hint: string;
  onFile: (file: FileInput) => void;
}

/** Takes a file by click, keyboard or drop, and hands it on in the form that the API takes. */
export function FileDrop({ label, hint, onFile }: FileDropProps): ReactNode {
  const [over, setOver] = useState(false);
  const [problem, setProblem] = useState<string>();

  function take(file: File): void {
    setProblem(undefined);
    if (file.size > MOST_MEGABYTES * 1e6) {
      return setProblem(
        `${file.name} is larger than the limit of ${MOST_MEGABYTES} MB. Split it into smaller files.`,
      );
    }
    const reader = new FileReader();
    reader.onload = () =>
      onFile({ name: file.name, base64: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () =>
      setProblem(`${file.name} cannot be opened. Close it in other programs and try again.`);
    reader.readAsDataURL(file);
  }

  return (
    <div className="space-y-3">
      <div
        className={clsx(
          'relative flex flex-col items-center gap-1 rounded-lg border border-dashed px-4 py-8 text-center outline-offset-2 outline-accent has-focus-visible:outline-2',
          over ? 'border-accent bg-accent-soft' : 'border-line-strong hover:bg-subtle',
        )}
      >
        <FileUp aria-hidden className="mb-1 size-6 text-muted" />
        <span className="font-medium">{label}</span>
        <span className="text-[13px] text-muted">
          {hint}, up to {MOST_MEGABYTES} MB
        </span>
        {/* The browser's own control, stretched over the box, takes both clicks and drops. */}
        <input
          type="file"
          aria-label={label}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onDrop={() => setOver(false)}
          onChange={({ target }) => {
            if (target.files?.[0]) take(target.files[0]);
            // So that the same file can be chosen again once it is mended.
            target.value = '';
          }}
        />
      </div>
      {problem && <Notice tone="bad">{problem}</Notice>}
    </div>
  );
}
