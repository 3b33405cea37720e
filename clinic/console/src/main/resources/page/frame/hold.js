import { act } from '../lib/api.js';
import { setText } from '../lib/dom.js';
import { report } from '../lib/forms.js';
import { on } from '../lib/session.js';

/** A second press this soon is a tremor or a double tap, and must not set the hand moving again. */
const RESUME_AFTER_MILLIS = 700;

export const isTyping = (event) => event.target.matches('input:not([type=radio], [type=checkbox], [type=range]), select');

export function startHoldButton() {
  const button = document.getElementById('hold');
  let held = false;
  let heldAt = -Infinity;

  const hold = () => {
    heldAt = performance.now();
    report(act('hold'));
  };
  button.addEventListener('click', () => {
    if (held && performance.now() - heldAt > RESUME_AFTER_MILLIS) report(act('resume'));
    else hold();
  });
  // The keys only ever hold.
  document.addEventListener('keydown', (event) => {
    const letter = event.key.toLowerCase() === 'h' && !isTyping(event);
    if (!event.repeat && (event.key === 'Escape' || letter)) hold();
  }, { capture: true });

  on('status', (status) => {
    held = status.held;
    button.classList.toggle('held', held);
    setText(button.firstChild, held ? 'Resume' : 'Hold');
    setText(button.lastChild, held ? 'The hand is held' : 'Esc');
  });
}
