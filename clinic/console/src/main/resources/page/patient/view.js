import { get } from '../lib/api.js';
import { card, hint, html, replace, stack, table } from '../lib/dom.js';
import { dateTime, scoreText } from '../lib/format.js';
import { actionButton, report } from '../lib/forms.js';
import { goBack } from '../lib/undo.js';
import { caveatsOf, exportLink, onResults, resultSummary } from '../tests/results.js';
import { recordingsCard } from './recordings.js';
import { trend } from './trend.js';

/** Oldest first, so that a new change moves no button from under the pointer. */
function historyTable(history) {
  const revert = (number) => actionButton('Revert', () => goBack('revert', { number }).then(() => `Back at change ${number}`),
    { 'aria-label': `Revert to change ${number}` });
  return table(['No.', 'Change', 'Go back'], history.map(({ number, change, time }, i) =>
    [number, [change, html('small', {}, dateTime(time))], i === history.length - 1 ? 'In force' : revert(number)]));
}

/** A result that unfolds to all its scores. `unfolded` keeps the numbers of those that are open. */
function earlierResult(result, definition, unfolded) {
  const [score] = definition.scores;
  const ontoggle = ({ target }) => unfolded[target.open ? 'add' : 'delete'](result.number);
  return html('details', { class: 'result', open: unfolded.has(result.number), ontoggle },
    html('summary', { 'data-key': result.number }, definition.name, score && `: ${scoreText(score, result[score.key])}`,
      html('small', {}, [dateTime(result.time), ...caveatsOf(result)].join(' · '))),
    resultSummary(result, definition));
}

function scoresOverTime({ tests, forms }, results, unfolded) {
  if (results.length === 0) return hint('No test has been taken yet.');
  const definitions = [...tests, ...forms];
  const definitionOf = ({ test }) => definitions.find(({ id }) => id === test) ?? { name: test, scores: [] };
  return [
    html('div', { class: 'trends' }, definitions.map((one) => trend(one, results.filter(({ test }) => test === one.id)))),
    html('div', { class: 'scroll' }, results.toReversed().map((result) => earlierResult(result, definitionOf(result), unfolded))),
    exportLink(),
  ];
}

export function patientView(scope) {
  const who = html('p', { class: 'banner wide' });
  const [scores, history] = [html('div'), html('div')];
  const unfolded = new Set();

  const showNewest = () => history.firstChild?.scrollTo(0, history.firstChild.scrollHeight);
  const showPatient = (patient) => {
    who.dataset.state = patient.id === null ? 'stopped' : 'done';
    replace(who, patient.id === null
      ? 'This session has no patient, so its history and scores end with it. Start Sinew with --patient ID to keep them.'
      : ['Patient ', html('strong', {}, patient.id), '. Every change and score is saved as it is made.']);
  };
  scope.on('setup', (setup) => {
    const first = !history.firstChild;
    replace(history, historyTable(setup.history));
    if (first) showNewest();
    report(get('patient').then(showPatient));
  });
  scope.whenShown(showNewest);
  onResults(scope, () => report(Promise.all([get('tests'), get('results')])
    .then((both) => replace(scores, scoresOverTime(...both, unfolded)))));
  return [who, stack(card('Scores over time', scores), recordingsCard(scope)), card('History', history)];
}
