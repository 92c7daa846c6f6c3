import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { CarrierLabel, type Column, type FieldProps, type Option, SelectField } from '@/kit';
import { type CarrierSummary, useAlliance } from '@/lib/scope';

const optionsOf = (carriers: CarrierSummary[]): Option[] =>
  carriers.map(({ id, name }) => ({ value: id, label: name }));

interface CarrierChoice {
  /** A carrier's own; for a coordinator, the chosen one, if any. */
  carrier: CarrierSummary | undefined;
  /** The coordinator's control for choosing. */
  chooser: ReactNode;
}

/** Whose data a page shows. A link can choose with `?carrier=`. */
export function useCarrierChoice(nobody = 'All carriers'): CarrierChoice {
  const { carriers, ownCarrier } = useAlliance();
  const [chosen, choose] = useState(useSearchParams().get('carrier') ?? '');
  if (ownCarrier) return { carrier: ownCarrier, chooser: null };
  const options = [{ value: '', label: nobody }, ...optionsOf(carriers)];
  return {
    carrier: carriers.find(({ id }) => id === chosen),
    chooser: carriers.length > 0 && (
      <SelectField
        label="Show carrier"
        hideLabel
        value={chosen}
        onChange={choose}
        options={options}
        className="w-full sm:w-56"
      />
    ),
  };
}

/** Asks a coordinator whose record this is. A carrier's people are not asked. */
export function CarrierField(field: Omit<FieldProps<string>, 'label'>): ReactNode {
  const { carriers, isCoordinator } = useAlliance();
  return isCoordinator && <SelectField {...field} label="Carrier" required options={optionsOf(carriers)} />;
}

export const CARRIER_COLUMN: Column<{ carrier: { id: string; name: string } }> = {
  header: 'Carrier',
  cell: ({ carrier }) => <CarrierLabel carrier={carrier.id} name={carrier.name} oneLine />,
};
