import { html } from './dom.js';

/** A canvas that stays sharp, and is painted again when its size or the theme changes. */
export function surface(attributes, painter) {
  const element = html('canvas', { role: 'img', ...attributes });
  const paint = () => {
    const { clientWidth: width, clientHeight: height } = element;
    if (width === 0) return;
    const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (element.width !== across || element.height !== down) Object.assign(element, { width: across, height: down });
    const pen = element.getContext('2d');
    const style = getComputedStyle(element);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    painter({ pen, width, height, colour: (name) => style.getPropertyValue(`--${name}`) });
  };
  new ResizeObserver(paint).observe(element);
  // The theme changes the canvas's colour, whose transition is the only event for it.
  element.addEventListener('transitionend', paint);
  return { element, paint };
}
