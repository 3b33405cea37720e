import { address } from '../lib/api.js';
import { hint, html, row } from '../lib/dom.js';
import { dateTime, scoreText } from '../lib/format.js';

export const exportLink = () =>
  row(html('a', { class: 'button', href: address('results.csv'), download: true }, 'Export all as CSV'));

/** What a reader must know before trusting a result's scores. */
export const caveatsOf = (result) =>
  [result.simulated && 'simulated wearer', result.state === 'unfinished' && 'unfinished'].filter(Boolean);

/** Calls the listener when the view is shown, and whenever a result arrives from anywhere. */
export function onResults(scope, listener) {
  scope.whenShown(listener);
  scope.onChange('status', (status) => status.resultChanges, listener);
}

/** One result with all its scores. */
export function resultSummary(result, definition) {
  const trials = Array.isArray(result.trials) && `${result.trials.length} ${result.trials.length === 1 ? 'trial' : 'trials'}`;
  return [
    hint([definition.name, dateTime(result.time), trials, ...caveatsOf(result)].filter(Boolean).join(' · ')),
    html('dl', { class: 'figures' }, definition.scores.map((score) =>
      html('div', {}, html('dt', {}, score.name), html('dd', {}, scoreText(score, result[score.key]))))),
    result.notes?.map((note) => hint(note)),
  ];
}
