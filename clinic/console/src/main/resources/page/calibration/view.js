import { get } from '../lib/api.js';
import { html, replace, setText, stack } from '../lib/dom.js';
import { capitalised } from '../lib/format.js';
import { isRecording, latest, RECORDING_TASKS } from '../lib/session.js';
import { confusionCard } from './confusion.js';
import { donningCard } from './donning.js';
import { patternsCard } from './patterns.js';
import { repetitionsCard } from './repetitions.js';
import { roundCard } from './round.js';

const DONE = {
  calibrate: () => 'The round is recorded.',
  redo: () => 'The repetition is replaced.',
  don: ({ finding }) => `The model is realigned to a band that is ${finding}.`,
};

function outcomeOf(task, seen) {
  if (!RECORDING_TASKS.includes(task.name)) return null;
  if (task.state === 'done') {
    const tryIt = ' Make each gesture in turn, and see whether the model follows. ';
    return [DONE[task.name](task), tryIt, seen, ' ', html('a', { href: '#hand' }, 'Try the hand')];
  }
  if (task.state === 'stopped') return 'Stopped. The repetitions that were finished are kept.';
  return task.state === 'failed' ? capitalised(task.error) : null;
}

export function calibrationView(scope) {
  const outcome = html('p', { class: 'banner wide', role: 'status', tabindex: -1, hidden: true });
  const seen = html('strong', { class: 'seen', 'aria-live': 'off' });
  const repetitions = repetitionsCard(scope);
  const confusion = confusionCard();
  const patterns = patternsCard(scope);
  const cards = [stack(roundCard(scope), repetitions.element), stack(donningCard(scope), confusion.element, patterns.element)];
  let wasRecording = false;

  // Scoring trains several models, so it waits until a round is over.
  async function score() {
    const { setup, status } = latest;
    if (!setup || isRecording(status)) return;
    repetitions.show(setup);
    confusion.tell('Scoring…');
    patterns.showConfusion({});
    const scores = await get('confusion').catch((refusal) => refusal);
    if (setup !== latest.setup) return;
    if (scores instanceof Error) {
      confusion.tell(`${capitalised(scores.message)}.`);
    } else {
      confusion.show(scores);
      patterns.showConfusion(scores);
      repetitions.show(setup, scores.repetitions);
    }
  }

  scope.on('setup', score);
  scope.onChange('status', ({ task }) => [task.number, task.state], (status) => {
    const recording = isRecording(status);
    cards.forEach((card) => (card.hidden = recording));
    replace(outcome, outcomeOf(status.task, seen));
    outcome.hidden = !outcome.hasChildNodes();
    outcome.dataset.state = status.task.state;
    if (wasRecording && !recording) outcome.focus();
    wasRecording = recording;
    score();
  });
  scope.on('status', ({ task, revision }) => {
    // After an undo or any other change, it would tell of a model that is no longer in force.
    const last = latest.setup?.history.at(-1);
    if (task.state === 'done' && last?.number === revision && !last.change.startsWith(`${task.name} `)) outcome.hidden = true;
    setText(seen, `It sees: ${latest.decision?.label || 'nothing'}`);
  });
  return [outcome, cards];
}
