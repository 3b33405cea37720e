import { gestureOf, motionOf } from '../drawing/gestures.js';
import { toast } from '../frame/toast.js';
import { act, Refusal } from '../lib/api.js';
import { card, hint, html, replace } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { Caution, field, form, numberInput, select, submit } from '../lib/forms.js';
import { isRest, labelsOf, meansRest, moves } from '../lib/labels.js';
import { latest } from '../lib/session.js';

/** A row is made once. It follows the session, except in a field where something has been typed and not yet set. */
function line(name, send, ...fields) {
  const typed = new Set();
  const sendTyped = async (values) => {
    const sent = [...typed].map((control) => [control, control.value]);
    await send(values);
    sent.filter(([control, value]) => control.value === value).forEach(([control]) => typed.delete(control));
  };
  const element = form({ class: 'line', 'aria-label': name, oninput: ({ target }) => typed.add(target) }, sendTyped,
    html('strong', {}, name), fields, submit('Set', { class: '', 'aria-label': `Set ${name}` }));
  const show = (values) => Object.entries(values).forEach(([key, value]) => {
    const control = element.elements[key];
    if (control.options && ![...control.options].some((option) => option.value === value)) control.add(new Option(value));
    if (control.value === String(value)) typed.delete(control);
    else if (!typed.has(control)) control.value = value;
  });
  return { element, show };
}

const controlOf = (label, { fitting: { gains } }) => ({
  motion: gestureOf(label).known ? motionOf(label) : 'none',
  gain: String(Object.hasOwn(gains, label) ? gains[label] : 1),
});

function gestureLine(label, { motions }) {
  const send = (values) => {
    const present = controlOf(label, latest.setup);
    const [motion, gain] = [values.get('motion'), values.get('gain')];
    // The gain goes first: if it is refused, nothing has changed.
    const set = async () => {
      if (gain !== present.gain) await act('gain', { label, gain });
      if (motion !== present.motion) await act('map', { label, motion });
      toast(`The control of ${label} is set`);
    };
    if (motion === present.motion || !moves(motion) || !(isRest(label) || meansRest(label))) return set();
    throw new Caution(`“${label}” is the relaxed arm. The hand would ${motion} whenever the wearer does nothing.`, 'Set it anyway', set);
  };
  return line(label, send, field('Motion', select('motion', [...motions, 'none'])), field('Gain', numberInput('gain', '')));
}

/** The session judges the two ends together, and could not say which field is at fault. */
function checkRange(limit) {
  const outside = ['min', 'max'].find((end) => limit[end] < 0 || limit[end] > 1);
  if (outside) throw new Refusal({ field: outside, error: `${outside} must be between 0 and 1` });
  if (limit.max !== '' && Number(limit.min) > Number(limit.max)) throw new Refusal({ field: 'max', error: 'To cannot be below From' });
}

function jointLine(joint) {
  const send = async (values) => {
    const limit = Object.fromEntries(values);
    checkRange(limit);
    await act('limit', { joint, ...limit });
    toast(`The limits of ${joint} are set`);
  };
  return line(capitalised(joint), send,
    field('From', numberInput('min', '')), field('To', numberInput('max', '')), field('Speed', numberInput('speed', '')));
}

export function fittingCards(scope) {
  const gestures = html('div');
  const gestureLines = new Map();
  const limits = html('div');
  const jointLines = new Map();
  scope.onChange('setup', (setup) => setup.motions, () => gestureLines.clear());
  scope.on('setup', (setup) => {
    const labels = labelsOf(setup);
    for (const label of labels) {
      if (!gestureLines.has(label)) gestureLines.set(label, gestureLine(label, setup));
      gestureLines.get(label).show(controlOf(label, setup));
    }
    replace(gestures, labels.map((label) => gestureLines.get(label).element));
    for (const { id, min, max, speed } of setup.prosthesis.joints) {
      if (!jointLines.has(id)) jointLines.set(id, jointLine(id));
      jointLines.get(id).show(Object.hasOwn(setup.fitting.limits, id) ? setup.fitting.limits[id] : { min, max, speed });
    }
    replace(limits, setup.prosthesis.joints.map(({ id }) => jointLines.get(id).element));
  });
  return [
    card('Motions and gains', hint('What each calibrated gesture moves, and how fast: a gain of 1 is as calibrated.'), gestures),
    card('Joint limits', hint('A joint runs from 0 to 1, at up to 2 full ranges a second.'), limits),
  ];
}
