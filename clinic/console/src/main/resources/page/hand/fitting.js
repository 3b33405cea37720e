import { gestureOf, motionOf } from '../drawing/gestures.js';
import { JOINTS } from '../drawing/moving-hand.js';
import { toast } from '../frame/toast.js';
import { act } from '../lib/api.js';
import { card, hint, html, replace } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { field, form, numberInput, select, submit } from '../lib/forms.js';

const WIDEST = { min: 0, max: 1, speed: 2 };

const line = (name, send, ...fields) =>
  form({ class: 'line', 'aria-label': name }, send, html('strong', {}, name), fields,
    submit('Set', { class: '', 'aria-label': `Set ${name}` }));

function gestureLine(label, { fitting, motions }) {
  const motion = gestureOf(label).known ? motionOf(label) : 'none';
  const gain = String(Object.hasOwn(fitting.gains, label) ? fitting.gains[label] : 1);
  // The gain goes first: if it is refused, nothing has changed.
  const send = async (values) => {
    if (values.get('gain') !== gain) await act('gain', { label, gain: values.get('gain') });
    if (values.get('motion') !== motion) await act('map', { label, motion: values.get('motion') });
    toast(`The control of ${label} is set`);
  };
  return line(label, send,
    field('Motion', select('motion', [...new Set([...motions, motion, 'none'])], motion)),
    field('Gain', numberInput('gain', gain)));
}

function jointLine(joint, { fitting }) {
  const limit = fitting.limits[joint] ?? WIDEST;
  const send = (values) =>
    act('limit', { joint, ...Object.fromEntries(values) }).then(() => toast(`The limits of ${joint} are set`));
  return line(capitalised(joint), send,
    field('From', numberInput('min', limit.min)),
    field('To', numberInput('max', limit.max)),
    field('Speed', numberInput('speed', limit.speed)));
}

export const labelsOf = (setup) => [...new Set(setup.repetitions.map(({ label }) => label))].filter(Boolean);

export function fittingCards(scope) {
  const [gestures, joints] = [html('div'), html('div')];
  // A line is made anew only when its own values change, so that setting one keeps what was typed into the others.
  const made = new Map();
  const kept = (name, values, make) => {
    const state = JSON.stringify(values);
    if (made.get(name)?.state !== state) made.set(name, { state, element: make() });
    return made.get(name).element;
  };
  scope.onChange('setup', (setup) => [setup.fitting, labelsOf(setup)], (setup) => {
    const { gains, limits } = setup.fitting;
    replace(gestures, labelsOf(setup).map((label) =>
      kept(`label ${label}`, [motionOf(label), gains[label]], () => gestureLine(label, setup))));
    replace(joints, JOINTS.map((joint) => kept(joint, [limits[joint]], () => jointLine(joint, setup))));
  });
  return [
    card('Motions and gains', hint('What each calibrated gesture moves, and how fast: a gain of 1 is as calibrated.'), gestures),
    card('Joint limits', hint('A joint runs from 0 to 1, at up to 2 full ranges a second.'), joints),
  ];
}
