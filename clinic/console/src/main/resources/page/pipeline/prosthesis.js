import { toast } from '../frame/toast.js';
import { act } from '../lib/api.js';
import { html, row } from '../lib/dom.js';
import { field, form, input, select, submit } from '../lib/forms.js';

export function prosthesisEditor({ prosthesis, prostheses }) {
  const send = async (values) => {
    await act('use', { prosthesis: values.get('file').trim() || values.get('prosthesis') });
    toast('The prosthesis is in force');
  };
  return form({}, send,
    html('div', { class: 'settings plugin' },
      field('Prosthesis', select('prosthesis', prostheses, prosthesis.name), 'One of those that come with Sinew.'),
      field('Or a file', input('file', ''), 'A description in JSON, on the computer that runs the session.')),
    row(submit('Swap')));
}
