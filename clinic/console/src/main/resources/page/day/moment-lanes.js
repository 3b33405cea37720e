import { bars, line } from './lanes.js';

const MOST_NAMED_CHANNELS = 16;
const SIGNAL_PIXELS = 176;
const BASIC_JOINTS = 3;

/** All channels share one scale, about each one's own middle. A lone spike is cut off. */
function signalLanes({ channels, least, greatest }, { from, to }) {
  const known = (values) => values.filter((value) => value !== null).sort((one, other) => one - other);
  const middles = least.map((lows, c) => known(lows.map((low, i) => (low === null ? null : (low + greatest[c][i]) / 2))))
    .map((values) => values[values.length >> 1]);
  const reach = Math.max(...greatest.map((highs, c) => (known(highs).at(-3) ?? middles[c]) - middles[c]).filter(Number.isFinite)) || 1;
  const named = Math.ceil(channels.length / MOST_NAMED_CHANNELS) * (channels.length > MOST_NAMED_CHANNELS ? 2 : 1);
  return channels.map((number, c) => ({
    name: c % named === 0 ? String(number) : '',
    height: Math.max(channels.length > MOST_NAMED_CHANNELS ? 5 : 14, Math.min(40, Math.floor(SIGNAL_PIXELS / channels.length))),
    gap: c === channels.length - 1 ? 6 : 0,
    paint: ({ pen, colour, x, top, height }) => {
      const step = (x(to) - x(from)) / least[c].length;
      const y = (value) => top + (height / 2) * (1 - (value - middles[c]) / reach);
      pen.fillStyle = colour('accent');
      pen.beginPath();
      least[c].forEach((low, i) => low !== null && pen.rect(x(from) + i * step, y(greatest[c][i]) - 0.4, step, y(low) - y(greatest[c][i]) + 0.8));
      pen.fill();
    },
  }));
}

/** A lane for each name of one part of the runs: what was recorded, and dashed over it what the other pipeline gives. */
function comparedLanes(part, names, { recorded, other }, from, height) {
  const draw = (lane, run, name, style, wanted = () => true) => run && Object.hasOwn(run[part], name)
    && line(lane, run.seconds.map((second) => from + 1000 * second), run[part][name].map((value, i) => (wanted(i) ? value : null)), style);
  return names.map((name) => ({
    name,
    height,
    gap: 3,
    paint: (lane) => {
      if (part === 'scores') draw(lane, recorded, name, { ink: 'accent', filled: true }, (i) => recorded.acted[i] === name);
      draw(lane, recorded, name, { ink: 'accent' });
      draw(lane, other, name, { ink: 'ghost', dashed: true });
    },
  }));
}

/** The signal, the scores and the joints of a moment. Of the further joints, only those that moved are drawn. */
export function lanesOf(moment, range) {
  const runs = [moment.recorded, moment.other].filter(Boolean);
  const namesOf = (part) => [...new Set(runs.flatMap((run) => Object.keys(run[part])))];
  const moved = (id) => runs.some(({ movements }) => movements.some(({ joint }) => joint === id));
  const pauses = (name, ink) => moment.recorded[name].length > 0 && { name, height: 14, paint: bars(moment.recorded[name], ink) };
  return [
    { heading: 'Signal' },
    ...signalLanes(moment.signal, range),
    namesOf('scores').length > 0 && { heading: 'Scores, filled where they were acted on' },
    ...comparedLanes('scores', namesOf('scores'), moment, range.from, 24),
    { heading: 'Joints' },
    ...comparedLanes('joints', namesOf('joints').filter((id, i) => i < BASIC_JOINTS || moved(id)), moment, range.from, 34),
    pauses('holds', 'ghost'),
    pauses('faults', 'danger'),
  ].filter(Boolean);
}
