import { toast } from '../frame/toast.js';
import { act, get } from '../lib/api.js';
import { button, card, hint, html, replace, row, setText, table } from '../lib/dom.js';
import { dateTime, rounded } from '../lib/format.js';
import { field, form, input, report, submit } from '../lib/forms.js';

function listOf({ id, folder, recordings }) {
  if (id === null) return hint('With no patient, a recording goes into the folder that Sinew was started in.');
  const line = ({ name, time, bytes }) => [name, dateTime(time), `${rounded(bytes / 1e6)} MB`];
  return [hint(`In ${folder}`), recordings.length > 0 && table(['File', 'Written', 'Size'], recordings.toReversed().map(line))];
}

export function recordingsCard(scope) {
  const list = html('div');
  const progress = hint();
  const start = row(button('Start recording', () => report(act('record'))));
  const note = input('text', '');
  const mark = async () => {
    await act('mark', { text: note.value });
    toast(`Marked: ${note.value}`);
    note.value = '';
  };
  const running = form({}, mark,
    row(field('Note an event', note), submit('Mark', { class: '' }),
      button('Stop recording', () => report(act('record-stop'), 'The recording is saved'))),
    progress);

  const load = () => report(get('patient').then((patient) => replace(list, listOf(patient))));
  scope.whenShown(load);
  scope.onChange('status', ({ recording }) => recording?.file, load);
  scope.on('status', ({ recording }) => {
    start.hidden = Boolean(recording);
    running.hidden = !recording;
    if (recording) setText(progress, `${Math.floor(recording.seconds)} s in ${recording.file}. ${recording.trouble ?? ''}`);
  });
  return card('Recordings', list, start, running);
}
