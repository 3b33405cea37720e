import { promptStage } from '../calibration/prompt.js';
import { Scope } from '../lib/scope.js';
import { isRecording, on } from '../lib/session.js';
import { trialStage } from '../tests/trial.js';

/** @param home the view that it fills. Above any other it is pinned, smaller */
function mount(create, home, isRunning) {
  const scope = new Scope();
  const { element, stop } = create(scope);
  element.dataset.home = home;
  document.getElementById('pinned').append(element);
  on('status', (status) => {
    const running = isRunning(status);
    if (running !== element.hidden) return;
    element.hidden = !running;
    scope.setShown(running);
    if (!running || document.body.dataset.view !== home) return;
    window.scrollTo(0, 0);
    stop.focus({ preventScroll: true });
  });
}

/** The prompts belong to the frame, so that no round or test goes on unseen behind another view. */
export function startPrompts() {
  mount(promptStage, 'calibration', isRecording);
  mount(trialStage, 'tests', ({ test }) => Boolean(test));
}
