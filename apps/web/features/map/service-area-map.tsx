import { type ReactNode, useState } from 'react';
import { Legend, LegendKey } from './legend';
import { MapCanvas } from './map-canvas';
import { Marker } from './marker';
import type { Coordinates, MapTerminal } from './model';
import { ServiceAreas } from './service-areas';

interface ServiceAreaMapProps {
  terminals: readonly MapTerminal[];
  carriers: readonly string[];
  /** The carrier whose service area is being edited. */
  editing?: string;
  onPick?: (code: string) => void;
  onAddAt?: (coordinates: Coordinates) => void;
}

/** Who serves which terminal, and where freight can change hands. */
export function ServiceAreaMap({
  terminals,
  carriers,
  editing,
  onPick,
  onAddAt,
}: ServiceAreaMapProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const served = terminals.filter((terminal) => editing !== undefined && terminal.carriers.includes(editing));
  return (
    <div className="space-y-2">
      <MapCanvas
        label="Map of terminals and service areas"
        terminals={terminals}
        selected={served.map(({ code }) => code)}
        onPick={onPick}
        onAddAt={onAddAt}
      >
        {(placed) => <ServiceAreas terminals={placed} carriers={carriers} emphasis={chosen ?? editing} />}
      </MapCanvas>
      <Legend carriers={carriers} chosen={chosen} onChoose={setChosen}>
        {terminals.some((terminal) => terminal.carriers.length === 0) && (
          <LegendKey label="Served by nobody">
            <Marker colors={[]} />
          </LegendKey>
        )}
      </Legend>
    </div>
  );
}
