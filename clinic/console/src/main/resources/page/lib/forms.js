import { button, html, replace } from './dom.js';
import { capitalised, plain, unitName } from './format.js';
import { toast } from '../frame/toast.js';

let lastId = 0;

/** A labelled control, with room for its explanation and its error. */
export function field(label, control, description) {
  const id = `field-${++lastId}`;
  control.id = id;
  control.setAttribute('aria-describedby', `${id}-error ${id}-hint`);
  return html('div', { class: 'field' },
    html('label', { for: id }, label),
    control,
    html('p', { class: 'error', id: `${id}-error`, role: 'alert' }),
    html('p', { class: 'hint', id: `${id}-hint` }, description));
}

/** Numbers are typed as text too: the session judges them, and a browser's number field depends on the locale. */
export const input = (name, value, attributes = {}) =>
  html('input', { name, value, autocomplete: 'off', spellcheck: 'false', ...attributes });

export const numberInput = (name, value, attributes) => input(name, value, { inputmode: 'decimal', ...attributes });

export const select = (name, options, chosen, attributes = {}) =>
  html('select', { name, ...attributes },
    options.map((option) => html('option', { value: option, selected: option === chosen }, option || 'Choose…')));

/** The field for one setting of a Metatype. It writes into `values`, and leaves out what is empty. */
export function settingField(setting, name, values) {
  const shown = (text) => (setting.type === 'number' && text ? plain(text) : text);
  const usual = shown(setting.default);
  const value = shown(values[setting.key]) ?? usual ?? '';
  const options = setting.type === 'boolean' ? ['false', 'true'] : setting.options.map(shown);
  const typed = setting.type === 'text' ? input : numberInput;
  const control = options.length > 0
    ? select(name, setting.default === null ? ['', ...options] : options, value)
    : typed(name, value, { placeholder: usual ?? 'required' });
  control.addEventListener('input', () => {
    if (control.value === '') delete values[setting.key];
    else values[setting.key] = control.value;
  });
  const label = setting.unit ? `${setting.name} (${unitName(setting.unit)})` : setting.name;
  return field(label, control, setting.description);
}

/** The control that a refusal names, or else the one whose key comes first in its words. */
function controlAtFault(element, refusal) {
  const controls = [...element.querySelectorAll('.field [name]')];
  const named = (word) => controls.find((control) => control.name.split('.').at(-1) === word);
  return controls.find((control) => control.name === refusal.field)
    ?? refusal.message.split(/\W+/).map(named).find(Boolean);
}

/** The session speaks of a field by its key, and the form by its label. */
function inWordsOf(control, message) {
  const key = control.name.split('.').at(-1);
  const label = control.closest('.field').querySelector(':scope > label')?.textContent.replace(/ \(.*\)$/, '');
  return capitalised(label && message.startsWith(`${key} `) ? label + message.slice(key.length) : message);
}

/** A comma before three digits may part thousands, so it is left for the session to refuse. */
const withDecimalPoint = (text) => (/^[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(/^([+-]?\d*),(\d+)$/, '$1.$2'));

/** The field shows what was understood. */
function tidy(control) {
  const text = control.inputMode === 'decimal' ? withDecimalPoint(control.value.trim()) : control.value.trim();
  if (text === control.value) return;
  control.value = text;
  control.dispatchEvent(new Event('input'));
}

/** Thrown by a form's `send` for what is allowed but harmful. It is done only on a second, separate press. */
export class Caution extends Error {
  constructor(message, verb, anyway) {
    super(message);
    Object.assign(this, { verb, anyway });
  }
}

/** A form whose refusal is explained beside the field at fault. `send` gets the values and the pressed button. */
export function form(attributes, send, ...children) {
  const general = html('p', { class: 'error', role: 'alert' });
  const caution = html('div', { class: 'banner caution', tabindex: -1, hidden: true });
  const element = html('form', { novalidate: true, ...attributes }, children, general, caution);

  function clear() {
    element.querySelectorAll('.error').forEach((error) => error.replaceChildren());
    element.querySelectorAll('[aria-invalid]').forEach((control) => control.removeAttribute('aria-invalid'));
    caution.hidden = true;
  }

  function warn({ message, verb, anyway }) {
    replace(caution, html('p', { role: 'alert' }, capitalised(message)), button('Cancel', clear), button(verb, () => attempt(anyway)));
    caution.hidden = false;
    caution.focus();
  }

  function explain(refusal) {
    const control = controlAtFault(element, refusal);
    if (!control) {
      general.textContent = capitalised(refusal.message);
      return;
    }
    control.closest('.field').querySelector('.error').textContent = inWordsOf(control, refusal.message);
    control.setAttribute('aria-invalid', 'true');
    control.closest('details')?.setAttribute('open', '');
    control.focus();
  }

  async function attempt(request) {
    if (element.hasAttribute('aria-busy')) return;
    clear();
    element.setAttribute('aria-busy', 'true');
    try {
      await request();
    } catch (refusal) {
      (refusal instanceof Caution ? warn : explain)(refusal);
    } finally {
      element.removeAttribute('aria-busy');
    }
  }

  element.addEventListener('input', clear);
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    element.querySelectorAll('input:not([type])').forEach(tidy);
    attempt(() => send(new FormData(element), event.submitter?.value));
  });
  return element;
}

export const submit = (text, attributes = {}) => html('button', { class: 'primary', ...attributes }, text);

/** Outside a form: tells why a request failed. */
export const report = (request) => request.catch((refusal) => toast(capitalised(refusal.message), 'danger'));

/** A button outside a form, which takes no press while its request is under way. A request that gives a text has it shown. */
export function actionButton(text, request, attributes) {
  const element = button(text, async () => {
    if (element.hasAttribute('aria-busy')) return;
    element.setAttribute('aria-busy', 'true');
    await report(request().then((outcome) => typeof outcome === 'string' && toast(outcome)));
    element.removeAttribute('aria-busy');
  }, attributes);
  return element;
}
