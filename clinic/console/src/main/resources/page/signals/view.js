import { cueCard } from '../hand/cues.js';
import { surface } from '../lib/canvas.js';
import { card, hint, html, replace, setText, stack } from '../lib/dom.js';
import { unitName } from '../lib/format.js';
import { latest } from '../lib/session.js';
import { auxiliaryCard } from './auxiliary.js';
import { SignalHistory } from './history.js';
import { electrodeMap } from './map.js';
import { qualityCard } from './quality.js';
import { HEADROOM, paintTraces } from './traces.js';

export function signalsView(scope) {
  let history = null;
  let map = null;
  let fresh = false;
  const numbers = () => latest.setup?.channels ?? [];
  const isFaulty = (c) => latest.status?.badChannels.includes(numbers()[c]);
  const scaleNote = hint('Waiting for signal…');
  const mapHolder = html('div');
  const traces = surface({ class: 'traces', 'aria-label': 'The raw signal of each channel' },
    (canvas) => history && paintTraces(canvas, history, numbers(), isFaulty));

  scope.onChange('setup', (setup) => [setup.channels, latest.status.signal], (setup) => {
    map = electrodeMap(latest.status.signal.layout, setup.channels);
    replace(mapHolder, map.element);
  });
  scope.on('signal', (signal) => {
    if (!history?.fits(signal)) history = new SignalHistory(signal);
    history.add(signal, isFaulty);
    fresh = true;
  });
  scope.on('flowing', (flowing) => {
    if (flowing) return;
    fresh = false;
    traces.paint();
    map?.show(null, isFaulty);
    setText(scaleNote, 'No signal is coming. This is the last that came.');
  });
  scope.eachFrame(() => {
    if (!fresh) return;
    fresh = false;
    traces.paint();
    map?.show(history, isFaulty);
    const range = Number((HEADROOM * history.scale).toPrecision(2));
    setText(scaleNote, `The last 5 s, before any filter. Each lane spans ±${range} ${unitName(latest.status?.signal.unit ?? '')}`);
  });

  return [
    stack(card('Raw signal', scaleNote, traces.element), auxiliaryCard(scope), cueCard(scope)),
    stack(card('Muscle activity', mapHolder), qualityCard(scope)),
  ];
}
