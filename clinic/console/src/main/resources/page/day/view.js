import { get, oneAtATime } from '../lib/api.js';
import { button, hint, html, replace } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { field, form, input, report, submit } from '../lib/forms.js';
import { dateOf, zone } from './clock.js';
import { eventsCard, eventsIn, nearest } from './events.js';
import { momentCards } from './moment.js';
import { overview } from './overview.js';

/** A click, or a time without seconds, chooses what happened this near to it. */
const NEAR = { pixels: 12, minute: 10 * 60000, second: 2000 };

export function dayView(scope) {
  let day = null;
  let asked = 0;
  const ask = oneAtATime('day');
  const title = html('h2', {}, 'Reading the recordings…');
  const notices = html('div', { role: 'status' });
  const moment = momentCards(scope);
  const clock = overview((time, perPixel) => chooseNear(time, NEAR.pixels * perPixel));
  const events = eventsCard({ onChoose: choose, onFilter: () => clock.show(day, events.wanted()) });
  const turn = (side) => () => report(load({ time: day[side] }));
  const earlier = button('‹', turn('earlier'), { 'aria-label': 'The recorded day before', disabled: true });
  const later = button('›', turn('later'), { 'aria-label': 'The recorded day after', disabled: true });
  const typed = input('time', '', { placeholder: '15:40, or yesterday 3 pm' });
  const go = form({ class: 'joined' }, () => load({ time: typed.value, day: day?.day }), field('Go to a time', typed), submit('Go'));
  const top = html('section', { class: 'card wide', 'aria-label': 'The day' },
    html('div', { class: 'day-head' }, html('div', { class: 'day-turn' }, earlier, later, html('div', {}, title, hint(`Times are in ${zone}`))), go),
    notices, clock.element);
  const parts = [clock.element, events.element, moment.element];
  const nobody = html('p', { class: 'banner wide', hidden: true },
    'This session has no patient, so there are no days to look back on. Start Sinew with --patient ID.');

  function choose(event) {
    clock.mark(event.at);
    events.choose(event, event.at);
    moment.show(event);
  }

  function chooseNear(time, reach) {
    const event = nearest(events.wanted(), time);
    choose(event && Math.abs(event.at - time) <= reach ? event : { at: time, seconds: 0 });
  }

  /** A part of a day, such as its afternoon, begins with the first thing that happened in it. */
  function chooseAsked({ precision, ...period }) {
    const [from, to] = [period.from, period.to].map(Date.parse);
    if (precision === 'second') chooseNear(from, NEAR.second);
    else if (precision === 'minute') chooseNear(from + 30000, NEAR.minute);
    else if (precision === 'part') choose(events.wanted().find(({ at }) => at >= from && at < to) ?? { at: from, seconds: 0 });
  }

  function show(next) {
    const empty = next.worn.length + next.holds.length + next.faults.length === 0;
    const same = next.day === day?.day;
    day = next;
    replace(title, dateOf(day.day));
    earlier.disabled = !day.earlier;
    later.disabled = !day.later;
    replace(notices,
      empty && html('p', { class: 'banner' }, day.earlier || day.later ? 'Nothing was recorded on this day.'
        : 'This patient has no recordings yet. After “sinew patient set ID --record recent”, every session records itself.'),
      day.warnings.map((text) => html('p', { class: 'banner' }, `${capitalised(text)}.`)));
    parts.forEach((part) => { part.hidden = empty; });
    events.show(eventsIn(day));
    clock.show(day, events.wanted());
    if (!same) {
      clock.mark(null);
      moment.clear();
    }
    if (day.asked && !empty) chooseAsked(day.asked);
  }

  async function load(request) {
    const number = ++asked;
    top.setAttribute('aria-busy', 'true');
    const next = await ask({ ...request, zone }).finally(() => number === asked && top.removeAttribute('aria-busy'));
    if (number === asked) show(next);
  }

  parts.forEach((part) => { part.hidden = true; });
  scope.whenShown(() => report(get('patient').then(({ id }) => {
    top.hidden = id === null;
    nobody.hidden = id !== null;
    return id !== null && load({ time: day?.day });
  })));
  return [nobody, top, ...parts.slice(1)];
}
