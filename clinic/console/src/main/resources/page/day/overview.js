import { html, replace } from '../lib/dom.js';
import { duration } from './clock.js';
import { bars, laneChart, line } from './lanes.js';

const BIN_PIXELS = 3;
const DRIFT_MILLIS = 61000;
const MARGIN = 0.02;

const timed = (things) => things.map((one) => ({ ...one, at: Date.parse(one.time) }));

const mostDrift = ({ drift }) => drift.reduce((most, one) => Math.max(most, one.drift), 0);

/** From a little before the first thing recorded to a little after the last. */
function rangeOf(day) {
  const spans = timed([...day.worn, ...day.holds, ...day.faults]);
  if (spans.length === 0) return { from: Date.parse(day.from), to: Date.parse(day.to) };
  const from = spans.reduce((least, { at }) => Math.min(least, at), Infinity);
  const to = spans.reduce((most, { at, seconds }) => Math.max(most, at + 1000 * seconds), 0);
  const margin = Math.max(1000, MARGIN * (to - from));
  return { from: from - margin, to: to + margin };
}

/** How many movements began in each few pixels. One alone is still a bar that can be seen. */
const histogram = (movements) => ({ pen, colour, x, top, height }) => {
  const counts = new Map();
  for (const { at } of movements) {
    const bin = Math.floor(x(at) / BIN_PIXELS);
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  const most = Math.max(...counts.values());
  pen.fillStyle = colour('accent');
  counts.forEach((count, bin) => pen.fillRect(bin * BIN_PIXELS, top + height, BIN_PIXELS - 1, -Math.max(4, (count / most) * (height - 4))));
};

/** A recording notes drift once a minute. A value lasts until the next, or until the band is taken off. */
const driftSteps = (day) => (lane) => {
  const full = Math.max(1, mostDrift(day));
  const points = timed(day.drift);
  for (const { at, seconds } of timed(day.worn)) {
    const end = at + 1000 * seconds;
    const before = points.findLast((point) => point.at <= at && point.at > at - DRIFT_MILLIS);
    const steps = [...(before ? [{ ...before, at }] : []), ...points.filter((point) => point.at > at && point.at < end)];
    line(lane,
      steps.flatMap((step, i) => [step.at, steps[i + 1]?.at ?? end]),
      steps.flatMap(({ drift }) => [drift / full, drift / full]),
      { ink: 'muted', filled: true });
  }
};

function figuresOf(day) {
  const figure = (name, value, more) => html('div', {}, html('dt', {}, name), html('dd', {}, value, more && html('small', {}, more)));
  const pauses = (name, all) =>
    figure(name, String(all.length), all.length > 0 && duration(all.reduce((sum, { seconds }) => sum + seconds, 0)));
  return [
    figure('Worn', duration(day.wornSeconds)),
    figure('Movements', String(day.movements.length)),
    pauses('Holds', day.holds),
    pauses('Faults', day.faults),
    day.drift.length > 0 ? figure('Drift', mostDrift(day).toFixed(2), 'at most') : figure('Drift', '–'),
  ];
}

/** A day's totals, and its lanes on the clock. */
export function overview(onPick) {
  const figures = html('dl', { class: 'totals' });
  const chart = laneChart('The day on the clock', onPick);
  return {
    element: html('div', {}, figures, chart.element),
    mark: (time) => chart.mark(time === null ? null : { from: time, to: time }),
    /** Of the movements, only those among the events are drawn. */
    show(day, events) {
      const marks = day.notes.filter(({ kind }) => kind === 'mark');
      replace(figures, figuresOf(day));
      chart.show(rangeOf(day), [
        { name: 'Worn', height: 14, paint: bars(day.worn, 'tip') },
        { name: 'Moved', height: 56, paint: histogram(events.filter(({ kind }) => kind === 'movement')) },
        { name: 'Holds', height: 14, paint: bars(day.holds, 'ghost') },
        { name: 'Faults', height: 14, paint: bars(day.faults, 'danger') },
        marks.length > 0 && { name: 'Marks', height: 14, paint: bars(marks, 'text') },
        day.drift.length > 0 && { name: 'Drift', height: 32, paint: driftSteps(day) },
      ].filter(Boolean));
    },
  };
}
