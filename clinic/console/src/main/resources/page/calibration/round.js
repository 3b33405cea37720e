import { gesturePicture } from '../drawing/gestures.js';
import { toast } from '../frame/toast.js';
import { act, Refusal } from '../lib/api.js';
import { button, card, html, replace, row } from '../lib/dom.js';
import { Caution, field, form, input, numberInput, submit } from '../lib/forms.js';
import { furtherJoints } from '../lib/joints.js';
import { isRest, labelsOf, meansRest, sameGesture } from '../lib/labels.js';
import { latest } from '../lib/session.js';
import { faultsOf } from '../signals/quality.js';

const USUAL = ['rest', 'close', 'open', 'flex', 'extend', 'pronate', 'supinate'];
const OFFERED = [...USUAL, 'pinch', 'lateral', 'point', 'tripod'];

const TIMING = { repetitions: 3, seconds: 3, rest: 2 };

/** Why a round of these labels would give a poor model; empty if nothing speaks against it. */
function doubtAbout(labels) {
  const faults = faultsOf(latest.status);
  if (faults) return `${faults} What is recorded now will lack that signal.`;
  const hasRest = [...labels, ...labelsOf(latest.setup)].some((label) => isRest(label) || meansRest(label));
  return hasRest ? '' : 'Without rest, the model takes a relaxed arm for a gesture, and the hand moves by itself.';
}

/** The form that starts a cued round. It offers the wearer's own gestures until it is edited. */
export function roundCard(scope) {
  let offered = OFFERED;
  let chosen = new Set(USUAL);
  let edited = false;
  const tiles = html('div', { class: 'tiles', role: 'group', 'aria-label': 'Gestures to record' });
  const own = input('labels', '', { placeholder: 'such as close+pronate' });

  const tile = (label) => html('label', { class: 'tile' },
    html('input', {
      type: 'checkbox',
      'aria-label': label,
      checked: chosen.has(label),
      onchange: (event) => {
        edited = true;
        chosen[event.target.checked ? 'add' : 'delete'](label);
      },
    }),
    gesturePicture(label),
    html('span', { class: /\p{L}{10}/u.test(label) && 'long' }, label));
  const showTiles = () => replace(tiles, offered.map(tile));

  const addOwn = () => {
    const typed = own.value.trim();
    if (typed === '') return;
    const known = offered.find((label) => sameGesture(label, typed));
    if (known) toast(`“${typed}” is here already as “${known}”, which is now ticked`);
    else offered = [...offered, typed];
    chosen.add(known ?? typed);
    edited = true;
    own.value = '';
    showTiles();
  };
  own.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    addOwn();
  });

  scope.onChange('setup', (setup) => [labelsOf(setup), setup.fitting.motions, setup.motions], (setup) => {
    const kept = labelsOf(setup);
    const asKept = (label) => kept.find((one) => sameGesture(one, label)) ?? label;
    offered = [...new Set([...kept, ...[...offered, ...furtherJoints().flatMap((joint) => [joint.towards0, joint.towards1])].map(asKept)])];
    chosen = new Set(edited || kept.length === 0 ? [...chosen].map(asKept) : kept);
    showTiles();
  });
  const start = (values) => {
    addOwn();
    const labels = offered.filter((label) => chosen.has(label));
    if (labels.length === 0) throw new Refusal({ error: 'Tick at least one gesture.' });
    const timing = Object.entries(TIMING).map(([name, usual]) => [name, values.get(name) || usual]);
    const positions = values.get('positions').split(',').map((name) => name.trim()).filter(Boolean);
    const record = () => act('calibrate', { ...Object.fromEntries(timing), labels, positions });
    const doubt = doubtAbout(labels);
    if (doubt) throw new Caution(doubt, 'Record anyway', record);
    // A round that is stopped half way must not narrow the next one.
    edited = true;
    return record();
  };
  const timed = (label, name) => field(label, numberInput(name, TIMING[name], { placeholder: TIMING[name] }));
  return card('Record a round', form({}, start,
    tiles,
    html('div', { class: 'fields' },
      timed('Repetitions', 'repetitions'),
      timed('Hold for (s)', 'seconds'),
      timed('Rest for (s)', 'rest'),
      field('Arm positions', input('positions', '', { placeholder: 'such as down, forward, up' })),
      html('div', { class: 'joined' }, field('Another gesture', own), button('Add', addOwn))),
    row(submit('Start the round'))));
}
