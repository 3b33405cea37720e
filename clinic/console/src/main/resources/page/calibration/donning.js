import { motionOf } from '../drawing/gestures.js';
import { toast } from '../frame/toast.js';
import { labelsOf } from '../hand/fitting.js';
import { act } from '../lib/api.js';
import { card, hint, html, replace, row } from '../lib/dom.js';
import { field, form, select, submit } from '../lib/forms.js';

export function donningCard(scope) {
  const content = html('div');
  const send = (values, how) => (how === 'realign'
    ? act('don', { label: values.get('label') })
    : act('don').then(() => toast('A new session has begun')));

  scope.onChange('setup', (setup) => [setup.wearing, labelsOf(setup)], (setup) => {
    const gestures = labelsOf(setup).filter((label) => motionOf(label).toLowerCase() !== 'rest');
    replace(content,
      hint(`This is session ${setup.wearing}. If the electrodes have been off, one gesture realigns the model.`),
      gestures.length > 0 && form({}, send, row(
        field('Gesture', select('label', gestures, gestures[0])),
        submit('Realign', { class: '', value: 'realign' }),
        submit('New session', { class: '' }))));
  });
  return card('Put on again', content);
}
