import { surface } from '../lib/canvas.js';
import { ticks } from './clock.js';

const AXIS_PIXELS = 22;
const GAP_PIXELS = 6;
const HEADING_PIXELS = 24;
const FONT = '12px Inter, -apple-system, "Segoe UI", Roboto, Arial, sans-serif';

const gutterFor = (width) => (width < 480 ? 66 : 84);

const heightOf = (lane) => (lane.heading ? HEADING_PIXELS : lane.height + (lane.gap ?? GAP_PIXELS));

function fitted(pen, text, width) {
  let kept = text;
  while (kept.length > 1 && pen.measureText(kept === text ? kept : `${kept}…`).width > width) kept = kept.slice(0, -1);
  return kept === text ? text : `${kept}…`;
}

function paintLane({ pen, colour, left, width, x, marks }, lane, top) {
  pen.font = lane.heading ? `600 ${FONT}` : FONT;
  pen.textAlign = 'left';
  pen.fillStyle = colour(lane.heading ? 'text' : 'muted');
  if (lane.heading) {
    pen.fillText(lane.heading, 0, top + HEADING_PIXELS / 2);
    return;
  }
  pen.fillText(fitted(pen, lane.name, left - 2), 0, top + lane.height / 2);
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width - left, lane.height);
  pen.clip();
  pen.fillStyle = colour('well');
  pen.fill();
  pen.fillStyle = colour('line');
  marks.forEach(({ time }) => pen.fillRect(Math.round(x(time)), top, 1, lane.height));
  const y = (share) => top + lane.height - 2 - share * (lane.height - 4);
  lane.paint({ pen, colour, x, y, top, height: lane.height, left, right: width });
  pen.restore();
}

/**
 * Lanes above one axis of clock time. A lane is `{heading}` or `{name, height, paint}`.
 * @param onPick gets the time that was clicked, and how many milliseconds a pixel is
 */
export function laneChart(label, onPick) {
  let shown = null;
  let marked = null;
  const { element, paint } = surface({ class: 'lane-chart', 'aria-label': label }, ({ pen, width, height, colour }) => {
    if (!shown) return;
    const left = gutterFor(width);
    const x = (time) => left + ((time - shown.from) / (shown.to - shown.from)) * (width - left);
    const marks = ticks(shown, width - left);
    pen.textBaseline = 'middle';
    let top = 0;
    for (const lane of shown.lanes) {
      paintLane({ pen, colour, left, width, x, marks }, lane, top);
      top += heightOf(lane);
    }
    pen.font = FONT;
    pen.textAlign = 'center';
    pen.fillStyle = colour('muted');
    for (const { time, text } of marks) {
      if (x(time) + pen.measureText(text).width / 2 <= width) pen.fillText(text, x(time), height - AXIS_PIXELS / 2);
    }
    if (!marked) return;
    const [start, end] = [marked.from, marked.to].map((time) => Math.max(left + 1, Math.min(width - 1, x(time))));
    const first = shown.lanes[0].heading ? HEADING_PIXELS : 0;
    pen.fillStyle = colour('text');
    [start, end].forEach((edge) => pen.fillRect(Math.round(edge) - 1, first, end > start ? 1 : 2, top - first));
    pen.globalAlpha = 0.07;
    pen.fillRect(start, first, end - start, top - first);
    pen.globalAlpha = 1;
  });
  element.addEventListener('click', ({ offsetX }) => {
    const left = gutterFor(element.clientWidth);
    if (!shown || offsetX < left) return;
    const perPixel = (shown.to - shown.from) / (element.clientWidth - left);
    onPick(shown.from + (offsetX - left) * perPixel, perPixel);
  });
  return {
    element,
    show(range, lanes) {
      shown = { from: range.from, to: range.to, lanes };
      element.style.height = `${lanes.reduce((sum, lane) => sum + heightOf(lane), AXIS_PIXELS)}px`;
      paint();
    },
    /** Shades from one time to another, or draws a line if they are the same. Null takes it away. */
    mark(range) {
      marked = range;
      paint();
    },
  };
}

/** A lane's painter for things that each have a `time` and `seconds`. The briefest is still seen. */
export const bars = (spans, ink) => ({ pen, colour, x, top, height }) => {
  pen.fillStyle = colour(ink);
  for (const { time, seconds } of spans) {
    const [start, end] = [0, seconds].map((later) => x(Date.parse(time) + 1000 * later));
    pen.fillRect(start, top, Math.max(2, end - start), height);
  }
};

/** Draws values from 0 to 1 at their times. A null breaks the line. */
export function line({ pen, colour, x, y }, times, values, { ink, dashed, filled }) {
  const runs = [[]];
  values.forEach((value, i) => (value === null ? runs.push([]) : runs.at(-1).push([x(times[i]), y(Math.max(0, Math.min(1, value)))])));
  Object.assign(pen, { strokeStyle: colour(ink), fillStyle: colour(ink), lineWidth: filled ? 1.2 : 2, lineJoin: 'round', lineCap: 'round' });
  pen.setLineDash(dashed ? [2, 5] : []);
  for (const run of runs.filter(({ length }) => length > 0)) {
    pen.beginPath();
    [run[0], ...run].forEach((point) => pen.lineTo(...point));
    pen.stroke();
    if (!filled) continue;
    [run.at(-1), run[0]].forEach(([across]) => pen.lineTo(across, y(0)));
    pen.globalAlpha = 0.3;
    pen.fill();
    pen.globalAlpha = 1;
  }
}
