import { act, get } from '../lib/api.js';
import { button, card, hint, html, replace, row } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { form, report, settingField, submit } from '../lib/forms.js';
import { questionnaire } from './questionnaire.js';
import { exportLink, resultSummary } from './results.js';
import { trialStage } from './trial.js';

function testForm(test) {
  const settings = {};
  return form({}, () => act('assess', { test: test.id, settings }),
    hint(test.description),
    html('div', { class: 'settings plugin' }, test.settings.map((setting) => settingField(setting, setting.key, settings))),
    row(submit('Start the test')));
}

export function testsView(scope) {
  let definitions = [];
  const stage = trialStage(scope);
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
    definitions = [...offered.tests, ...offered.forms];
    const handedIn = () => report(showLatest().then(() => summary.focus()), 'The answers are saved');
    replace(choices, definitions.map((one, i) =>
      button([html('small', {}, one.questions ? 'Form' : 'Test'), html('strong', {}, one.name)], () => choose(i), { value: one.id })));
    replace(forms, definitions.map((one) => card(one.name, one.questions ? questionnaire(one, handedIn) : testForm(one))));
    choose(0);
  }

  async function showLatest() {
    if (definitions.length === 0) await loadDefinitions();
    const result = (await get('results')).at(-1);
    const definition = definitions.find(({ id }) => id === result?.test);
    replace(summary, definition ? resultSummary(result, definition) : hint('No test has been taken yet.'));
  }

  scope.onChange('status', ({ task, test }) => [task.number, task.state, Boolean(test)], ({ task, test }) => {
    const wasRunning = !stage.element.hidden;
    stage.element.hidden = !test;
    cards.forEach((one) => (one.hidden = Boolean(test)));
    failure.hidden = !(task.name === 'assess' && task.state === 'failed');
    failure.textContent = capitalised(task.error);
    if (test) stage.stop.focus();
    else if (!failure.hidden) failure.focus();
    else if (wasRunning) summary.focus();
    if (!test && definitions.length > 0) report(showLatest());
  });
  scope.whenShown(() => report(showLatest()));
  return [failure, stage.element, cards];
}
