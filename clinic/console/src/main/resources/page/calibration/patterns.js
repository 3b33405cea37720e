import { get } from '../lib/api.js';
import { card, hint, html, replace, svg } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { report } from '../lib/forms.js';
import { latest } from '../lib/session.js';
import { sharesOf, WORTH_TELLING } from './confusion.js';

const RADIUS = 44;
const MOST_SPOKES = 8;

function pointAt(radius, channel, channels) {
  const angle = (2 * Math.PI * channel) / channels;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)].map((value) => value.toFixed(1));
}

/** The radius is the root of the amplitude, so that a weak gesture still has a shape. */
const outline = (amplitudes, most) => amplitudes
  .map((amplitude, c) => pointAt(RADIUS * Math.min(1.15, Math.sqrt(amplitude / most)), c, amplitudes.length))
  .join(' ');

function spokes(numbers) {
  const every = Math.ceil(numbers.length / MOST_SPOKES);
  return numbers.map((number, c) => {
    const [[x2, y2], [x, y]] = [RADIUS, RADIUS + 9].map((radius) => pointAt(radius, c, numbers.length));
    return c % every === 0 && [svg('line', { x2, y2 }), svg('text', { x, y }, number)];
  });
}

/** The gesture that this one is most often taken for, if that is often. */
function rivalOf(label, { labels = [], windows = [] }) {
  const shares = sharesOf(windows[labels.indexOf(label)] ?? []) ?? [];
  return labels
    .map((other, j) => ({ label: other, share: shares[j] }))
    .filter((other) => other.label !== label && other.share >= WORTH_TELLING)
    .sort((a, b) => b.share - a.share)[0];
}

/** Each gesture's pattern around the band, with the one that it is taken for and the live one laid over it. */
export function patternsCard(scope) {
  const list = html('div', { class: 'patterns' });
  const key = (kind, text) => html('span', { class: `key ${kind}` }, text);
  const element = card('Patterns around the band',
    hint('Further out is more activity at that electrode. Gestures of one shape get confused: make one of them differently, and redo it.'),
    html('p', { class: 'hint keys' }, key('own', 'as recorded'), key('rival', 'taken for'), key('live', 'the arm now')),
    list);
  element.hidden = true;
  let patterns = { labels: [], amplitudes: [] };
  let confusion = {};
  let most = 1;

  function figure(label) {
    const rival = rivalOf(label, confusion);
    const shape = (kind, of) =>
      svg('polygon', { class: kind, points: outline(patterns.amplitudes[patterns.labels.indexOf(of)] ?? [], most) });
    return html('figure', { 'data-label': label },
      svg('svg', { viewBox: '-60 -60 120 120', role: 'img', 'aria-label': `The pattern of ${label}` },
        svg('circle', { r: RADIUS }), spokes(latest.setup.channels),
        shape('own', label), rival && shape('rival', rival.label), svg('polygon', { class: 'live' })),
      html('figcaption', {}, html('strong', {}, label), rival && html('small', {}, `${percent(rival.share)} taken for ${rival.label}`)));
  }

  function draw() {
    most = Math.max(...patterns.amplitudes.flat()) || 1;
    element.hidden = patterns.labels.length === 0;
    replace(list, patterns.labels.map(figure));
  }

  scope.on('setup', (setup) => report(get('patterns').then((loaded) => {
    if (setup !== latest.setup) return;
    patterns = loaded;
    draw();
  })));
  scope.on('status', ({ pattern }) => {
    const points = latest.flowing ? outline(pattern, most) : '';
    for (const one of list.children) {
      one.querySelector('.live').setAttribute('points', points);
      one.classList.toggle('chosen', one.dataset.label === latest.decision?.label);
    }
  });
  return {
    element,
    showConfusion(scores) {
      confusion = scores;
      draw();
    },
  };
}
