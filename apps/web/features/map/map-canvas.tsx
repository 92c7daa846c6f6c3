import clsx from 'clsx';
import { pointer } from 'd3-selection';
import { Maximize, Minus, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from 'react';
import { IconButton } from '@/kit';
import { countOf } from '@/lib/format';
import { useCarriers } from '@/lib/scope';
import { BaseMap } from './base-map';
import { ARROW_KEYS } from './directions';
import { type Layout, layOut } from './layout';
import type { Coordinates, MapTerminal, PlacedTerminal, Point } from './model';
import { unproject } from './projection';
import { Terminals } from './terminals';
import { useViewport } from './use-viewport';

interface MapCanvasProps {
  label: string;
  terminals: readonly MapTerminal[];
  selected?: readonly string[];
  onPick?: (code: string) => void;
  /** Called for a click on open ground. A schematic has no ground to click on. */
  onAddAt?: (coordinates: Coordinates) => void;
  /** Draws what lies under the terminals, given their positions in pixels and the one that is pointed at. */
  children: (terminals: PlacedTerminal[], pointedAt: string | undefined) => ReactNode;
}

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;

/** Terminals on a map of the world or on a schematic, to be panned and zoomed by mouse, touch or keyboard. */
export function MapCanvas({
  label,
  terminals,
  selected,
  onPick,
  children,
  ...props
}: MapCanvasProps): ReactNode {
  const carriers = useCarriers();
  const helpId = useId();
  const layout = useMemo(() => layOut(terminals), [terminals]);
  const [svg, setSvg] = useState<SVGSVGElement | null>(null);
  const [pointedAt, setPointedAt] = useState<string>();
  const { size, transform, zoomBy, panBy, reveal, fit } = useViewport(svg, layout.bounds);
  const onScreen = layout.terminals.map((terminal) => ({ ...terminal, at: transform.apply(terminal.at) }));
  const onAddAt = layout.geographic ? props.onAddAt : undefined;
  const pointed = terminals.find(({ code }) => code === pointedAt);

  const describe = ({ name, carriers: codes }: MapTerminal): string =>
    `${name}: ${codes.length > 1 ? 'shared' : 'served'} by ${codes.map(carriers.name).join(', ') || 'nobody yet'}`;

  function addAt(pixel: Point): void {
    const coordinates = unproject(transform.invert(pixel));
    if (coordinates) onAddAt?.(coordinates);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !size) return;
    const direction = ARROW_KEYS.get(event.key);
    if (direction) panBy([-PAN_STEP * direction[0], -PAN_STEP * direction[1]]);
    else if (event.key === '+' || event.key === '=') zoomBy(ZOOM_STEP);
    else if (event.key === '-') zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') fit();
    else if (event.key === 'Enter') addAt([size.width / 2, size.height / 2]);
    else return;
    event.preventDefault();
  }

  return (
    <div className="group/map relative min-w-0 overflow-hidden rounded-lg border bg-canvas">
      <svg
        ref={setSvg}
        role="application"
        aria-label={label}
        aria-describedby={helpId}
        tabIndex={0}
        onKeyDown={handleKey}
        onClick={(event) => addAt(pointer(event.nativeEvent, svg))}
        className={clsx(
          'peer block h-96 w-full touch-pan-y rounded-lg -outline-offset-2 select-none not-focus-visible:outline-none sm:h-128',
          onAddAt ? 'cursor-crosshair' : 'cursor-grab',
        )}
      >
        {size && (
          <>
            {/* The identity transform means that the view has not been fitted yet. */}
            {layout.geographic && transform.x !== 0 && <BaseMap transform={transform} size={size} />}
            {children(onScreen, pointedAt)}
            <Terminals
              terminals={onScreen}
              size={size}
              selected={selected}
              describe={describe}
              onPick={onPick}
              onPoint={setPointedAt}
              onFocus={(code) => reveal(layout.terminals.find((terminal) => terminal.code === code)!.at)}
            />
          </>
        )}
      </svg>
      {onAddAt && (
        <Plus
          aria-hidden
          className="pointer-events-none absolute inset-0 m-auto hidden size-6 text-accent peer-focus-visible:block"
        />
      )}
      <p
        id={helpId}
        className="pointer-events-none absolute top-2 left-2 mr-14 hidden rounded-md border bg-surface px-2 py-1 text-xs group-has-[svg:focus-visible,g:focus-visible]/map:block"
      >
        Arrow keys move, + and − zoom, 0 shows everything.{onAddAt && ' Enter adds a terminal at the centre.'}{' '}
        Tab goes to the terminals{onPick && ', where Enter picks one'}.
      </p>
      <div className="absolute top-2 right-2 flex flex-col rounded-md border bg-surface shadow-xs print:hidden">
        <IconButton label="Zoom in" icon={Plus} onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton label="Zoom out" icon={Minus} onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton label="Show everything" icon={Maximize} onClick={fit} />
      </div>
      <p
        className={clsx(
          'pointer-events-none absolute bottom-2 left-2 mr-2 rounded bg-surface/90 px-1.5 py-0.5',
          pointed ? 'text-[13px] shadow-sm' : 'text-[11px] text-muted',
        )}
      >
        {pointed ? describe(pointed) : footnote(layout)}
      </p>
    </div>
  );
}

function footnote({ geographic, unlocated }: Layout): string {
  if (!geographic) return 'A schematic, for want of coordinates: shared terminals are in the middle.';
  if (unlocated > 0) return `In a row at the bottom: ${countOf(unlocated, 'terminal')} without coordinates.`;
  return 'Borders: Natural Earth';
}
