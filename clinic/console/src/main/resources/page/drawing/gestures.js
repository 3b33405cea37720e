import { surface } from '../lib/canvas.js';
import { furtherJoints } from '../lib/joints.js';
import { latest } from '../lib/session.js';
import { paintCloseUp } from './painter.js';

const RELAXED = { hand: 0.22, flexion: 0.5, rotation: 0.5, grip: 'power' };

const closing = (grip, words) => ({ pose: { hand: 1, grip }, words });

/** Fingertips that meet are best seen from the side. */
const pinching = (grip, words) => ({ pose: { hand: 1, grip, rotation: 0.3 }, words });

const MOTIONS = new Map(Object.entries({
  rest: { pose: {}, words: 'Let the arm go loose' },
  close: closing('power', 'Make a fist'),
  open: { pose: { hand: 0 }, words: 'Spread the fingers' },
  flex: { pose: { flexion: 0 }, words: 'Bend the wrist towards the palm' },
  extend: { pose: { flexion: 1 }, words: 'Bend the wrist back' },
  pronate: { pose: { rotation: 0 }, words: 'Turn the palm down' },
  supinate: { pose: { rotation: 1 }, words: 'Turn the palm up' },
  power: closing('power', 'Grip with the whole hand'),
  pinch: pinching('pinch', 'Touch the thumb to the forefinger'),
  lateral: closing('lateral', 'Press the thumb on the side of the forefinger'),
  point: closing('point', 'Point with the forefinger'),
  tripod: pinching('tripod', 'Touch the thumb to two fingers'),
}));

/** The name of the motion that a label has been mapped to, or else the label. */
export function motionOf(label) {
  const mapped = latest.setup?.fitting.motions ?? {};
  return Object.hasOwn(mapped, label) ? mapped[label] : label;
}

/** A motion or a grip that the description of the prosthesis adds. */
function describedMotion(name) {
  for (const { id, towards0, towards1 } of furtherJoints()) {
    const end = [towards0, towards1].findIndex((motion) => motion.toLowerCase() === name);
    if (end >= 0) return { pose: { [id]: end }, words: `Move the ${id}: ${name}` };
  }
  const [grip, fingers] = Object.entries(latest.setup?.prosthesis.grips ?? {}).find(([known]) => known.toLowerCase() === name) ?? [];
  return grip && { pose: { hand: 1, grip, ...fingers }, words: `Close in the grip ${grip}` };
}

/** The relaxed arm with the same joints as that pose. */
export function relaxedFrom(pose) {
  const further = furtherJoints().filter(({ id }) => Object.hasOwn(pose, id)).map(({ id, neutral }) => [id, neutral]);
  return { ...RELAXED, ...Object.fromEntries(further), grip: pose.grip };
}

function partsOf(name) {
  const parts = name.toLowerCase().split('+').map((part) => MOTIONS.get(part.trim()) ?? describedMotion(part.trim()));
  return parts.every(Boolean) ? parts : null;
}

/**
 * What the wearer does for a label, and how to say it. A label that names a gesture is that gesture, whatever motion it
 * has been given. Any other is shown as its motion, and without one is not `known`.
 */
export function gestureOf(label) {
  const parts = partsOf(label) ?? partsOf(motionOf(label));
  if (!parts) return { known: false, pose: RELAXED, words: 'Make your own gesture' };
  return {
    known: true,
    pose: Object.assign({}, RELAXED, ...parts.map((part) => part.pose)),
    words: parts.map((part) => part.words).join('. '),
  };
}

/** A small picture, to go beside the label's text. */
export function gesturePicture(label) {
  const { known, pose } = gestureOf(label);
  const attributes = { class: known ? 'picture' : 'picture unknown', 'aria-hidden': 'true' };
  return surface(attributes, (canvas) => paintCloseUp(canvas, pose)).element;
}
