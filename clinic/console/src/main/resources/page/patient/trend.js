import { html, svg } from '../lib/dom.js';
import { dateTime, scoreText } from '../lib/format.js';
import { caveatsOf } from '../tests/results.js';

const FULL_MARKS = { share: 1, 'of 100': 100 };
const PLOT = { left: 42, right: 288, top: 12, bottom: 98 };

/** A test's most telling score, one point for each time it was taken. Hollow points are simulated or unfinished. */
export function trend({ name, scores: [score] }, all) {
  const results = all.filter((result) => result[score.key] != null);
  if (results.length === 0) return null;
  const values = results.map((result) => result[score.key]);
  const most = FULL_MARKS[score.unit] ?? (Math.max(...values) || 1);
  const axis = score.unit === 'share' ? score : { unit: '' };
  const x = (i) => PLOT.left + ((i + 0.5) / values.length) * (PLOT.right - PLOT.left);
  const y = (value) => PLOT.bottom - (value / most) * (PLOT.bottom - PLOT.top);
  const level = (value) => [
    svg('line', { x1: PLOT.left, x2: PLOT.right, y1: y(value), y2: y(value) }),
    svg('text', { x: PLOT.left - 6, y: y(value) + 3, 'text-anchor': 'end' }, scoreText(axis, value)),
  ];
  const day = (result, at, anchor) =>
    svg('text', { x: at, y: PLOT.bottom + 16, 'text-anchor': anchor }, new Date(result.time).toLocaleDateString());
  const point = (result, i) =>
    svg('circle', { cx: x(i), cy: y(values[i]), r: 4, class: caveatsOf(result).length > 0 && 'hollow' },
      svg('title', {}, `${dateTime(result.time)}: ${scoreText(score, values[i])}`));
  const spoken = `${score.name}: ${values.map((value) => scoreText(score, value)).join(', ')}`;

  return html('figure', { class: 'trend' },
    html('figcaption', {}, html('strong', {}, name), score.name),
    svg('svg', { viewBox: '0 0 300 120', role: 'img', 'aria-label': spoken },
      [0, most / 2, most].map(level),
      day(results[0], PLOT.left, 'start'),
      day(results.at(-1), PLOT.right, 'end'),
      svg('polyline', { points: values.map((value, i) => [x(i), y(value)]).join(' ') }),
      results.map(point)));
}
