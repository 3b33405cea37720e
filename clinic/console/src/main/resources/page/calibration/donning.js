import { toast } from '../frame/toast.js';
import { act } from '../lib/api.js';
import { card, hint, html, replace, row, setText } from '../lib/dom.js';
import { field, form, select, submit } from '../lib/forms.js';
import { labelsOf, meansRest } from '../lib/labels.js';
import { undoOffer } from '../lib/undo.js';

export function donningCard(scope) {
  const words = hint();
  const content = html('div');
  const send = (values, how) => (how === 'realign'
    ? act('don', { label: values.get('label') })
    : act('don').then(() => toast('A new session has begun')));
  const gesturesOf = (setup) => labelsOf(setup).filter((label) => !meansRest(label));

  scope.on('setup', ({ wearing }) =>
    setText(words, `This is session ${wearing}. If the electrodes have been off, one gesture realigns the model.`));
  scope.onChange('setup', gesturesOf, (setup) => {
    const gestures = gesturesOf(setup);
    replace(content, gestures.length > 0 && form({}, send, row(
      field('Gesture', select('label', gestures, gestures[0])),
      submit('Realign', { class: '', value: 'realign' }),
      submit('New session', { class: '' }))));
  });
  return card('Put on again', words, content, undoOffer(scope, /^don\b/));
}
