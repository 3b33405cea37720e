import { html, setText, stack } from '../lib/dom.js';
import { cueCard } from './cues.js';
import { fittingCards } from './fitting.js';
import { prosthesis } from './prosthesis.js';
import { scoresCard } from './scores.js';
import { touchCard } from './touch.js';

export function handView(scope) {
  const [decided, grip] = [html('strong'), html('span')];
  scope.on('decision', (decision) => {
    setText(decided, decision.label || decision.state);
    setText(grip, `${decision.grip} grip`);
  });
  scope.on('flowing', (flowing) => flowing || setText(decided, 'no signal'));
  const stage = html('section', { class: 'card stage', 'aria-label': 'Prosthesis' },
    html('p', { class: 'caption' }, decided, grip),
    prosthesis(scope).element);
  return [stage, stack(scoresCard(scope), touchCard(scope), cueCard(scope)), fittingCards(scope)];
}
