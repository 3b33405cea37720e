import { act, get } from '../lib/api.js';
import { button, card, hint, html, replace, stack, table } from '../lib/dom.js';
import { dateTime, scoreText } from '../lib/format.js';
import { report } from '../lib/forms.js';
import { caveatsOf, exportLink } from '../tests/results.js';
import { recordingsCard } from './recordings.js';
import { trend } from './trend.js';

function historyTable(history) {
  const revert = (number) =>
    button('Revert', () => report(act('revert', { number }), `Back at change ${number}`), { 'aria-label': `Revert to change ${number}` });
  return table(['No.', 'Change', 'Go back'], history.toReversed().map(({ number, change, time }, i) =>
    [number, [change, html('small', {}, dateTime(time))], i === 0 ? 'In force' : revert(number)]));
}

function scoresOverTime({ tests, forms }, results) {
  if (results.length === 0) return hint('No test has been taken yet.');
  const definitions = [...tests, ...forms];
  const line = (result) => {
    const { name = result.test, scores: [score] = [] } = definitions.find(({ id }) => id === result.test) ?? {};
    const figure = score && `${score.name}: ${scoreText(score, result[score.key])}`;
    return [dateTime(result.time), name, figure, caveatsOf(result).join(', ')];
  };
  return [
    html('div', { class: 'trends' }, definitions.map((one) => trend(one, results.filter(({ test }) => test === one.id)))),
    table(['When', 'Test', 'Score', 'Note'], results.toReversed().map(line)),
    exportLink(),
  ];
}

export function patientView(scope) {
  const who = html('p', { class: 'banner wide' });
  const [scores, history] = [html('div'), html('div')];

  const showPatient = (patient) => {
    who.dataset.state = patient.id === null ? 'stopped' : 'done';
    replace(who, patient.id === null
      ? 'This session has no patient, so its history and scores end with it. Start Sinew with --patient ID to keep them.'
      : ['Patient ', html('strong', {}, patient.id), '. Every change and score is saved as it is made.']);
  };
  scope.on('setup', (setup) => {
    replace(history, historyTable(setup.history));
    report(get('patient').then(showPatient));
    report(Promise.all([get('tests'), get('results')]).then((both) => replace(scores, scoresOverTime(...both))));
  });
  return [who, stack(card('Scores over time', scores), recordingsCard(scope)), card('History', history)];
}
