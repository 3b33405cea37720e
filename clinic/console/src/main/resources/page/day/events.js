import { button, card, hint, html, replace, row } from '../lib/dom.js';
import { capitalised, percent } from '../lib/format.js';
import { field } from '../lib/forms.js';
import { joints } from '../lib/joints.js';
import { duration, secondOf } from './clock.js';

const SHOWN = 6;
const EVERYTHING = 'Everything';

/** What the joint did, which need not be the name of the gesture that did it. */
function motionOf({ joint, from, to }) {
  const rising = to > from;
  return joints().find(({ id }) => id === joint)?.[rising ? 'towards1' : 'towards0'] ?? `${joint} ${rising ? 'up' : 'down'}`;
}

export const travelOf = ({ joint, from, to }) => `${joint} from ${percent(from)} to ${percent(to)}`;

function movement(one) {
  const motion = motionOf(one);
  const cause = one.label && one.label !== motion ? `, decided as “${one.label}”` : '';
  return { ...one, kind: 'movement', title: capitalised(motion), detail: `${travelOf(one)} in ${duration(one.seconds)}${cause}` };
}

const pause = (kind) => (one) => ({ ...one, kind, title: capitalised(kind), detail: `${duration(one.seconds)}: ${one.reason}` });

const note = (one) => ({ ...one, seconds: 0, title: capitalised(one.kind), detail: one.text });

/** All that happened in a day or a moment, in order, each with its time as `at`. */
export const eventsIn = ({ movements, holds, faults, notes }) =>
  [...movements.map(movement), ...holds.map(pause('hold')), ...faults.map(pause('fault')), ...notes.map(note)]
    .map((event) => ({ ...event, at: Date.parse(event.time) }))
    .sort((one, other) => one.at - other.at);

export const nearest = (events, time) =>
  events.reduce((best, event) => (best && Math.abs(best.at - time) <= Math.abs(event.at - time) ? best : event), null);

/** The events around the chosen time, a few at once, with a choice of their kind. */
export function eventsCard({ onChoose, onFilter }) {
  let all = [];
  let wanted = [];
  let chosen = null;
  let first = 0;
  const list = html('ol', { class: 'events' });
  const count = hint();
  const kinds = html('select', { name: 'show', onchange: () => {
    filter();
    onFilter();
  } });
  const turn = (pages) => () => showFrom(first + pages * SHOWN);
  const [earlier, later] = [button('Earlier', turn(-1)), button('Later', turn(1))];

  const item = (event) => html('li', {},
    button([html('time', { datetime: event.time }, secondOf(event.at)), html('strong', {}, event.title), html('small', {}, event.detail)],
      () => onChoose(event),
      { class: event.kind, 'aria-pressed': String(event === chosen), 'data-key': `${event.time} ${event.title}` }));

  function showFrom(index) {
    first = Math.max(0, Math.min(index, wanted.length - SHOWN));
    const page = wanted.slice(first, first + SHOWN);
    replace(list, page.map(item));
    replace(count, page.length === 0 ? 'Nothing moved, and nothing was held.' : `${first + 1} to ${first + page.length} of ${wanted.length}`);
    earlier.disabled = first === 0;
    later.disabled = first + SHOWN >= wanted.length;
  }

  const centre = (time) => showFrom(wanted.indexOf(nearest(wanted, time)) - SHOWN / 2 + 1);

  function filter() {
    const place = (chosen ?? wanted[first])?.at ?? 0;
    wanted = all.filter(({ title }) => [EVERYTHING, title].includes(kinds.value));
    centre(place);
  }

  return {
    element: card('What happened', field('Show', kinds), list, row(earlier, later, count)),
    wanted: () => wanted,
    show(events) {
      all = events;
      const titles = [EVERYTHING, ...[...new Set(events.map(({ title }) => title))].sort()];
      const kept = titles.includes(kinds.value) ? kinds.value : EVERYTHING;
      replace(kinds, titles.map((title) => html('option', { selected: title === kept }, title)));
      filter();
    },
    /** A row that is in sight stays under the pointer. */
    choose(event, time) {
      chosen = event;
      if (wanted.slice(first, first + SHOWN).includes(event)) showFrom(first);
      else centre(time);
    },
  };
}
