import { act } from '../lib/api.js';
import { card, hint, html, meter, replace, row, setText } from '../lib/dom.js';
import { percent } from '../lib/format.js';
import { actionButton } from '../lib/forms.js';

export function shadowCard(scope) {
  const words = hint();
  const agreement = meter('Agreement of the shadow learner');
  const controls = html('div', {}, agreement.element, row(
    actionButton('Promote', () => act('promote').then(() => 'The shadow learner is in control'), { class: 'primary' }),
    actionButton('Stop the shadow', () => act('shadow'))));
  scope.on('status', ({ shadow }) => {
    controls.hidden = !shadow;
    agreement.set(shadow?.agreement ?? 0);
    if (!shadow) setText(words, 'A second learner can run on the same signal without moving the hand. Start one under Learner.');
    else if (shadow.trouble) setText(words, `${shadow.learner}: ${shadow.trouble}`);
    else setText(words, `${shadow.learner} agrees with ${percent(shadow.agreement ?? 0)} of ${shadow.compared} decisions.`);
  });
  return card('Shadow', words, controls);
}

export function outputsCard(scope) {
  const list = html('div');
  const line = ({ output, lost, trouble }) => html('div', { class: 'output' },
    hint(output, lost > 0 && ` (${lost} decisions lost)`, trouble && html('span', { class: 'error' }, ` ${trouble}`)),
    actionButton('Drop', () => act('drop', { output }).then(() => 'The output is dropped'), { 'aria-label': `Drop ${output}` }));
  scope.onChange('status', (status) => status.outputs, ({ outputs }) => {
    replace(list, outputs.length > 0 ? outputs.map(line) : hint('Decisions go to no output.'));
  });
  return card('Outputs', list);
}
