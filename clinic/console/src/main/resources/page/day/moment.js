import { toast } from '../frame/toast.js';
import { act, get, oneAtATime } from '../lib/api.js';
import { button, card, hint, html, replace, row } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { field, form, input, report, submit } from '../lib/forms.js';
import { undoOffer } from '../lib/undo.js';
import { secondOf, zone } from './clock.js';
import { travelOf } from './events.js';
import { laneChart } from './lanes.js';
import { lanesOf } from './moment-lanes.js';

const SECONDS = 20;
const MOST_TOLD = 3;
const NOW = 'now';
const KINDS = { method: 'Another preset', learner: 'Another learner', controller: 'Another controller' };

/** The stretch that is offered begins this long before a movement, and ends this long after it. */
const MARGIN_MILLIS = 2000;

/** After a clock was set back, a time alone may mean two moments. */
const sourceOf = ({ recording, sample }) => ({ recording, sample });

function told({ movements }) {
  if (movements.length === 0) return 'nothing moves';
  const more = movements.length - MOST_TOLD;
  return movements.slice(0, MOST_TOLD).map((one) => `${travelOf(one)} at ${secondOf(Date.parse(one.time))}`).join('; ')
    + (more > 0 ? `; and ${more} more` : '');
}

/** The choice of another pipeline. `request` gives its fields for the route. */
function comparison(scope, onChange) {
  const fixed = () => [html('option', { value: '' }, 'Nothing'), html('option', { value: NOW }, 'What is in force now')];
  const choice = html('select', { name: 'compare', onchange: () => {
    settings.value = '';
    element.requestSubmit();
  } }, fixed());
  const settings = input('settings', '', { placeholder: 'name=value' });
  const more = html('div', { class: 'joined', hidden: true }, field('Its settings', settings), submit('Compare', { class: '' }));
  const element = form({ class: 'compare' }, onChange, field('Compare with', choice), more);
  const offer = (plugins) => {
    const kept = choice.value;
    replace(choice, fixed(), Object.entries(KINDS).map(([kind, label]) => html('optgroup', { label },
      plugins.filter((plugin) => plugin.kind === kind).map(({ id }) => html('option', { value: `${kind} ${id}` }, id)))));
    choice.value = kept;
  };
  scope.whenShown(() => report(get('plugins').then(offer)));
  return {
    element,
    isNow: () => choice.value === NOW,
    chooseNow: () => { choice.value = NOW; },
    name: () => (choice.value === NOW ? 'With what is in force now' : `With the ${choice.value.replace(/^method/, 'preset')}`),
    request() {
      const [kind, id] = choice.value.split(' ');
      more.hidden = !id || kind === 'method';
      if (!id) return { now: kind === NOW };
      return { pipeline: { [kind]: settings.value ? `${id}:${settings.value}` : id } };
    },
  };
}

/** The form that adds a stretch to the calibration. A time that was typed is for the session to judge. */
function stretchForm(onMark, onAdded) {
  let place = null;
  const [from, to] = ['from', 'to'].map((name) => input(name, '', { oninput: mark }));
  const timeIn = ({ value }) => {
    const [hours, minutes, seconds = 0] = value.split(':').map(Number);
    const time = new Date(place.at).setHours(hours, minutes, 0, 0) + 1000 * seconds;
    // Around midnight, the stretch's ends are on two days.
    return time + Math.round((place.at - time) / 86400000) * 86400000;
  };
  const range = () => ({ from: timeIn(from), to: timeIn(to) });
  function mark() {
    onMark(range().from < range().to ? range() : null);
  }
  const sent = (control) => (/^\d\d?:\d\d(:\d\d(\.\d+)?)?$/.test(control.value) && secondOf(timeIn(control)).includes(control.value.split('.')[0])
    ? new Date(timeIn(control)).toISOString() : control.value);
  const send = async () => {
    await act('ignore', { from: sent(from), to: sent(to), zone, ...sourceOf(place) });
    toast(`Added: nothing was meant from ${from.value} to ${to.value}`);
    onAdded();
  };
  return {
    element: form({}, send, html('div', { class: 'fields' }, field('From', from), field('To', to)), row(submit('Add to the calibration'))),
    offer(event) {
      place = event;
      from.value = secondOf(event.at - MARGIN_MILLIS);
      to.value = secondOf(Math.ceil((event.at + Math.min(1000 * event.seconds, 500 * SECONDS) + MARGIN_MILLIS) / 1000) * 1000);
      mark();
    },
    moveEdge(time) {
      const control = Math.abs(time - range().from) < Math.abs(time - range().to) ? from : to;
      control.value = secondOf(Math.round(time / 1000) * 1000);
      control.dispatchEvent(new Event('input', { bubbles: true }));
    },
  };
}

/** The cards that show the seconds around a chosen time, and teach the model from them. */
export function momentCards(scope) {
  let place = null;
  let asked = 0;
  const ask = oneAtATime('moment');
  const status = html('div', { role: 'status' });
  const verdicts = html('div', { class: 'verdicts', role: 'status' });
  const chart = laneChart('Signal, scores and joints around the moment', (time) => stretch.moveEdge(time));
  const compare = comparison(scope, () => load());
  const stretch = stretchForm(chart.mark, () => {
    compare.chooseNow();
    reload();
  });
  const shift = (seconds) => () => {
    place = { ...place, at: place.at + 1000 * seconds };
    reload();
  };
  const pan = row(button(`${SECONDS / 2} s earlier`, shift(-SECONDS / 2)), button(`${SECONDS / 2} s later`, shift(SECONDS / 2)));
  const body = html('div', { hidden: true }, chart.element, verdicts, pan, compare.element);
  const shown = card('The moment', status, body);
  const teach = card('Nothing was meant here',
    hint('If the wearer meant no movement in the shaded stretch, the model can learn to ignore it. Type its ends, or click the chart to move the nearer one.'),
    stretch.element, undoOffer(scope, /^ignore /));

  function show(moment, name) {
    const from = Date.parse(moment.from);
    const range = { from, to: from + 1000 * moment.seconds };
    const verdict = (kind, words, run) => html('p', { class: `key ${kind}` }, html('strong', {}, `${words}: `), `${told(run)}.`);
    replace(status, hint(`From ${secondOf(range.from)} to ${secondOf(range.to)}`),
      moment.warnings.map((text) => html('p', { class: 'banner' }, `${capitalised(text)}.`)));
    replace(verdicts, verdict('own', 'As recorded', moment.recorded), moment.other && verdict('rival', name, moment.other));
    body.hidden = teach.hidden = false;
    chart.show(range, lanesOf(moment, range));
  }

  /** Only the answer to the latest question is shown. */
  async function load() {
    const number = ++asked;
    const name = compare.name();
    shown.setAttribute('aria-busy', 'true');
    try {
      const time = new Date(place.at).toISOString();
      const moment = await ask({ time, seconds: SECONDS, zone, ...sourceOf(place), ...compare.request() });
      if (number === asked) show(moment, name);
    } catch (refusal) {
      if (number !== asked) return;
      verdicts.children[1]?.remove();
      throw refusal;
    } finally {
      if (number === asked) shown.removeAttribute('aria-busy');
    }
  }

  function clear(message) {
    asked++;
    place = null;
    shown.removeAttribute('aria-busy');
    body.hidden = teach.hidden = true;
    replace(status, message);
  }

  function reload() {
    if (body.hidden) replace(status, hint('Playing the recording…'));
    load().catch((refusal) => {
      const banner = html('p', { class: 'banner' }, `${capitalised(refusal.message)}.`);
      if (compare.request().pipeline && !body.hidden) replace(status, banner);
      else clear(banner);
    });
  }

  scope.onChange('setup', ({ history }) => history.at(-1).number, () => place && compare.isNow() && reload());
  return {
    element: html('div', { class: 'moment' }, shown, teach),
    clear: () => clear(hint('Click a time on the clock above, type one, or choose from the list.')),
    /** @param event has `at` and `seconds`, and may name its `recording` */
    show(event) {
      place = event;
      stretch.offer(event);
      reload();
    },
  };
}
