import { scaleLinear } from 'd3-scale';
import type { Curve } from './curves.js';
import { percent } from './markdown.js';

export interface Chart {
  title: string;
  across: string;
  series: { name: string; curve: Curve }[];
}

const SIZE = { width: 640, height: 320 };
const PLOT = { left: 52, right: 616, top: 52, bottom: 272 };
/** A weak floor can put a range's lower end anywhere; the band is cut off here, and the table has the figure. */
const LOWEST_BAND = -0.25;
const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#332288', '#999933'];
const DASHES = ['none', '7 4', '2 3'];

/** Rates as lines, each with its proven range as a band. */
export function drawChart({ title, across, series }: Chart): string {
  const readings = series.flatMap(({ curve }) => curve);
  const xs = [...new Set(readings.map((reading) => reading.x))];
  const x = scaleLinear([Math.min(...xs), Math.max(...xs)], [PLOT.left, PLOT.right]);
  const ends = [0, ...readings.flatMap(({ value, low, high }) => [value, Math.max(low, LOWEST_BAND), high])];
  const y = scaleLinear([Math.min(...ends), Math.max(...ends)], [PLOT.bottom, PLOT.top])
    .nice(5)
    .clamp(true);
  const points = (curve: Curve, key: 'value' | 'low' | 'high'): string[] =>
    curve.map((reading) => `${x(reading.x).toFixed(1)},${y(reading[key]).toFixed(1)}`);
  const text = (left: number, top: number, anchor: string, content: string | number): string =>
    `<text x="${left.toFixed(1)}" y="${top.toFixed(1)}" text-anchor="${anchor}">${content}</text>`;
  const tickDigits = y.ticks(5).every((tick) => Math.abs(100 * tick - Math.round(100 * tick)) < 1e-9) ? 0 : 1;

  const parts = [
    `<title>${title}</title>`,
    `<rect width="${SIZE.width}" height="${SIZE.height}" fill="white"/>`,
    `<text x="12" y="24" font-size="14" font-weight="600">${title}</text>`,
    ...y
      .ticks(5)
      .flatMap((tick) => [
        `<path d="M${PLOT.left},${y(tick).toFixed(1)}H${PLOT.right}" stroke="${tick === 0 ? '#596173' : '#e2e5eb'}"/>`,
        text(PLOT.left - 8, y(tick) + 4, 'end', percent(tick, tickDigits)),
      ]),
    ...xs.map((tick) => text(x(tick), PLOT.bottom + 18, 'middle', tick)),
    text((PLOT.left + PLOT.right) / 2, SIZE.height - 10, 'middle', across),
    ...series.flatMap(({ name, curve }, index) => {
      const color = COLORS[index % COLORS.length];
      const stroke = `fill="none" stroke="${color}" stroke-width="2" stroke-dasharray="${DASHES[index % DASHES.length]}"`;
      const keyLeft = PLOT.right - 56 * (series.length - index) + 12;
      return [
        `<path d="M${[...points(curve, 'low'), ...points(curve, 'high').reverse()].join('L')}Z" fill="${color}" opacity="0.15"/>`,
        `<path d="M${points(curve, 'value').join('L')}" ${stroke}/>`,
        `<path d="M${keyLeft},20h22" ${stroke}/>`,
        text(keyLeft + 27, 24, 'start', name),
      ];
    }),
  ];
  const frame = `viewBox="0 0 ${SIZE.width} ${SIZE.height}" width="${SIZE.width}" font-family="sans-serif" font-size="12" fill="#1a1f2b"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${frame}>\n${parts.join('\n')}\n</svg>\n`;
}
