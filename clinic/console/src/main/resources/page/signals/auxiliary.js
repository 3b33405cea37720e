import { surface } from '../lib/canvas.js';
import { card, hint } from '../lib/dom.js';

const SECONDS = 5;
const LANE = 26;
const GUTTER = 112;
const VALUE = 56;

function paintLane({ pen, width, colour }, name, samples, middle) {
  const values = samples.map(({ values: all }) => all[name]).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  // A steady channel is not blown up to its last digit.
  const span = Math.max(high - low, 0.05 * Math.max(Math.abs(low), Math.abs(high)), 1e-9);
  const last = samples.at(-1);
  pen.fillStyle = colour('muted');
  pen.textAlign = 'left';
  pen.fillText(name, 0, middle, GUTTER - 6);
  pen.textAlign = 'right';
  pen.fillText(Number.isFinite(last.values[name]) ? Number(last.values[name].toPrecision(3)) : 'stopped', width, middle, VALUE - 4);
  pen.strokeStyle = colour('accent');
  pen.beginPath();
  let joined = false;
  for (const { time, values: all } of samples) {
    const x = width - VALUE - ((last.time - time) / SECONDS) * (width - VALUE - GUTTER);
    if (Number.isFinite(all[name])) pen[joined ? 'lineTo' : 'moveTo'](x, middle - ((all[name] - (low + high) / 2) / span) * (LANE - 6));
    joined = Number.isFinite(all[name]);
  }
  pen.stroke();
}

/** A lane for each auxiliary channel. It is hidden while there are none. */
export function auxiliaryCard(scope) {
  let samples = [];
  const names = () => Object.keys(samples.at(-1)?.values ?? {});
  const lanes = surface({ class: 'lanes', 'aria-label': 'The auxiliary channels' }, (canvas) => {
    Object.assign(canvas.pen, { font: '12px sans-serif', textBaseline: 'middle', lineWidth: 1.5 });
    names().forEach((name, i) => paintLane(canvas, name, samples, (i + 0.5) * LANE));
  });
  const element = card('Other sensors', hint(`The last ${SECONDS} s, each channel at a scale of its own.`), lanes.element);
  element.hidden = true;

  scope.on('signal', ({ firstBin, binSeconds, auxiliary }) => {
    const time = firstBin * binSeconds;
    samples = [...samples.filter((old) => old.time < time && old.time >= time - SECONDS), { time, values: auxiliary }];
    element.hidden = names().length === 0;
    lanes.element.style.height = `${LANE * names().length}px`;
    lanes.paint();
  });
  return element;
}
