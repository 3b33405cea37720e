import { gesturePicture } from '../drawing/gestures.js';
import { labelsOf } from '../hand/fitting.js';
import { act } from '../lib/api.js';
import { button, card, html, replace, row } from '../lib/dom.js';
import { field, form, input, numberInput, submit } from '../lib/forms.js';

const USUAL = ['rest', 'close', 'open', 'flex', 'extend', 'pronate', 'supinate'];
const OFFERED = [...USUAL, 'pinch', 'lateral', 'point', 'tripod'];

/** The form that starts a cued round. */
export function roundCard(scope) {
  const offered = new Set(OFFERED);
  const chosen = new Set(USUAL);
  const tiles = html('div', { class: 'tiles', role: 'group', 'aria-label': 'Gestures to record' });
  const own = input('labels', '', { placeholder: 'such as close+pronate' });

  const tile = (label) => html('label', { class: 'tile' },
    html('input', {
      type: 'checkbox',
      'aria-label': label,
      checked: chosen.has(label),
      onchange: (event) => (event.target.checked ? chosen.add(label) : chosen.delete(label)),
    }),
    gesturePicture(label),
    html('span', {}, label));
  const showTiles = () => replace(tiles, [...offered].map(tile));

  const addOwn = () => {
    const label = own.value.trim();
    if (label === '') return;
    offered.add(label);
    chosen.add(label);
    own.value = '';
    showTiles();
  };
  own.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    addOwn();
  });

  scope.onChange('setup', (setup) => [labelsOf(setup), setup.fitting.motions], (setup) => {
    labelsOf(setup).forEach((label) => offered.add(label));
    showTiles();
  });
  const start = (values) => {
    addOwn();
    return act('calibrate', { ...Object.fromEntries(values), labels: [...offered].filter((label) => chosen.has(label)) });
  };
  return card('Record a round', form({}, start,
    tiles,
    html('div', { class: 'fields' },
      field('Repetitions', numberInput('repetitions', 3)),
      field('Hold for (s)', numberInput('seconds', 3)),
      field('Rest for (s)', numberInput('rest', 2)),
      html('div', { class: 'joined' }, field('Another gesture', own), button('Add', addOwn))),
    row(submit('Start the round'))));
}
