import { act } from '../lib/api.js';
import { setText } from '../lib/dom.js';
import { actionButton, report } from '../lib/forms.js';
import { isRecording, isRelaxing, latest, on } from '../lib/session.js';

/** A press this soon after Resume has appeared was aimed at what lay there before. */
const RESUME_AFTER_MILLIS = 700;

/** Until then, a wearer who has not relaxed is more likely than a model that cannot see it. */
const STOP_WAITING_AFTER_MILLIS = 6000;

const isTyping = (event) => event.target.matches('input:not([type=radio], [type=checkbox], [type=range]), select');

/** Gives a function that says whether a condition has lasted that long. */
function lasting(millis) {
  let since = null;
  return (condition) => {
    since = condition ? since ?? performance.now() : null;
    return condition && performance.now() - since >= millis;
  };
}

function reasonOf(status) {
  if (status.held) return 'The hand is held. It stays still until you press Resume.';
  if (status.state === 'hold') return `The hand is held still: ${status.reason}.`;
  return isRelaxing(status) ? 'Relax your arm. The hand stays still until you have.' : '';
}

/** Says why the hand is still. Resume is here, far from Hold, so that no press of Hold can set the hand moving. */
function startReasonBanner() {
  const banner = document.getElementById('reason');
  const resume = actionButton('Resume', () => act('resume', { onlyIfHeld: true }), { id: 'resume', class: 'primary' });
  const stopWaiting = actionButton('It is relaxed', () => act('resume'));
  const [heldAWhile, waitedLong] = [lasting(RESUME_AFTER_MILLIS), lasting(STOP_WAITING_AFTER_MILLIS)];
  banner.append(resume, stopWaiting);

  on('online', (online) => online || (banner.hidden = true));
  on('status', (status) => {
    setText(banner.firstChild, reasonOf(status));
    banner.hidden = !reasonOf(status);
    resume.hidden = !status.held;
    resume.disabled = !heldAWhile(status.held);
    stopWaiting.hidden = !waitedLong(isRelaxing(status));
  });
}

/** The button and the keys only ever hold. Whoever presses them is not following prompts, so a round ends too. */
export function startHoldButton() {
  const button = document.getElementById('hold');
  const hold = (endTest) => {
    report(act('hold'));
    if (latest.status && (isRecording(latest.status) || (endTest && latest.status.test))) report(act('stop'));
  };
  button.addEventListener('click', () => hold(false));
  document.addEventListener('keydown', (event) => {
    const letter = event.key?.toLowerCase() === 'h' && !isTyping(event);
    if (!event.repeat && (event.key === 'Escape' || letter)) hold(event.key === 'Escape');
  }, { capture: true });

  on('status', ({ held }) => {
    button.classList.toggle('held', held);
    setText(button.firstChild, held ? 'Held' : 'Hold');
  });
  startReasonBanner();
}
