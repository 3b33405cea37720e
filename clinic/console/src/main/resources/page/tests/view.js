import { toast } from '../frame/toast.js';
import { act, get } from '../lib/api.js';
import { button, card, hint, html, replace, row } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { form, report, settingField, submit } from '../lib/forms.js';
import { on } from '../lib/session.js';
import { experimentStage } from './experiment.js';
import { questionnaire } from './questionnaire.js';
import { exportLink, onResults, resultSummary } from './results.js';

function testForm(test) {
  const settings = {};
  return form({}, () => act('assess', { test: test.id, settings }),
    hint(test.description),
    html('div', { class: 'settings plugin' }, test.settings.map((setting) => settingField(setting, setting.key, settings))),
    row(submit('Start the test')));
}

/** Gives a function that is true if the last test stored nothing, and no result has come since. Any view may be shown. */
function watchForEmptyTests() {
  let [changes, changesInFirstTrial] = [0, null];
  on('status', ({ test, resultChanges }) => {
    changes = resultChanges;
    if (test) changesInFirstTrial = test.finished.length > 0 ? null : changesInFirstTrial ?? changes;
    else if (changes !== changesInFirstTrial) changesInFirstTrial = null;
  });
  return () => changes === changesInFirstTrial;
}

export function testsView(scope) {
  let loading = null;
  let wasRunning = false;
  const leftNothing = watchForEmptyTests();
  const failure = html('p', { class: 'banner danger wide', role: 'alert', tabindex: -1, hidden: true });
  const choices = html('div', { class: 'flow wide', role: 'group', 'aria-label': 'Tests and forms' });
  const forms = html('div');
  const summary = html('div', { tabindex: -1 });
  const cards = [choices, forms, card('Latest result', summary, exportLink())];

  function choose(index) {
    [...choices.children].forEach((choice, i) => choice.setAttribute('aria-pressed', i === index));
    [...forms.children].forEach((one, i) => (one.hidden = i !== index));
  }

  async function loadDefinitions() {
    const offered = await get('tests');
    const definitions = [...offered.tests, ...offered.forms];
    const handedIn = () => {
      toast('The answers are saved');
      summary.focus();
    };
    replace(choices, definitions.map((one, i) =>
      button([html('small', {}, one.questions ? 'Form' : 'Test'), html('strong', {}, one.name)], () => choose(i), { value: one.id })));
    replace(forms, definitions.map((one) => card(one.name, one.questions ? questionnaire(one, handedIn) : testForm(one))));
    choose(0);
    return definitions;
  }

  async function showLatest() {
    loading ??= loadDefinitions().catch((refusal) => {
      loading = null;
      throw refusal;
    });
    const definitions = await loading;
    const result = (await get('results')).at(-1);
    const definition = definitions.find(({ id }) => id === result?.test);
    if (leftNothing()) replace(summary, hint('The test ended in its first trial, so it has no result. Earlier results are in Patient.'));
    else replace(summary, definition ? resultSummary(result, definition) : hint('No test has been taken yet.'));
  }

  scope.onChange('status', ({ task, test }) => [task.number, task.state, Boolean(test)], ({ task, test }) => {
    cards.forEach((one) => (one.hidden = Boolean(test)));
    failure.hidden = !(task.name === 'assess' && task.state === 'failed');
    failure.textContent = capitalised(task.error);
    if (!failure.hidden) failure.focus();
    else if (wasRunning && !test) report(showLatest().then(() => summary.focus()));
    wasRunning = Boolean(test);
  });
  onResults(scope, () => report(showLatest()));
  return [failure, experimentStage(scope), cards];
}
