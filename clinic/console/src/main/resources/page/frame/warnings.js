import { html, replace } from '../lib/dom.js';
import { restWarning } from '../lib/labels.js';
import { Scope } from '../lib/scope.js';
import { faultsOf } from '../signals/quality.js';

/** What makes the hand untrustworthy is said above every view, for as long as it lasts. */
export function startWarnings() {
  const scope = new Scope();
  const banner = (name, textOf) => {
    const element = html('p', { class: 'banner danger', hidden: true });
    scope.onChange(name, textOf, (data) => {
      replace(element, textOf(data));
      element.hidden = !textOf(data);
    });
    return element;
  };
  document.getElementById('warnings').append(banner('status', faultsOf), banner('setup', restWarning));
  scope.setShown(true);
}
