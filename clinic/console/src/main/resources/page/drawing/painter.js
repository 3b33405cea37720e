import { partsOf } from './skeleton.js';

/** The centimetres that stay in sight, around the wrist. */
const WHOLE = { above: 20, below: 8.5, wide: 31 };
const CLOSE = { above: 19.8, below: 3.5, wide: 22 };
/** The same around the elbow. */
const ARM = { above: 27, below: 35, wide: 50, shift: -8 };
const RIM = Array.from({ length: 32 }, (_, i) => [Math.cos((i * Math.PI) / 16), Math.sin((i * Math.PI) / 16)]);

/** The convex hull, by Andrew's monotone chain. */
function hull(points) {
  const half = (sorted) => {
    const chain = [];
    for (const [x, y] of sorted) {
      while (chain.length > 1) {
        const [[ax, ay], [bx, by]] = chain.slice(-2);
        if ((bx - ax) * (y - ay) - (by - ay) * (x - ax) > 0) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    return chain.slice(0, -1);
  };
  points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(points), ...half(points.reverse())];
}

function outlineOf(part) {
  const points = hull(part.spheres.flatMap(([x, y, , radius]) => RIM.map(([dx, dy]) => [x + radius * dx, y + radius * dy])));
  const path = new Path2D();
  points.forEach(([x, y]) => path.lineTo(x, y));
  path.closePath();
  return { points, path };
}

/** Light from the upper left, across a bone so that it looks round. */
function shading(pen, part, points, colour) {
  const [from, to] = part.spheres;
  const across = part.spheres.length === 2 && part.material !== 'joint' ? Math.atan2(to[0] - from[0], from[1] - to[1]) : 0;
  const side = Math.cos(across + 0.5) > 0 ? 1 : -1;
  const [dx, dy] = [side * Math.cos(across), side * Math.sin(across)];
  const reach = points.map(([x, y]) => x * dx + y * dy);
  const [lit, dark] = [Math.min(...reach), Math.max(...reach)];
  const gradient = pen.createLinearGradient(lit * dx, lit * dy, dark * dx, dark * dy);
  gradient.addColorStop(0, colour(part.material));
  gradient.addColorStop(0.28, colour(`${part.material}-lit`));
  gradient.addColorStop(0.6, colour(part.material));
  gradient.addColorStop(1, colour(`${part.material}-dark`));
  return gradient;
}

function paintSolid(pen, pose, colour, pixel) {
  pen.strokeStyle = colour('seam');
  pen.lineWidth = Math.max(0.055, 0.6 * pixel);
  for (const part of partsOf(pose)) {
    const { points, path } = outlineOf(part);
    pen.fillStyle = shading(pen, part, points, colour);
    pen.fill(path);
    pen.stroke(path);
  }
}

/** Solid parts are drawn first and then thinned together, so that their overlaps do not show. */
function paintGhost(pen, pose, colour, pixel) {
  const paths = partsOf(pose).map((part) => outlineOf(part).path);
  pen.save();
  pen.strokeStyle = pen.fillStyle = colour('ghost');
  pen.lineWidth = 3 * pixel;
  for (const path of paths) {
    pen.globalCompositeOperation = 'source-over';
    pen.globalAlpha = 1;
    pen.stroke(path);
    pen.fill(path);
    pen.globalCompositeOperation = 'destination-out';
    pen.globalAlpha = 0.78;
    pen.fill(path);
  }
  pen.restore();
}

function fadeForearm(pen, end) {
  const fade = pen.createLinearGradient(0, -end / 2, 0, -end);
  fade.addColorStop(0, 'transparent');
  fade.addColorStop(1, 'black');
  pen.globalCompositeOperation = 'destination-out';
  pen.fillStyle = fade;
  pen.fillRect(-8, -16, 16, 16);
}

function fadeUpperArm(pen) {
  const fade = pen.createLinearGradient(0, 15, 0, ARM.above);
  fade.addColorStop(0, 'transparent');
  fade.addColorStop(1, 'black');
  pen.globalCompositeOperation = 'destination-out';
  pen.fillStyle = fade;
  pen.fillRect(-5, 15, 10, 30);
}

function paintIn(aroundWrist, { pen, width, height, colour }, pose, target) {
  const frame = pose.elbow === undefined ? aroundWrist : ARM;
  const scale = Math.min(height / (frame.above + frame.below), width / frame.wide);
  pen.save();
  pen.translate(width / 2 + frame.shift * scale, (height + (frame.above - frame.below) * scale) / 2);
  pen.scale(scale, -scale);
  pen.lineJoin = 'round';
  if (target) paintGhost(pen, target, colour, 1 / scale);
  paintSolid(pen, pose, colour, 1 / scale);
  if (frame === ARM) fadeUpperArm(pen);
  else fadeForearm(pen, frame.below);
  pen.restore();
}

/** Paints the hand, and behind it the ghost of a target if there is one. */
export const paintHand = (canvas, pose, target) => paintIn({ ...WHOLE, shift: 0 }, canvas, pose, target);

/** Paints a small picture, in which a bent wrist is moved aside to fit. */
export const paintCloseUp = (canvas, pose) => paintIn({ ...CLOSE, shift: 9 * (0.5 - pose.flexion) + 1 }, canvas, pose, null);
