import { select } from 'd3-selection';
import {
  zoom,
  zoomIdentity,
  zoomTransform,
  type D3ZoomEvent,
  type ZoomBehavior,
  type ZoomTransform,
} from 'd3-zoom';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Bounds } from './layout';
import type { Point, Size } from './model';

export interface Viewport {
  /** Undefined until the element has been measured. */
  size: Size | undefined;
  /** From the map's units to pixels. */
  transform: ZoomTransform;
  zoomBy(factor: number): void;
  panBy(pixels: Point): void;
  /** Moves the view, if it must, so that a point in the map's units is in sight. */
  reveal(point: Point): void;
  fit(): void;
}

/** From the whole world on a phone to a few kilometres across. */
const SCALE_EXTENT: [number, number] = [0.25, 4000];
const EDGE = 16;

/** Panning and zooming by mouse, touch and call. The view fits `bounds` until the reader moves it. */
export function useViewport(element: SVGSVGElement | null, bounds: Bounds): Viewport {
  const [behavior] = useState(createZoom);
  const [size, setSize] = useState<Size>();
  const [transform, setTransform] = useState(zoomIdentity);
  const [movedByReader, setMovedByReader] = useState(false);

  useEffect(() => {
    if (!element) return;
    behavior.on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => {
      setTransform(event.transform);
      if (event.sourceEvent) setMovedByReader(true);
    });
    const selection = select(element).call(behavior).on('dblclick.zoom', null);
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0) setSize({ width: contentRect.width, height: contentRect.height });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      selection.on('.zoom', null);
    };
  }, [element, behavior]);

  function fit(): void {
    if (!element || !size) return;
    behavior.transform(select(element), fitting(bounds, size));
    setMovedByReader(false);
  }

  const refit = useEffectEvent(() => {
    if (!movedByReader) fit();
  });
  const boundsKey = bounds.join();
  useEffect(() => refit(), [boundsKey, size]);

  function move(change: (element: SVGSVGElement) => void): void {
    if (!element) return;
    change(element);
    setMovedByReader(true);
  }

  return {
    size,
    transform,
    fit,
    zoomBy: (factor) => move((svg) => behavior.scaleBy(select(svg), factor)),
    panBy: ([x, y]) =>
      move((svg) => behavior.translateBy(select(svg), x / zoomTransform(svg).k, y / zoomTransform(svg).k)),
    reveal(point) {
      const [x, y] = transform.apply(point);
      const inSight = size && x > EDGE && x < size.width - EDGE && y > EDGE && y < size.height - EDGE;
      if (!inSight) move((svg) => behavior.translateTo(select(svg), ...point));
    },
  };
}

function createZoom(): ZoomBehavior<SVGSVGElement, unknown> {
  return zoom<SVGSVGElement, unknown>().scaleExtent(SCALE_EXTENT).clickDistance(4).filter(isMapGesture);
}

/** The wheel and a single finger scroll the page, as they do everywhere else on it. */
function isMapGesture(event: Event): boolean {
  if (event instanceof WheelEvent) {
    return event.ctrlKey || event.metaKey || (event.currentTarget as Element).matches(':focus-within');
  }
  return event instanceof MouseEvent ? event.button === 0 : (event as TouchEvent).touches.length > 1;
}

function fitting([[left, top], [right, bottom]]: Bounds, { width, height }: Size): ZoomTransform {
  const padding = Math.min(64, width / 8);
  const scale = Math.min((width - 2 * padding) / (right - left), (height - 1.5 * padding) / (bottom - top));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(Math.max(SCALE_EXTENT[0], Math.min(SCALE_EXTENT[1], scale)))
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}
