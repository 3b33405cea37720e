import { html } from './dom.js';
import { capitalised, unitName } from './format.js';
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
    options.map((option) => html('option', { value: option, selected: option === chosen }, option)));

/** The field for one setting of a Metatype. It writes into `values`, and leaves out what is empty. */
export function settingField(setting, name, values) {
  const usual = setting.type === 'number' && setting.default ? String(Number(setting.default)) : setting.default;
  const value = values[setting.key] ?? usual ?? '';
  const options = setting.type === 'boolean' ? ['false', 'true'] : setting.options;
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

/** A form whose refusal is explained beside the field at fault. `send` gets the values and the pressed button. */
export function form(attributes, send, ...children) {
  const general = html('p', { class: 'error', role: 'alert' });
  const element = html('form', { novalidate: true, ...attributes }, children, general);
  element.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (element.hasAttribute('aria-busy')) return;
    element.querySelectorAll('.error').forEach((error) => error.replaceChildren());
    element.querySelectorAll('[aria-invalid]').forEach((control) => control.removeAttribute('aria-invalid'));
    element.setAttribute('aria-busy', 'true');
    try {
      await send(new FormData(element), event.submitter?.value);
    } catch (refusal) {
      const control = controlAtFault(element, refusal);
      (control?.closest('.field').querySelector('.error') ?? general).textContent = capitalised(refusal.message);
      control?.setAttribute('aria-invalid', 'true');
      control?.focus();
    } finally {
      element.removeAttribute('aria-busy');
    }
  });
  return element;
}

export const submit = (text, attributes = {}) => html('button', { class: 'primary', ...attributes }, text);

/** For a button outside a form: tells how its request went. */
export const report = (request, success) =>
  request.then(() => success && toast(success), (refusal) => toast(capitalised(refusal.message), 'danger'));
