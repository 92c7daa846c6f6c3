'use client';

import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileInput, ImportKind } from '@/generated/graphql';
import { Button, Dialog, SelectField } from '@/kit';
import { useAlliance } from '@/lib/scope';
import { ChooseSource } from './choose-source';
import { KINDS } from './kinds';
import { Review } from './review';

interface ImportButtonProps {
  kind: ImportKind;
  roundId?: string;
  /** Without one, a coordinator is asked whose rows they are. */
  carrierId?: string | null;
  variant?: 'primary' | 'secondary';
}

/** Opens the import flow: choose a file or paste cells, check how they were read, then store them. */
export function ImportButton({ kind, roundId, carrierId, variant }: ImportButtonProps): ReactNode {
  const alliance = useAlliance();
  const [open, setOpen] = useState(false);
  const [file, setFile] = useState<FileInput>();
  const [pasted, setPasted] = useState('');
  const [chosen, setChosen] = useState<string>();
  const mustChoose = alliance.isCoordinator && !carrierId && kind !== 'TERMINALS' && kind !== 'LANES';
  const owner = mustChoose
    ? (chosen ?? (alliance.carriers.length === 1 ? alliance.carriers[0].id : ''))
    : carrierId;
  const destination = { kind, allianceId: alliance.id, roundId, carrierId: owner || undefined };
  const carrier = alliance.isCoordinator && alliance.carriers.find(({ id }) => id === carrierId);

  function close(): void {
    setOpen(false);
    setFile(undefined);
  }

  return (
    <>
      <Button icon={Upload} variant={variant} onClick={() => setOpen(true)}>
        Import
      </Button>
      <Dialog
        open={open}
        onClose={close}
        wide
        title={`${KINDS[kind].title}${carrier ? ` for ${carrier.name}` : ''}`}
        description={
          file ? 'Check how the table was read. Nothing is stored until you import it.' : KINDS[kind].needs
        }
      >
        {mustChoose && (
          <SelectField
            label="For carrier"
            className="sm:w-1/2 sm:pr-1.5"
            value={owner ?? ''}
            onChange={setChosen}
            options={[
              { value: '', label: 'As a column of the table says' },
              ...alliance.carriers.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        )}
        {file ? (
          <Review
            destination={destination}
            file={file}
            onBack={() => setFile(undefined)}
            onDone={() => {
              setPasted('');
              close();
            }}
          />
        ) : (
          <ChooseSource destination={destination} pasted={pasted} onPaste={setPasted} onFile={setFile} />
        )}
      </Dialog>
    </>
  );
}
