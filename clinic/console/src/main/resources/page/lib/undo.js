import { act } from './api.js';
import { hint, html, replace } from './dom.js';
import { actionButton } from './forms.js';
import { latest } from './session.js';

const WORDS = [
  [/^start$/, 'the settings given when Sinew was started'],
  [/^forget #\d+$/, 'dropping a repetition'],
  [/^redo #\d+ (.*)/, 'redoing a repetition of $1'],
  [/^don$/, 'starting a new session'],
  [/^don (.*)/, 'realigning from $1'],
  [/^calibrate (.*)/, 'recording $1'],
  [/^ignore (.*)/, 'learning that nothing was meant from $1'],
  [/^revert (\d+)/, 'going back to change $1'],
];

/** What Undo takes back: the change after the revision that it returns to. A restart or another undo lies between. */
function undoable({ history }) {
  const { undoTo } = history.at(-1);
  if (undoTo === 0) return null;
  const change = history.find(({ number }) => number === undoTo + 1)?.change ?? `change ${undoTo + 1}`;
  const [pattern, words] = WORDS.find(([one]) => one.test(change)) ?? [/.*/s, '“$&”'];
  return { change, words: change.replace(pattern, words) };
}

/** Asks to go back, unless the session has changed since the page last showed it. */
export const goBack = (action, body = {}) => act(action, { ...body, revision: latest.setup.history.at(-1).number });

/** An Undo button with what it will do. Given a pattern, it shows only while that is such a change. */
export function undoOffer(scope, pattern) {
  const words = hint();
  const undo = actionButton('Undo', () => goBack('undo').then(() => 'Taken back'));
  const element = html('div', { class: 'undo', hidden: true }, words, undo);
  const show = () => {
    if (!latest.setup) return;
    const { stageFailed } = latest.status;
    const next = undoable(latest.setup);
    element.hidden = Boolean(pattern) && (stageFailed || !pattern.test(next?.change));
    undo.hidden = !next && !stageFailed;
    if (stageFailed) replace(words, 'A stage has failed. Undo returns to the last pipeline that worked.');
    else replace(words, next ? ['Undo takes back ', html('strong', {}, next.words), '.'] : 'There is nothing to undo.');
  };
  scope.on('setup', show);
  scope.onChange('status', (status) => status.stageFailed, show);
  return element;
}
