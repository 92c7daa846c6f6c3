import type { ReactNode } from 'react';
import { Editable, type FieldProps, NumberField } from '@/kit';
import { useFormat } from '@/lib/format';

interface Position {
  lat: number | null;
  lon: number | null;
}

interface EditablePositionProps {
  terminal: Position & { name: string; viewerMayEdit: boolean };
  onSave: (position: Position) => Promise<unknown>;
}

/** Latitude and longitude are edited together: a terminal has both or neither. */
export function EditablePosition({
  terminal: { lat, lon, name, viewerMayEdit },
  onSave,
}: EditablePositionProps): ReactNode {
  const format = useFormat();
  const degrees = (value: number, [positive, negative]: string): string =>
    `${format.number(Math.abs(value))}° ${value < 0 ? negative : positive}`;
  const display = lat === null || lon === null ? 'None' : `${degrees(lat, 'NS')}, ${degrees(lon, 'EW')}`;
  return (
    <Editable<Position>
      label={`Position of ${name}`}
      value={{ lat, lon }}
      display={display}
      readOnly={!viewerMayEdit}
      onSave={onSave}
    >
      {(field) => <PositionFields {...field} />}
    </Editable>
  );
}

function PositionFields({ value, onChange, hint }: FieldProps<Position>): ReactNode {
  return (
    <>
      <NumberField
        label="Latitude"
        unit="° N"
        value={value.lat}
        onChange={(lat) => onChange({ ...value, lat })}
      />
      <NumberField
        label="Longitude"
        unit="° E"
        hint={hint ?? 'South and west are negative.'}
        value={value.lon}
        onChange={(lon) => onChange({ ...value, lon })}
      />
    </>
  );
}
