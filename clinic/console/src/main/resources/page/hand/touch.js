import { card, hint, html, meter, replace } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';

const fingerOf = (sensor) => sensor.replace(/_\d+$/, '');

/** The strongest touch sensor of each finger. It is hidden for a hand that has none. */
export function touchCard(scope) {
  const rows = html('div', { class: 'touches' });
  const element = card('Touch', hint('The firmest pressure on each finger.'), rows);
  element.hidden = true;
  let meters = new Map();

  scope.onChange('status', ({ touch }) => Object.keys(touch), ({ touch }) => {
    meters = new Map(Object.keys(touch).map(fingerOf).map((finger) => [finger, meter(`Touch on ${finger}`)]));
    replace(rows, [...meters].map(([finger, bar]) => [html('span', {}, capitalised(finger)), bar.element]));
    element.hidden = meters.size === 0;
  });
  scope.on('decision', ({ touch = {} }) => meters.forEach((bar, finger) =>
    bar.set(Math.max(0, ...Object.entries(touch).filter(([sensor]) => fingerOf(sensor) === finger).map(([, value]) => value)))));
  return element;
}
