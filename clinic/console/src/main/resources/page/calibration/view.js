import { get } from '../lib/api.js';
import { html, replace, stack } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { latest } from '../lib/session.js';
import { confusionCard } from './confusion.js';
import { donningCard } from './donning.js';
import { promptStage } from './prompt.js';
import { repetitionsCard } from './repetitions.js';
import { roundCard } from './round.js';

const DONE = {
  calibrate: 'The round is recorded.',
  redo: 'The repetition is replaced.',
  don: 'The model is realigned.',
};

const isRecording = ({ task }) => task.state === 'running' && task.name in DONE;

function outcomeOf({ name, state, error }) {
  if (!(name in DONE)) return null;
  if (state === 'done') return [DONE[name], ' ', html('a', { href: '#hand' }, 'Try the hand')];
  if (state === 'stopped') return 'Stopped. The repetitions that were finished are kept.';
  return state === 'failed' ? capitalised(error) : null;
}

export function calibrationView(scope) {
  const prompt = promptStage(scope);
  const outcome = html('p', { class: 'banner wide', role: 'status', tabindex: -1, hidden: true });
  const repetitions = repetitionsCard();
  const confusion = confusionCard();
  const cards = [stack(roundCard(scope), repetitions.element), stack(confusion.element, donningCard(scope))];

  // Scoring trains several models, so it waits until a round is over.
  async function score() {
    const { setup, status } = latest;
    if (!setup || isRecording(status)) return;
    repetitions.show(setup);
    confusion.tell('Scoring…');
    const scores = await get('confusion').catch((refusal) => refusal);
    if (setup !== latest.setup) return;
    if (scores instanceof Error) {
      confusion.tell(`${capitalised(scores.message)}.`);
    } else {
      confusion.show(scores);
      repetitions.show(setup, scores.repetitions);
    }
  }

  scope.on('setup', score);
  scope.onChange('status', ({ task }) => [task.number, task.state], (status) => {
    const recording = isRecording(status);
    const wasRecording = !prompt.element.hidden;
    prompt.element.hidden = !recording;
    cards.forEach((card) => (card.hidden = recording));
    replace(outcome, outcomeOf(status.task));
    outcome.hidden = !outcome.hasChildNodes();
    outcome.dataset.state = status.task.state;
    if (recording) prompt.stop.focus();
    else if (wasRecording) outcome.focus();
    score();
  });
  return [outcome, prompt.element, cards];
}
