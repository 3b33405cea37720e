import { svg } from '../lib/dom.js';

const SIZE = 200;
const RING = { inner: 54, outer: 96, gap: 0.025 };

const onCircle = (radius, angle) => [SIZE / 2 + radius * Math.sin(angle), SIZE / 2 - radius * Math.cos(angle)];

function ringCell(index, count) {
  const share = (2 * Math.PI) / Math.max(2, count);
  const [from, to] = [(index - 0.5) * share + RING.gap, (index + 0.5) * share - RING.gap];
  const { inner, outer } = RING;
  const d = `M${onCircle(outer, from)}A${outer},${outer} 0 0 1 ${onCircle(outer, to)}`
    + `L${onCircle(inner, to)}A${inner},${inner} 0 0 0 ${onCircle(inner, from)}Z`;
  return { shape: svg('path', { d }), centre: onCircle((inner + outer) / 2, index * share), fontSize: 11 };
}

function gridCell(index, rows, columns) {
  const side = SIZE / Math.max(rows, columns);
  const x = (SIZE - columns * side) / 2 + (index % columns) * side;
  const y = (SIZE - rows * side) / 2 + Math.floor(index / columns) * side;
  const shape = svg('rect', { x: x + 1, y: y + 1, width: side - 2, height: side - 2, rx: side / 6 });
  return { shape, centre: [x + side / 2, y + side / 2], fontSize: Math.min(11, side * 0.36) };
}

/** The electrodes as they sit, a ring or a grid. With no known layout they are in rows, in order. */
export function electrodeMap(layout, numbers) {
  const side = Math.ceil(Math.sqrt(numbers.length));
  const [rows, columns] = layout.match(/\d+/g)?.map(Number) ?? [Math.ceil(numbers.length / side), side];
  const cells = numbers.map((number, i) => {
    const { shape, centre: [x, y], fontSize } = layout === 'ring' ? ringCell(i, numbers.length) : gridCell(i, rows, columns);
    return svg('g', {}, shape, svg('text', { x, y, 'font-size': fontSize }, number));
  });
  const element = svg('svg', { class: 'map', viewBox: `0 0 ${SIZE} ${SIZE}`, role: 'img', 'aria-label': 'Activity at each electrode' },
    cells,
    layout === 'ring' && svg('text', { class: 'legend', x: SIZE / 2, y: SIZE / 2, 'font-size': 10 }, 'forearm'));
  const show = (history, isFaulty) => cells.forEach((cell, c) => {
    const heat = Math.min(1, (history.levels[c] ?? 0) / history.scale);
    cell.style.setProperty('--heat', `${Math.round(100 * heat)}%`);
    cell.setAttribute('class', isFaulty(c) ? 'faulty' : heat > 0.6 ? 'hot' : '');
  });
  return { element, show };
}
