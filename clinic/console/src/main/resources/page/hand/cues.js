import { gesturePicture } from '../drawing/gestures.js';
import { act } from '../lib/api.js';
import { button, card, hint, html, replace } from '../lib/dom.js';
import { report } from '../lib/forms.js';
import { isSimulated, latest } from '../lib/session.js';

const BEFORE_CALIBRATION = ['rest', 'close', 'open', 'flex', 'extend'];

/** Buttons that tell the simulated arm what to do. They are hidden for any other device. */
export function cueCard(scope) {
  const tiles = html('div', { class: 'tiles' });
  const element = card('Simulated arm', hint('The signal is generated. Choose what the arm does.'), tiles);
  element.hidden = true;

  const tile = (label) =>
    button([gesturePicture(label), html('span', {}, label)], () => report(act('cue', { label })), { class: 'tile', value: label });
  scope.onChange('status', (status) => [status.labels, latest.setup?.motions], ({ labels }) => {
    replace(tiles, (labels.length > 1 ? [...new Set(['rest', ...labels])] : BEFORE_CALIBRATION).map(tile));
  });
  scope.on('status', (status) => {
    element.hidden = !isSimulated(status);
    for (const one of tiles.children) one.setAttribute('aria-pressed', one.value === status.cue);
  });
  return element;
}
