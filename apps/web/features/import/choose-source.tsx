'use client';

import type { ReactNode } from 'react';
import { downloadPath } from '@/features/export/download-path';
import type { FileInput } from '@/generated/graphql';
import { Button, TextAreaField, TextLink } from '@/kit';
import { FileDrop } from './file-drop';
import type { Destination } from './use-preview';

interface ChooseSourceProps {
  destination: Destination;
  pasted: string;
  onPaste: (text: string) => void;
  onFile: (file: FileInput) => void;
}

export function ChooseSource({ destination, pasted, onPaste, onFile }: ChooseSourceProps): ReactNode {
  const { kind, allianceId, carrierId } = destination;
  // The sheet of actual volumes already lists the planned orders, which makes it the better template.
  const template = (format: string): string =>
    kind === 'ACTUALS'
      ? downloadPath(`actuals.${format}`, destination)
      : downloadPath(`${kind.toLowerCase()}-template.${format}`, { allianceId, carrierId });

  return (
    <>
      <FileDrop
        label="Choose a file, or drop it here"
        hint="Excel, OpenDocument, CSV or TSV"
        onFile={onFile}
      />
      <TextAreaField
        label="Or paste cells from a spreadsheet"
        hint="Include the row of headers."
        rows={4}
        value={pasted}
        onChange={onPaste}
      />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-[13px] text-muted">
          Your own headers will do. Or start from a template:{' '}
          <TextLink href={template('xlsx')} download>
            Excel
          </TextLink>
          ,{' '}
          <TextLink href={template('csv')} download>
            CSV
          </TextLink>
          .
        </p>
        <Button
          variant="primary"
          disabled={pasted.trim() === ''}
          onClick={() => onFile({ name: 'Pasted cells', text: pasted })}
        >
          Read pasted cells
        </Button>
      </div>
    </>
  );
}
