// A right hand as groups of spheres, in centimetres from the wrist: x towards the thumb, y along the fingers, z out of
// the palm. Each group is drawn as the outline around its spheres.

const FINGERS = [
  { base: [3.05, 9.3, 0], bones: [3.9, 2.4, 1.9], radius: 1.0, spread: 8 },
  { base: [1.0, 9.7, -0.15], bones: [4.3, 2.7, 2.0], radius: 1.02, spread: 1 },
  { base: [-1.05, 9.35, -0.05], bones: [4.0, 2.5, 1.9], radius: 0.97, spread: -6 },
  { base: [-2.95, 8.6, 0.15], bones: [3.1, 2.0, 1.7], radius: 0.88, spread: -15 },
];
const THUMB_BASE = [2.2, 2.7, 0.7];
const THUMB_RADII = [1.65, 1.25, 1.08, 0.92];

// A finger's shape is the bend of its three joints, in degrees. The thumb's is where its joints and tip are.
const STRAIGHT = [2, 5, 4];
const CURLED = [78, 95, 55];
const PINCHING = [55, 45, 25];
const OPEN_THUMB = [[5.3, 4.9, 1.7], [7.3, 7.2, 2.2], [8.9, 8.9, 2.2]];
const WRAPPED_THUMB = [[4.2, 4.7, 3.7], [3.0, 6.6, 5.8], [0.8, 7.4, 6.1]];
const OPPOSED_THUMB = [[3.4, 3.6, 4.4], [3.6, 4.6, 7.2], [3.7, 5.4, 9.4]];
const GRIPS = {
  power: { fingers: [CURLED, CURLED, CURLED, CURLED], thumb: WRAPPED_THUMB },
  point: { fingers: [STRAIGHT, CURLED, CURLED, CURLED], thumb: WRAPPED_THUMB },
  pinch: {
    fingers: [PINCHING, [18, 20, 10], [10, 15, 8], [4, 10, 6]],
    thumb: [[3.6, 4.1, 4.2], [3.4, 6.2, 6.4], [3.1, 8.4, 7.4]],
  },
  tripod: {
    fingers: [PINCHING, [60, 48, 25], CURLED, CURLED],
    thumb: [[3.4, 4.1, 4.2], [2.8, 6.1, 6.4], [2.1, 8.2, 7.4]],
  },
  lateral: {
    fingers: [[65, 85, 45], CURLED, CURLED, CURLED],
    thumb: [[4.8, 5.4, 2.2], [5.1, 8.3, 3.2], [4.7, 10.5, 4.0]],
  },
};

const FLEXION_DEGREES = 110;
const ROTATION_DEGREES = 150;
const DEVIATION_DEGREES = 60;
const ELBOW_DEGREES = 135;
const FINGER_JOINTS = ['index', 'middle', 'ring', 'little'];
/** Seen from here, closing, flexing and turning can all be told apart. */
const VIEW = { turn: 52, tilt: 9 };

const radians = (degrees) => (degrees * Math.PI) / 180;
const mix = (from, to, share) => from.map((value, i) => value + (to[i] - value) * share);

function rotation(first, second, degrees) {
  const [sin, cos] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  return (point) => {
    const turned = [...point];
    turned[first] = point[first] * cos - point[second] * sin;
    turned[second] = point[first] * sin + point[second] * cos;
    return turned;
  };
}

/** The bones between a digit's joints, each a sphere `[x, y, z, radius]`. */
const bonesOf = (joints) =>
  joints.slice(1).map((end, i) => ({ material: i === joints.length - 2 ? 'tip' : 'shell', spheres: [joints[i], end] }));

function finger({ base, bones, radius, spread }, bends, closure) {
  const splay = rotation(1, 0, spread * (1 - closure));
  const joints = [[...base, radius]];
  let bend = 0;
  bones.forEach((length, i) => {
    bend += bends[i];
    const step = splay(rotation(1, 2, bend)([0, length, 0]));
    joints.push([...step.map((value, axis) => joints[i][axis] + value), radius * (0.94 - 0.08 * i)]);
  });
  return bonesOf(joints);
}

const PALM = [
  [1.7, 2.1, 0, 1.6], [-1.7, 2.1, 0, 1.6], [-2.7, 4.6, 0.1, 1.5], [2.7, 5, 0, 1.45],
  ...FINGERS.map(({ base: [x, y, z], radius }) => [x, y - 0.55, z, radius + 0.2]),
];
const plate = (z) => [[1.1, 3.3, z, 0.8], [-1.4, 3.3, z, 0.8], [-2.2, 7.1, z, 0.7], [0.4, 7.8, z, 0.7], [2.1, 7.5, z, 0.7]];

function disc(y, across, through) {
  return Array.from({ length: 20 }, (_, i) => {
    const angle = radians(18 * i);
    return [across * Math.cos(angle), y, through * Math.sin(angle), 0.35];
  });
}

const FOREARM = [
  { material: 'shell', spheres: [...disc(-10.5, 3.3, 3), ...disc(-2.8, 2.45, 2.05)] },
  { material: 'tip', spheres: [...disc(-2.5, 2.5, 2.1), ...disc(-2.1, 2.45, 2.05)] },
  { material: 'joint', spheres: [[0.7, -0.2, 0, 1.85], [-0.7, -0.2, 0, 1.85]] },
];

const ELBOW = -14;
const LONG_FOREARM = { material: 'shell', spheres: [...disc(ELBOW + 1, 3.3, 3), ...disc(-2.8, 2.45, 2.05)] };
const UPPER_ARM = { material: 'shell', spheres: [[0, 0, 0, 3.3], [0, 30, 0, 4.2]] };
const ELBOW_JOINT = { material: 'joint', spheres: [[0, 0, 0, 3.5], [0, 0.01, 0, 3.5]] };

/** The parts in that pose as the viewer sees them, the farthest first. With an elbow, that is the origin. */
export function partsOf(pose) {
  if (pose.elbow === undefined) return partsOfHand(pose, FOREARM);
  const swing = rotation(0, 1, pose.elbow * ELBOW_DEGREES - 180);
  const hung = ({ material, spheres }) => ({ material, spheres: spheres.map(([x, y, ...rest]) => swing([x, y - ELBOW, ...rest])) });
  return [UPPER_ARM, ...partsOfHand(pose, [LONG_FOREARM, ...FOREARM.slice(1)]).map(hung), ELBOW_JOINT];
}

/** A thumb with joints of its own goes by those, and any other by the grip. */
function thumbOf({ hand, thumb, opposition }, closed) {
  const between = (from, to, share) => from.map((joint, i) => mix(joint, to[i], share));
  if (thumb === undefined && opposition === undefined) return between(OPEN_THUMB, closed.thumb, hand);
  const bent = thumb ?? hand;
  return between(between(OPEN_THUMB, GRIPS.lateral.thumb, bent), between(OPPOSED_THUMB, WRAPPED_THUMB, bent), opposition ?? hand);
}

function partsOfHand(pose, forearm) {
  const { hand, flexion, rotation: supination, deviation = 0.5, grip } = pose;
  const closed = Object.hasOwn(GRIPS, grip) ? GRIPS[grip] : GRIPS.power;
  const turn = rotation(0, 2, VIEW.turn + (0.5 - supination) * ROTATION_DEGREES);
  const tilt = rotation(1, 2, VIEW.tilt);
  const flex = rotation(1, 2, (0.5 - flexion) * FLEXION_DEGREES);
  const deviate = rotation(1, 0, (0.5 - deviation) * DEVIATION_DEGREES);
  const onArm = (point) => tilt(turn(point));
  const onHand = (point) => onArm(flex(deviate(point)));
  const placed = (place) => ({ material, spheres }) => {
    const seen = spheres.map(place);
    return { material, spheres: seen, depth: seen.reduce((sum, sphere) => sum + sphere[2], 0) / seen.length };
  };

  const thumb = bonesOf([THUMB_BASE, ...thumbOf(pose, closed)].map((joint, i) => [...joint, THUMB_RADII[i]]));
  const fingers = FINGERS.flatMap((one, i) => {
    const own = pose[FINGER_JOINTS[i]];
    return finger(one, mix(STRAIGHT, own === undefined ? closed.fingers[i] : CURLED, own ?? hand), own ?? hand);
  });
  const digits = [...fingers, ...thumb].map(placed(onHand)).sort((a, b) => a.depth - b.depth);

  // Depth alone misplaces a part as wide as the palm, so it goes by which of its faces is seen.
  const facing = onHand([0, 0, 1])[2];
  const palm = [{ material: 'shell', spheres: PALM }];
  if (Math.abs(facing) > 0.3) palm.push({ material: facing > 0 ? 'pad' : 'shell', spheres: plate(Math.sign(facing)) });
  const body = palm.map(placed(onHand));
  const inFront = (digit) => facing > 0 || digit.depth > body[0].depth + 2;
  return [...forearm.map(placed(onArm)), ...digits.filter((digit) => !inFront(digit)), ...body, ...digits.filter(inFront)];
}
