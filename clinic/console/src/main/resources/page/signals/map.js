import { svg } from '../lib/dom.js';

const SIZE = 200;
const FONT = 10;
const LEAST_ROW = 14;
const RING = { inner: 54, outer: 96, gap: 0.025 };

const onCircle = (radius, angle) => [SIZE / 2 + radius * Math.sin(angle), SIZE / 2 - radius * Math.cos(angle)];

function ringCell(index, count) {
  const share = (2 * Math.PI) / Math.max(2, count);
  const [from, to] = [(index - 0.5) * share + RING.gap, (index + 0.5) * share - RING.gap];
  const { inner, outer } = RING;
  const d = `M${onCircle(outer, from)}A${outer},${outer} 0 0 1 ${onCircle(outer, to)}`
    + `L${onCircle(inner, to)}A${inner},${inner} 0 0 0 ${onCircle(inner, from)}Z`;
  return { shape: svg('path', { d }), centre: onCircle((inner + outer) / 2, index * share) };
}

function gridCell(index, columns, { width, height }) {
  const [x, y] = [(index % columns) * width, Math.floor(index / columns) * height];
  const shape = svg('rect', { x: x + 0.5, y: y + 0.5, width: width - 1, height: height - 1, rx: 2 });
  return { shape, centre: [x + width / 2, y + height / 2] };
}

/** The electrodes as they sit, a ring or a grid. With no known layout they are in rows, in order. */
export function electrodeMap(layout, numbers) {
  const side = Math.ceil(Math.sqrt(numbers.length));
  const [rows, columns] = layout.match(/\d+/g)?.map(Number) ?? [Math.ceil(numbers.length / side), side];
  const ring = layout === 'ring';
  const cell = { width: SIZE / columns, height: Math.max(LEAST_ROW, SIZE / Math.max(rows, columns)) };
  // Where the numbers do not fit side by side, some are left out, and none is shrunk.
  const room = ring ? (Math.PI * (RING.inner + RING.outer)) / numbers.length : cell.width;
  const every = Math.ceil((0.65 * FONT * String(numbers.at(-1)).length) / room);
  const cells = numbers.map((number, i) => {
    const { shape, centre: [x, y] } = ring ? ringCell(i, numbers.length) : gridCell(i, columns, cell);
    return svg('g', {}, shape, (ring ? i : i % columns) % every === 0 && svg('text', { x, y, 'font-size': FONT }, number));
  });
  const viewBox = `0 0 ${SIZE} ${ring ? SIZE : rows * cell.height}`;
  const element = svg('svg', { class: 'map', viewBox, role: 'img', 'aria-label': 'Activity at each electrode' },
    cells,
    ring && svg('text', { class: 'legend', x: SIZE / 2, y: SIZE / 2, 'font-size': FONT }, 'forearm'));
  const show = (history, isFaulty) => cells.forEach((cell, c) => {
    const heat = history ? Math.min(1, (history.levels[c] ?? 0) / history.scale) : 0;
    cell.style.setProperty('--heat', `${Math.round(100 * heat)}%`);
    cell.setAttribute('class', isFaulty(c) ? 'faulty' : heat > 0.6 ? 'hot' : '');
  });
  return { element, show };
}
